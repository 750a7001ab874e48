// The audio patch panel
import { expect } from 'kernel-playground/expect';
import {
  V4l2,
  V4L2_STD_NTSC,
  V4L2_TUNER_SUB_MONO,
  V4L2_TUNER_SUB_SAP,
  VIDIOC_S_MODULATOR,
  VIDIOC_S_STD,
} from 'kernel-playground/v4l2';

const v4l2 = new V4l2({ device: 'tv-modulator' });
const fd = v4l2.open('/dev/video0');

v4l2.ioctl(fd, VIDIOC_S_STD, { value: V4L2_STD_NTSC });
v4l2.connectAudio(3);
v4l2.ioctl(fd, VIDIOC_S_MODULATOR, { txsubchans: V4L2_TUNER_SUB_MONO | V4L2_TUNER_SUB_SAP });

expect(v4l2.snapshot().modulators[0].audio?.routing).toEqual({ mono: [1, 2], sap: [3] });
