// Tune into a gap
import { expect } from 'kernel-playground/expect';
import { V4l2 } from 'kernel-playground/v4l2';

const v4l2 = new V4l2();
v4l2.open('/dev/radio1');

const { stdout, exit } = v4l2.ctl('v4l2-ctl -d /dev/radio1 --set-freq 50 --get-freq');
expect(stdout).toMatch(/set to 800000 \(50\.0+ MHz\)\n.*\(64\.0+ MHz\)/);
expect(exit).toBe(0);
