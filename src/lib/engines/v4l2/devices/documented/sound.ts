import { counted, listed } from '../../../../text/phrases.ts';
import * as C from '../../constants/index.ts';
import { adjusted, granted, refused, type Verdict } from '../../core/verdict.ts';
import { standards, subchannels } from '../../names.ts';
import { ARRANGEMENTS, routeAudio, SOUND_BITS } from '../../routing.ts';
import type { ModulatorView } from '../../snapshot.ts';

const MONO = C.V4L2_TUNER_SUB_MONO;
const STEREO = C.V4L2_TUNER_SUB_STEREO;
const RDS = C.V4L2_TUNER_SUB_RDS;

/** The manual leaves open which standards carry a second sound. These are the ones that did so on the air. */
const SECOND_SOUNDS = [
  {
    bit: C.V4L2_TUNER_SUB_LANG1,
    needs: C.V4L2_TUNER_CAP_LANG1,
    std: C.V4L2_STD_PAL | C.V4L2_STD_SECAM,
    name: 'two languages',
    rule: 'MOD-25',
  },
  {
    bit: C.V4L2_TUNER_SUB_SAP,
    needs: C.V4L2_TUNER_CAP_SAP,
    std: C.V4L2_STD_MTS,
    name: 'SAP',
    rule: 'MOD-26',
  },
] as const;

export function plainSound({ capability }: Pick<ModulatorView, 'capability'>): number {
  return capability & C.V4L2_TUNER_CAP_STEREO ? STEREO : MONO;
}

export function describeRouting({ txsubchans }: ModulatorView, inputs: number): string {
  const parts = Object.entries(routeAudio(txsubchans, inputs) ?? {}).map(
    ([part, from]) => `${part === 'sap' ? 'SAP' : part} is input ${from.join(' mixed with ')}`,
  );
  return `With ${counted(inputs, 'input')}, ${listed(parts)}.`;
}

/** Switches to mono or stereo if the hardware or the standard cannot carry `wanted`, and says so. */
export function fallBack(modulator: ModulatorView, wanted: number, std: number): Verdict | undefined {
  const second = SECOND_SOUNDS.find(({ bit }) => wanted & bit);
  if (!second) return undefined;
  const hasHardware = modulator.capability & second.needs;
  if (hasHardware && std & second.std) return undefined;
  modulator.txsubchans = (wanted & MONO || plainSound(modulator)) | (modulator.txsubchans & RDS);
  return adjusted(second.rule, () => {
    const culprit = hasHardware && std ? `The standard ${standards(std)}` : 'This modulator';
    return `${culprit} cannot carry ${second.name}, so the sound falls back to ${subchannels(modulator.txsubchans)}.`;
  });
}

function ruledOut(asked: number): Verdict | undefined {
  if (asked & ~(SOUND_BITS | RDS))
    return refused('EINVAL', 'MOD-6', () => `${subchannels(asked)} has bits that mean nothing.`);
  const sound = asked & SOUND_BITS;
  if (sound === 0 || ARRANGEMENTS[sound]) return undefined;
  const main = sound & ~C.V4L2_TUNER_SUB_SAP;
  if (main & (main - 1))
    return refused(
      'EINVAL',
      'MOD-20',
      () => `MONO, STEREO and LANG1 exclude one another, so ${subchannels(asked)} is ruled out.`,
    );
  return refused(
    'EINVAL',
    'MOD-21',
    () =>
      'SAP, which is also called LANG2, needs MONO or STEREO beside it. For two languages, set LANG1 alone.',
  );
}

/** VIDIOC_S_MODULATOR as the manual has it. `std` is the video standard in use, or 0 on a radio. */
export function setSound(modulator: ModulatorView, asked: number, inputs: number, std: number): Verdict {
  const refusal = ruledOut(asked);
  if (refusal) return refusal;
  const fallen = fallBack(modulator, asked, std);
  if (fallen)
    return refused(
      'EINVAL',
      fallen.rule,
      () => `${fallen.why()} The call fails, yet it has changed the state.`,
    );

  const lacksStereo = asked & STEREO && plainSound(modulator) === MONO;
  const sound = (lacksStereo ? asked ^ STEREO ^ MONO : asked) & SOUND_BITS || MONO;
  const hasRds = modulator.capability & C.V4L2_TUNER_CAP_RDS && modulator.type === C.V4L2_TUNER_RADIO;
  modulator.txsubchans = sound | (hasRds ? asked & RDS : 0);

  const now = (): string =>
    `now sends ${subchannels(modulator.txsubchans)}. ${describeRouting(modulator, inputs)}`;
  if (lacksStereo)
    return adjusted('MOD-24', () => `The modulator has no stereo, which is no error. It ${now()}`);
  if (modulator.txsubchans !== asked)
    return adjusted('MOD-6', () => `The modulator cannot send ${subchannels(asked)}, so it ${now()}`);
  return granted(ARRANGEMENTS[sound]?.rule ?? 'MOD-6', () => `The modulator ${now()}`);
}
