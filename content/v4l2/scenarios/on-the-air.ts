// On the air
import { expect } from 'kernel-playground/expect';
import { V4l2 } from 'kernel-playground/v4l2';

const v4l2 = new V4l2();
v4l2.open('/dev/radio1');

const { stdout } = v4l2.ctl('v4l2-ctl -d /dev/radio1 --set-freq 101.5 --get-modulator');
expect(stdout).toContain('set to 1624000 (101.500000 MHz)');
