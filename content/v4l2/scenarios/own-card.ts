// A card with an aerial socket
import { expect } from 'kernel-playground/expect';
import { V4l2, V4L2_OUT_CAP_DV_TIMINGS, V4L2_STD_PAL_I } from 'kernel-playground/v4l2';

const v4l2 = new V4l2({
  device: {
    kind: 'video',
    name: 'Set-top box',
    audioOutputs: ['Phono', 'Optical'],
    outputs: [
      { name: 'Aerial', modulator: 0, std: V4L2_STD_PAL_I },
      { name: 'HDMI', audioset: 0b10, capabilities: V4L2_OUT_CAP_DV_TIMINGS },
    ],
    // With no unit in capability, frequencies count in 62.5 kHz: 16 to the megahertz.
    modulators: [{ name: 'UHF', bands: [{ rangelow: 470 * 16, rangehigh: 790 * 16 }] }],
  },
});

expect(v4l2.ctl('v4l2-ctl --set-freq 591.25').stdout).toContain('set to 9460');
