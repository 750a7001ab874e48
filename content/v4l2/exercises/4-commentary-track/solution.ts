import {
  V4l2,
  V4L2_STD_NTSC,
  V4L2_TUNER_SUB_SAP,
  V4L2_TUNER_SUB_STEREO,
  VIDIOC_S_MODULATOR,
  VIDIOC_S_STD,
} from 'kernel-playground/v4l2';

const v4l2 = new V4l2({ device: 'tv-modulator' });
const fd = v4l2.open('/dev/video0');

v4l2.ioctl(fd, VIDIOC_S_STD, { value: V4L2_STD_NTSC });
v4l2.connectAudio(3);
v4l2.ioctl(fd, VIDIOC_S_MODULATOR, { txsubchans: V4L2_TUNER_SUB_STEREO | V4L2_TUNER_SUB_SAP });
