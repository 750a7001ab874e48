// Count until EINVAL
import { expect } from 'kernel-playground/expect';
import { V4l2, VIDIOC_ENUMOUTPUT } from 'kernel-playground/v4l2';

const v4l2 = new V4l2();
const fd = v4l2.open('/dev/video0');

const names: string[] = [];
for (let index = 0; ; index++) {
  const output = v4l2.ioctl(fd, VIDIOC_ENUMOUTPUT, { index });
  if (output.errno) break;
  names.push(output.name);
}
expect(names).toEqual(['S-Video 000-0', 'HDMI 000-0']);
