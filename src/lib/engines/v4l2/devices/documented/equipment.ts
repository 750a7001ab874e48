import * as C from '../../constants/index.ts';
import { audioControls, controlHandlers } from '../../core/controls.ts';
import type { Device, Handlers, VideoNode } from '../../core/device.ts';
import { adjusted, answered, granted, pastTheEnd, refused, type Verdict } from '../../core/verdict.ts';
import { subchannels } from '../../names.ts';
import { routeAudio } from '../../routing.ts';
import type { Band, ModulatorView, OutputsView } from '../../snapshot.ts';
import { clamp } from '../../units.ts';
import { describe, introduced, readBand, readFrequency, tune } from '../dial.ts';
import { firstAudioOutput, lowestBit, outputHandlers } from '../outputs.ts';
import type { CheckedEquipment } from './checks.ts';
import { describeRouting, fallBack, plainSound, setSound } from './sound.ts';

const NODES = {
  radio: { path: '/dev/radio0', label: 'radio transmitter', capabilities: C.V4L2_CAP_RADIO },
  sdr: {
    path: '/dev/swradio0',
    label: 'software-defined radio transmitter',
    capabilities: C.V4L2_CAP_SDR_OUTPUT,
  },
  video: { path: '/dev/video0', label: 'video output', capabilities: C.V4L2_CAP_VIDEO_OUTPUT },
};

function nearestBand(bands: Band[], frequency: number): Band {
  const distance = ({ rangelow, rangehigh }: Band): number =>
    Math.abs(frequency - clamp(frequency, rangelow, rangehigh));
  return bands.reduce((best, band) => (distance(band) < distance(best) ? band : best));
}

function setSdrSound(_modulator: ModulatorView, asked: number): Verdict {
  if (asked === 0)
    return granted('MOD-8', () => 'txsubchans is 0, as it has to be on software-defined radio.');
  return refused(
    'EINVAL',
    'MOD-8',
    () => 'Software-defined radio sends samples, not sound, so txsubchans has to be 0.',
  );
}

function modulatorHandlers(modulators: ModulatorView[], set: typeof setSdrSound): Handlers {
  const at = (index: number, use: (modulator: ModulatorView) => Verdict): Verdict =>
    modulators[index] ? use(modulators[index]) : pastTheEnd('MOD-2', index, modulators.length, 'modulator');
  const typed = (
    { tuner, type }: { tuner: number; type: number },
    use: (modulator: ModulatorView) => Verdict,
  ): Verdict =>
    at(tuner, (modulator) =>
      modulator.type === type
        ? use(modulator)
        : refused('EINVAL', 'MOD-8', () => `Modulator ${tuner} has type ${modulator.type}, not ${type}.`),
    );
  return {
    G_MODULATOR: (arg) =>
      at(arg.index, (modulator) => {
        const { txsubchans } = Object.assign(arg, describe(modulator), { txsubchans: modulator.txsubchans });
        return answered(
          'MOD-1',
          () => `${introduced(modulator)}${txsubchans ? `, and sends ${subchannels(txsubchans)}` : ''}.`,
        );
      }),
    S_MODULATOR: (arg) => at(arg.index, (modulator) => set(modulator, arg.txsubchans)),
    G_FREQUENCY: (arg) => at(arg.tuner, (modulator) => readFrequency(arg, modulator)),
    S_FREQUENCY: (arg) =>
      typed(arg, (modulator) =>
        tune(modulator, arg.frequency, nearestBand(modulator.bands, arg.frequency), 'MOD-11'),
      ),
    ENUM_FREQ_BANDS: (arg) =>
      typed(arg, (modulator) =>
        readBand(arg, modulator, 'RAD-8', () => modulator.capability | C.V4L2_TUNER_CAP_FREQ_BANDS),
      ),
  };
}

