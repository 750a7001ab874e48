import { hex } from '../../../text/phrases.ts';
import type { Output } from '../abi/structs.ts';
import { V4L2_OUT_CAP_STD, V4L2_OUTPUT_TYPE_MODULATOR } from '../constants/outputs.ts';
import type { Handlers } from '../core/device.ts';
import { answered, departs, granted, pastTheEnd, refused, type Verdict } from '../core/verdict.ts';
import { standards } from '../names.ts';
import type { Rule } from '../rules.ts';
import type { OutputEntry, OutputsView } from '../snapshot.ts';

/** The rules that a device's steps name for choosing an output, an audio output and a standard. */
export type OutputRules = Record<'select' | 'audio' | 'standard', Rule>;

export const lowestBit = (bits: number): number => (bits & -bits) >>> 0;

export const firstAudioOutput = ({ audioset }: OutputEntry): number =>
  audioset ? Math.log2(lowestBit(audioset)) : 0;

function readOutput(arg: Output, { entries }: OutputsView): Verdict {
  const entry = entries[arg.index];
  if (!entry) return pastTheEnd('OUT-2', arg.index, entries.length, 'output');
  Object.assign(arg, entry);
  const is = (): string => `Output ${arg.index} is “${entry.name}”`;
  if (entry.std === 0)
    return departs('DEP-8', () => `${is()}, with no video standard at all.`, { tone: 'neutral' });
  if (entry.type === V4L2_OUTPUT_TYPE_MODULATOR)
    return answered('OUT-7', () => `${is()}, fed by modulator ${entry.modulator}.`);
  return answered('OUT-1', () => `${is()}, with std ${hex(entry.std)} and audioset ${hex(entry.audioset)}.`);
}

/** The ioctls of a video output node, working on `state`. */
export function outputHandlers(
  state: OutputsView,
  rules: OutputRules,
): Required<Pick<Handlers, 'S_OUTPUT' | 'S_STD'>> & Handlers {
  const { entries, audioOutputs } = state;
  const current = (): OutputEntry => entries[state.current];
  const withoutAudio = (): Verdict | undefined =>
    current().audioset
      ? undefined
      : refused('EINVAL', rules.audio, () => `“${current().name}” has no audio outputs: its audioset is 0.`);
  const withoutStandard = (): Verdict | undefined =>
    current().capabilities & V4L2_OUT_CAP_STD
      ? undefined
      : refused(
          'ENODATA',
          rules.standard,
          () => `“${current().name}” lacks V4L2_OUT_CAP_STD, so it has no standard to read or set.`,
        );
  const audio = (index: number): string => `${index}, “${audioOutputs[index]}”`;

  return {
    ENUMOUTPUT: (arg) => readOutput(arg, state),
    G_OUTPUT(arg) {
      arg.value = state.current;
      return answered(rules.select, () => `The current output is ${state.current}, “${current().name}”.`);
    },
    S_OUTPUT({ value }) {
      const entry = entries[value];
      if (!entry)
        return refused(
          'EINVAL',
          rules.select,
          () => `There is no output ${value}: the last is ${entries.length - 1}.`,
        );
      if (value === state.current)
        return granted(rules.select, () => `“${entry.name}” is already current, so nothing changes.`);
      state.current = value;
      state.currentAudio = firstAudioOutput(entry);
      if (entry.std) state.std = state.std & entry.std || lowestBit(entry.std);
      return granted(
        rules.select,
        () => `“${entry.name}” is now the current output, and the choice of audio output starts afresh.`,
      );
    },
    ENUMAUDOUT(arg) {
      if (arg.index >= audioOutputs.length)
        return pastTheEnd(rules.audio, arg.index, audioOutputs.length, 'audio output');
      arg.name = audioOutputs[arg.index];
      return answered(rules.audio, () => `Audio output ${arg.index} is “${arg.name}”.`);
    },
    G_AUDOUT(arg) {
      Object.assign(arg, { index: state.currentAudio, name: audioOutputs[state.currentAudio] });
      return (
        withoutAudio() ?? answered(rules.audio, () => `The current audio output is ${audio(arg.index)}.`)
      );
    },
    S_AUDOUT({ index }) {
      const { audioset, name } = current();
      if (index > 31 || !((audioset >>> index) & 1)) {
        return (
          withoutAudio() ??
          refused(
            'EINVAL',
            rules.audio,
            () => `Bit ${index} is not in the audioset of “${name}”, which is ${hex(audioset)}.`,
          )
        );
      }
      state.currentAudio = index;
      return granted(rules.audio, () => `The audio output is now ${audio(index)}.`);
    },
    G_STD(arg) {
      arg.value = state.std;
      return withoutStandard() ?? answered(rules.standard, () => `The standard is ${standards(state.std)}.`);
    },
    S_STD({ value }) {
      const refusal = withoutStandard();
      if (refusal) return refusal;
      state.std = value;
      return granted(rules.standard, () => `The standard is now ${standards(value)}.`);
    },
  };
}
