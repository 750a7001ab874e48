// A camera from the command line
import { expect } from 'kernel-playground/expect';
import { V4l2 } from 'kernel-playground/v4l2';

const v4l2 = new V4l2({ device: 'ov5640' });

v4l2.ctl('v4l2-ctl -d /dev/v4l-subdev0 --list-subdev-frameintervals pad=0,code=0x2006,width=640,height=480');
const { stdout } = v4l2.ctl('v4l2-ctl -d /dev/v4l-subdev0 --set-subdev-fps pad=0,fps=60');

expect(stdout).toContain('Frames per second: 60.000 (60/1)');
