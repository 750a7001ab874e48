import * as C from '../../constants/radio.ts';
import type { Handlers } from '../../core/device.ts';
import {
  adjusted,
  answered,
  departs,
  granted,
  pastTheEnd,
  refused,
  type Verdict,
} from '../../core/verdict.ts';
import { subchannels } from '../../names.ts';
import type { Band, DialView, ModulatorView, Reception } from '../../snapshot.ts';
import { describe, introduced, readBand, readFrequency, tune } from '../dial.ts';
import { AM, bandFor, FM } from './bands.ts';
import { describeReception } from './reception.ts';

const MONO_AND_STEREO = C.V4L2_TUNER_SUB_MONO | C.V4L2_TUNER_SUB_STEREO;

function onlyFirst(index: number, what: string): Verdict | undefined {
  return index === 0 ? undefined : pastTheEnd(what === 'modulator' ? 'MOD-2' : 'VIV-4', index, 1, what);
}

function bandCapability(band: Band): number {
  return C.V4L2_TUNER_CAP_LOW | C.V4L2_TUNER_CAP_FREQ_BANDS | (band === FM ? C.V4L2_TUNER_CAP_STEREO : 0);
}

function setFrequency(dial: DialView, asked: number): Verdict {
  const verdict = tune(dial, asked, bandFor(asked), 'VIV-6');
  const isInGap = dial.frequency !== asked && asked > AM.rangelow && asked < FM.rangehigh;
  return isInGap ? departs('DEP-7', () => `${verdict.why()} The range that it reports has gaps.`) : verdict;
}

function dialHandlers(dial: DialView): Handlers {
  const what = 'tuner or modulator';
  return {
    G_FREQUENCY: (arg) => onlyFirst(arg.tuner, what) ?? readFrequency(arg, dial),
    S_FREQUENCY: (arg) => onlyFirst(arg.tuner, what) ?? setFrequency(dial, arg.frequency),
    ENUM_FREQ_BANDS: (arg) => onlyFirst(arg.tuner, what) ?? readBand(arg, dial, 'VIV-5', bandCapability),
  };
}

function setSubchannels(transmitter: ModulatorView, asked: number): Verdict {
  if (asked & ~(MONO_AND_STEREO | C.V4L2_TUNER_SUB_RDS)) {
    const why = (): string =>
      `vivid takes only MONO, STEREO and RDS, so it refuses ${subchannels(asked)} and stays at ${subchannels(transmitter.txsubchans)}.`;
    const shouldFallBack = asked & (C.V4L2_TUNER_SUB_SAP | C.V4L2_TUNER_SUB_LANG1);
    return shouldFallBack ? departs('DEP-2', why, { errno: 'EINVAL' }) : refused('EINVAL', 'VIV-8', why);
  }
  transmitter.txsubchans = asked;
  const sound = asked & MONO_AND_STEREO;
  if (sound === 0 || sound === MONO_AND_STEREO) {
    return departs(
      'DEP-1',
      () =>
        `vivid stores ${subchannels(asked)}, which is ${sound ? 'both mono and' : 'neither mono nor'} stereo.`,
    );
  }
  return granted('VIV-8', () => `The transmitter now sends ${subchannels(asked)}.`);
}

export function transmitterHandlers(transmitter: ModulatorView): Handlers {
  return {
    ...dialHandlers(transmitter),
    G_MODULATOR(arg) {
      const { txsubchans } = Object.assign(arg, describe(transmitter), {
        txsubchans: transmitter.txsubchans,
      });
      return (
        onlyFirst(arg.index, 'modulator') ??
        answered('MOD-1', () => `${introduced(transmitter)}, and sends ${subchannels(txsubchans)}.`)
      );
    },
    S_MODULATOR: (arg) => onlyFirst(arg.index, 'modulator') ?? setSubchannels(transmitter, arg.txsubchans),
  };
}

export function receiverHandlers(
  receiver: DialView & { audmode: number },
  listen: () => Reception,
): Handlers {
  function setMode(asked: number): Verdict {
    receiver.audmode = Math.min(asked, C.V4L2_TUNER_MODE_STEREO);
    if (receiver.audmode !== asked)
      return adjusted('VIV-9', () => `vivid knows only mono and stereo, so audmode ${asked} becomes stereo.`);
    return granted(
      'VIV-9',
      () => `The receiver now plays ${asked ? 'stereo' : 'mono'}. What it receives stays the same.`,
    );
  }
  return {
    ...dialHandlers(receiver),
    G_TUNER(arg) {
      const reception = listen();
      const { signal, afc, rxsubchans } = reception;
      Object.assign(arg, describe(receiver), { audmode: receiver.audmode, signal, afc, rxsubchans });
      return onlyFirst(arg.index, 'tuner') ?? answered('VIV-12', () => describeReception(reception));
    },
    S_TUNER: (arg) => onlyFirst(arg.index, 'tuner') ?? setMode(arg.audmode),
  };
}
