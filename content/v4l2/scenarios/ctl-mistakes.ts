// Mistakes that exit with 0
import { expect } from 'kernel-playground/expect';
import { V4l2 } from 'kernel-playground/v4l2';

const v4l2 = new V4l2();

expect(v4l2.ctl('v4l2-ctl -d /dev/radio1 -f 101,7').stdout).toContain('(101.000000 MHz)');
expect(v4l2.ctl('v4l2-ctl -d /dev/radio1 -c volume=010,mute=on -C volume,mute').stdout).toBe(
  'volume: 8\nmute: 0\n',
);
expect(v4l2.ctl('v4l2-ctl -d /dev/radio1 --list-outputs').exit).toBe(0);
