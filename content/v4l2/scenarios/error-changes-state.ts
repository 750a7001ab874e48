// An error that changes state
import { expect } from 'kernel-playground/expect';
import {
  V4l2,
  V4L2_TUNER_SUB_LANG1,
  V4L2_TUNER_SUB_SAP,
  V4L2_TUNER_SUB_STEREO,
  VIDIOC_G_MODULATOR,
  VIDIOC_S_MODULATOR,
} from 'kernel-playground/v4l2';

const v4l2 = new V4l2({ device: 'tv-modulator' });
const fd = v4l2.open('/dev/video0');

v4l2.ioctl(fd, VIDIOC_S_MODULATOR, { txsubchans: V4L2_TUNER_SUB_LANG1 });

// The standard is PAL, which has no SAP.
const txsubchans = V4L2_TUNER_SUB_STEREO | V4L2_TUNER_SUB_SAP;
expect(v4l2.ioctl(fd, VIDIOC_S_MODULATOR, { txsubchans }).errno).toBe('EINVAL');
expect(v4l2.ioctl(fd, VIDIOC_G_MODULATOR).txsubchans).toBe(V4L2_TUNER_SUB_STEREO);