/** The output ioctls, after which a modulator may find that the new standard cannot carry its sound. */
function videoHandlers(outputs: OutputsView, modulators: ModulatorView[]): Handlers {
  const handlers = outputHandlers(outputs, { select: 'OUT-1', audio: 'OUT-5', standard: 'OUT-9' });
  function thenFitSound(verdict: Verdict): Verdict {
    const [fallen] = modulators.flatMap(
      (modulator) => fallBack(modulator, modulator.txsubchans, outputs.std) ?? [],
    );
    return fallen ? adjusted(fallen.rule, () => `${verdict.why()} ${fallen.why()}`) : verdict;
  }
  return {
    ...handlers,
    S_OUTPUT: (arg, handle) => thenFitSound(handlers.S_OUTPUT(arg, handle)),
    S_STD: (arg, handle) => thenFitSound(handlers.S_STD(arg, handle)),
  };
}

function capabilitiesOf({ kind, modulators, audioOutputs }: CheckedEquipment): number {
  const hasRds = kind === 'radio' && modulators[0].capability & C.V4L2_TUNER_CAP_RDS;
  return (
    NODES[kind].capabilities |
    (modulators.length > 0 ? C.V4L2_CAP_MODULATOR : 0) |
    (audioOutputs.length > 0 ? C.V4L2_CAP_AUDIO : 0) |
    (hasRds ? C.V4L2_CAP_RDS_OUTPUT : 0)
  );
}

/** A transmitter or a video output device that does what the manual says. */
export function newEquipment(definition: CheckedEquipment): Device {
  const { kind, name, outputs: entries, audioOutputs } = definition;
  const { path, label } = NODES[kind];
  const hasSound = kind !== 'sdr' && definition.modulators.length > 0;
  let inputs = 2;

  const modulators = definition.modulators.map((modulator, index): ModulatorView => ({
    ...modulator,
    path,
    index,
    frequency: modulator.bands[0].rangelow,
    txsubchans: hasSound ? plainSound(modulator) : 0,
  }));
  const outputs: OutputsView | undefined =
    kind === 'video'
      ? {
          path,
          entries,
          audioOutputs,
          current: 0,
          currentAudio: firstAudioOutput(entries[0]),
          std: lowestBit(entries[0].std),
        }
      : undefined;
  const controls = kind === 'radio' ? audioControls() : undefined;
  const set: typeof setSdrSound = hasSound
    ? (modulator, asked) => setSound(modulator, asked, inputs, outputs?.std ?? 0)
    : setSdrSound;

  const handlers: Handlers = {
    QUERYCAP(arg) {
      const own = capabilitiesOf(definition);
      Object.assign(arg, { driver: 'documented', card: name, bus_info: 'platform:documented' });
      Object.assign(arg, { capabilities: own | C.V4L2_CAP_DEVICE_CAPS, device_caps: own });
      return answered(kind === 'radio' ? 'RAD-3' : 'CORE-6', () => `This is “${name}”, a ${label}.`);
    },
    ...(modulators.length > 0 && modulatorHandlers(modulators, set)),
    ...(outputs && videoHandlers(outputs, modulators)),
    ...(controls && controlHandlers(controls)),
  };
  const node: VideoNode = {
    kind,
    path,
    label,
    handlers,
    controls,
    standards: outputs && (() => entries[outputs.current].std),
  };

  function connectAudio(channels: number): Verdict {
    inputs = channels;
    return answered(
      'audio-inputs',
      () => `The audio source has changed. ${describeRouting(modulators[0], inputs)}`,
    );
  }
  const withAudio = (modulator: ModulatorView): ModulatorView => ({
    ...modulator,
    audio: { inputs, routing: routeAudio(modulator.txsubchans, inputs) ?? {} },
  });
  return {
    name,
    summary: `“${name}”, which does what the manual says`,
    evidence: 'documented',
    nodes: [node],
    view: () => ({ modulators: hasSound ? modulators.map(withAudio) : modulators, outputs }),
    connectAudio: hasSound ? connectAudio : undefined,
  };
}
