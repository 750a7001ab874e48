import * as C from '../../constants/index.ts';
import { audioControls, type Control, controlHandlers, newControl } from '../../core/controls.ts';
import type { Device, Handlers, VideoNode } from '../../core/device.ts';
import { answered, departs, refused } from '../../core/verdict.ts';
import type { ModulatorView, OutputsView, Reception } from '../../snapshot.ts';
import { outputHandlers } from '../outputs.ts';
import { BANDS, KHZ } from './bands.ts';
import { receiverHandlers, transmitterHandlers } from './radio.ts';
import { receive } from './reception.ts';

const NODE_CAPABILITIES = {
  receiver:
    C.V4L2_CAP_RADIO |
    C.V4L2_CAP_TUNER |
    C.V4L2_CAP_RDS_CAPTURE |
    C.V4L2_CAP_HW_FREQ_SEEK |
    C.V4L2_CAP_READWRITE,
  transmitter: C.V4L2_CAP_MODULATOR | C.V4L2_CAP_RDS_OUTPUT,
  video: C.V4L2_CAP_VIDEO_OUTPUT | C.V4L2_CAP_AUDIO | C.V4L2_CAP_READWRITE | C.V4L2_CAP_STREAMING,
};
const CAPABILITIES = Object.values(NODE_CAPABILITIES).reduce((all, own) => all | own, C.V4L2_CAP_DEVICE_CAPS);
const DIAL_CAPABILITY = C.V4L2_TUNER_CAP_LOW | C.V4L2_TUNER_CAP_STEREO | C.V4L2_TUNER_CAP_RDS;

function newNode(node: VideoNode & { controls: Control[] }, deviceCaps: number): VideoNode {
  const QUERYCAP: Handlers['QUERYCAP'] = (arg) => {
    Object.assign(arg, { driver: 'vivid', card: 'vivid', bus_info: 'platform:vivid-000' });
    Object.assign(arg, { capabilities: CAPABILITIES, device_caps: deviceCaps });
    const why = `This is vivid’s ${node.label}`;
    if (deviceCaps !== NODE_CAPABILITIES.transmitter)
      return answered('CORE-6', () => `${why}, on Linux 6.12.`);
    return departs('DEP-5', () => `${why}, though its device_caps lacks V4L2_CAP_RADIO.`, {
      tone: 'neutral',
    });
  };
  return { ...node, handlers: { ...node.handlers, ...controlHandlers(node.controls), QUERYCAP } };
}

function newOutputs(): OutputsView {
  const common = { type: C.V4L2_OUTPUT_TYPE_ANALOG, modulator: 0 };
  return {
    path: '/dev/video0',
    entries: [
      {
        ...common,
        name: 'S-Video 000-0',
        audioset: 0b11,
        std: C.V4L2_STD_ALL,
        capabilities: C.V4L2_OUT_CAP_STD,
      },
      { ...common, name: 'HDMI 000-0', audioset: 0, std: 0, capabilities: C.V4L2_OUT_CAP_DV_TIMINGS },
    ],
    current: 0,
    audioOutputs: ['Line-Out 1', 'Line-Out 2'],
    currentAudio: 0,
    std: C.V4L2_STD_PAL,
  };
}

/** The kernel's virtual test driver, with a radio receiver, a radio transmitter and a video output. */
export function newVivid(): Device {
  const dial = { index: 0, type: C.V4L2_TUNER_RADIO, bands: BANDS };
  const transmitter: ModulatorView = {
    ...dial,
    path: '/dev/radio1',
    name: 'AM/FM/SW Transmitter',
    capability: DIAL_CAPABILITY | C.V4L2_TUNER_CAP_RDS_CONTROLS,
    frequency: 95_500 * KHZ,
    txsubchans: C.V4L2_TUNER_SUB_STEREO | C.V4L2_TUNER_SUB_RDS,
  };
  const receiver = {
    ...dial,
    path: '/dev/radio0',
    name: 'AM/FM/SW Receiver',
    capability: DIAL_CAPABILITY | C.V4L2_TUNER_CAP_RDS_BLOCK_IO | C.V4L2_TUNER_CAP_HWSEEK_BOUNDED,
    frequency: 95_000 * KHZ,
    audmode: C.V4L2_TUNER_MODE_STEREO,
  };
  const outputs = newOutputs();
  const audio = audioControls();
  const rdsReception = newControl(C.V4L2_CID_RDS_RECEPTION, 'RDS Reception', 1, 1);
  const rdsProgram = [
    newControl(C.V4L2_CID_RDS_TX_PI, 'RDS Program ID', 0xffff, 0x8088),
    newControl(C.V4L2_CID_RDS_TX_PTY, 'RDS Program Type', 31, 3),
  ];
  const listen = (): Reception => receive(receiver.frequency, transmitter, rdsReception.value === 1);

  return {
    name: 'vivid',
    summary: 'vivid, the kernel’s virtual test driver',
    evidence: 'recorded',
    nodes: [
      newNode(
        {
          kind: 'radio',
          path: receiver.path,
          label: 'radio receiver',
          minor: 1,
          controls: [...audio, rdsReception],
          handlers: receiverHandlers(receiver, listen),
        },
        NODE_CAPABILITIES.receiver,
      ),
      newNode(
        {
          kind: 'radio',
          path: transmitter.path,
          label: 'radio transmitter',
          minor: 2,
          controls: [...audio, ...rdsProgram],
          handlers: transmitterHandlers(transmitter),
        },
        NODE_CAPABILITIES.transmitter,
      ),
      newNode(
        {
          kind: 'video',
          path: outputs.path,
          label: 'video output',
          controls: audio,
          standards: () => outputs.entries[outputs.current].std,
          handlers: {
            ...outputHandlers(outputs, { select: 'VIV-14', audio: 'VIV-15', standard: 'VIV-16' }),
            ENUM_FREQ_BANDS: () =>
              refused(
                'ENOTTY',
                'VIV-17',
                () => 'The core lets the call through, but a video output has no bands.',
              ),
          },
        },
        NODE_CAPABILITIES.video,
      ),
    ],
    view: () => ({ modulators: [transmitter], tuner: { ...receiver, reception: listen() }, outputs }),
  };
}
