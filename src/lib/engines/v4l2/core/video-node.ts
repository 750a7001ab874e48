import { listed } from '../../../text/phrases.ts';
import { masked } from '../abi/bytes.ts';
import type { Arguments, IoctlName } from '../abi/ioctls.ts';
import { V4L2_CAP_EXT_PIX_FORMAT } from '../constants/capabilities.ts';
import * as C from '../constants/radio.ts';
import { nameOf, standards } from '../names.ts';
import type { VideoNode } from './device.ts';
import { departs, refused, type Verdict } from './verdict.ts';

/** 6.12.121, which the recordings were made with. */
export const KERNEL_VERSION = 0x060c79;

const TUNER_TYPES = {
  radio: [C.V4L2_TUNER_RADIO],
  video: [C.V4L2_TUNER_ANALOG_TV],
  sdr: [C.V4L2_TUNER_SDR, C.V4L2_TUNER_RF],
};

type Wrapper<Arg> = (arg: Arg, node: VideoNode, driver: () => Verdict) => Verdict;

const checkType: Wrapper<{ type: number }> = ({ type }, { kind }, driver) => {
  if (TUNER_TYPES[kind].includes(type)) return driver();
  return refused('EINVAL', 'CORE-10', () => {
    const wanted = TUNER_TYPES[kind].map((right) => `${nameOf('V4L2_TUNER_', right)} (${right})`);
    return `On this node, type has to be ${listed(wanted, 'or')}, and it is ${type}.`;
  });
};

const fillType: Wrapper<{ type: number }> = (arg, { kind }, driver) => {
  arg.type = TUNER_TYPES[kind][0];
  return driver();
};

const describeTuner: Wrapper<{ type: number; capability: number }> = (arg, node, driver) => {
  const verdict = fillType(arg, node, driver);
  arg.capability |= C.V4L2_TUNER_CAP_FREQ_BANDS;
  return verdict;
};

/** What the core does before and after the driver, on radio, SDR and video nodes. */
export const AROUND_DRIVER: { [Name in IoctlName]?: Wrapper<Arguments[Name]> } = {
  QUERYCAP(arg, _node, driver) {
    const verdict = driver();
    arg.version = KERNEL_VERSION;
    arg.capabilities = (arg.capabilities | V4L2_CAP_EXT_PIX_FORMAT) >>> 0;
    arg.device_caps |= V4L2_CAP_EXT_PIX_FORMAT;
    return verdict;
  },
  G_MODULATOR: describeTuner,
  G_TUNER: describeTuner,
  G_FREQUENCY: fillType,
  S_FREQUENCY: checkType,
  ENUM_FREQ_BANDS: checkType,
  S_STD(arg, node, driver) {
    const possible = node.standards?.() ?? 0;
    arg.value = masked(arg.value, possible);
    if (arg.value !== 0 || possible === 0) return driver();
    return refused(
      'EINVAL',
      'CORE-12',
      () => `None of the bits is a standard of the current output, which has ${standards(possible)}.`,
    );
  },
};

export function missingOnVideoNode({ kind, label }: VideoNode, name: IoctlName): Verdict {
  const lacks = (rule: Verdict['rule'], why: string): Verdict =>
    refused('ENOTTY', rule, () => `This node is a ${label}, and ${why}.`);
  if (name.endsWith('_MODULATOR')) {
    if (kind !== 'video') return lacks('CORE-8', 'only transmitters get the modulator ioctls');
    return departs('DEP-3', () => 'The core gives video nodes no modulator ioctls.', { errno: 'ENOTTY' });
  }
  if (name.endsWith('_TUNER')) return lacks('CORE-8', 'only receivers get the tuner ioctls');
  if (kind === 'radio' && /OUT|STD/.test(name))
    return lacks('RAD-5', 'a radio has no outputs or video standards');
  return lacks(
    'CORE-5',
    name.startsWith('SUBDEV') ? 'that ioctl is for sub-devices' : 'it has no such ioctl',
  );
}
