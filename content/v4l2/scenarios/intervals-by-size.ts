// Larger frames come more slowly
import { expect } from 'kernel-playground/expect';
import { MEDIA_BUS_FMT_SRGGB10_1X10, V4l2, VIDIOC_SUBDEV_ENUM_FRAME_INTERVAL } from 'kernel-playground/v4l2';

const v4l2 = new V4l2({ device: 'ideal-sensor' });
const fd = v4l2.open('/dev/v4l-subdev0');

function ratesAt(width: number, height: number): number[] {
  const rates: number[] = [];
  for (let index = 0; ; index++) {
    const { errno, interval } = v4l2.ioctl(fd, VIDIOC_SUBDEV_ENUM_FRAME_INTERVAL, {
      index,
      code: MEDIA_BUS_FMT_SRGGB10_1X10,
      width,
      height,
    });
    if (errno) return rates;
    rates.push(interval.denominator / interval.numerator);
  }
}

expect(ratesAt(640, 480)).toEqual([30, 15, 60, 120]);
expect(ratesAt(3840, 2160)).toEqual([15, 5]);
expect(ratesAt(800, 600)).toEqual([]);
