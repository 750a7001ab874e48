// A mistake looks like an empty list
import { expect } from 'kernel-playground/expect';
import { MEDIA_BUS_FMT_SBGGR8_1X8, V4l2, VIDIOC_SUBDEV_ENUM_FRAME_SIZE } from 'kernel-playground/v4l2';

const v4l2 = new V4l2({ device: 'ov5640' });
const fd = v4l2.open('/dev/v4l-subdev0');

function countSizes(pad: number): number {
  let index = 0;
  while (!v4l2.ioctl(fd, VIDIOC_SUBDEV_ENUM_FRAME_SIZE, { index, pad, code: MEDIA_BUS_FMT_SBGGR8_1X8 }).errno)
    index++;
  return index;
}

expect(countSizes(0)).toBe(3);
expect(countSizes(1)).toBe(0);
