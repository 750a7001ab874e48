// The sensor on your desk
import { expect } from 'kernel-playground/expect';
import { MEDIA_BUS_FMT_SRGGB10_1X10, V4l2 } from 'kernel-playground/v4l2';

const v4l2 = new V4l2({
  device: {
    kind: 'sensor',
    name: 'Door camera',
    codes: [MEDIA_BUS_FMT_SRGGB10_1X10],
    sizes: [
      { width: 1600, height: 1200, intervals: [{ numerator: 1, denominator: 10 }] },
      {
        width: 800,
        height: 600,
        intervals: [
          { numerator: 1001, denominator: 30000 },
          { numerator: 1, denominator: 50 },
        ],
      },
    ],
  },
});

v4l2.ctl('v4l2-ctl -d /dev/v4l-subdev0 --set-subdev-fmt width=800,height=600');
const { stdout } = v4l2.ctl('v4l2-ctl -d /dev/v4l-subdev0 --set-subdev-fps fps=30');
expect(stdout).toContain('29.970 (30000/1001)');
