import { hertz } from '../../../../text/phrases.ts';
import {
  V4L2_TUNER_SUB_MONO as MONO,
  V4L2_TUNER_SUB_RDS as RDS,
  V4L2_TUNER_SUB_STEREO as STEREO,
} from '../../constants/radio.ts';
import { subchannels } from '../../names.ts';
import type { ModulatorView, Reception } from '../../snapshot.ts';
import { AM, bandFor, FM, KHZ } from './bands.ts';

/** How far off tune each thing survives. */
const REACH = { signal: 800, stereo: 400, rds: 200 };
const FULL_SIGNAL = 0xffff;

/** What a receiver at `frequency` hears: an imaginary station on a grid, or the device's own transmitter. */
export function receive(frequency: number, transmitter: ModulatorView, decodesRds: boolean): Reception {
  const band = bandFor(frequency);
  const spacing = (band === AM ? 100 : 1000) * KHZ;
  const station = Math.floor((frequency + spacing / 20) / spacing) * spacing;
  const hearsOwn = Math.abs(frequency - transmitter.frequency) <= Math.abs(frequency - station);
  const heard = hearsOwn ? transmitter.frequency : station;
  const sharpness = band === AM ? 10 : 1;
  const offset = (frequency - heard) * sharpness;
  const distance = Math.abs(offset);
  const isAudible = distance <= REACH.signal;

  const sent = band !== FM ? 0 : hearsOwn ? transmitter.txsubchans : STEREO | RDS;
  const sound = distance <= REACH.stereo && sent & STEREO ? STEREO : MONO;
  const data = distance <= REACH.rds && decodesRds ? sent & RDS : 0;
  return {
    source: hearsOwn ? 'transmitter' : 'station',
    frequency: heard,
    reach: {
      signal: REACH.signal / sharpness,
      stereo: sent & STEREO ? REACH.stereo : 0,
      rds: decodesRds && sent & RDS ? REACH.rds : 0,
    },
    signal: isAudible ? FULL_SIGNAL - Math.floor((distance * FULL_SIGNAL) / REACH.signal) : 0,
    afc: offset > REACH.signal ? 0 : offset,
    rxsubchans: isAudible ? sound | data : 0,
  };
}

export function describeReception({ source, frequency, signal, rxsubchans }: Reception): string {
  const heard = `${source === 'station' ? 'a station' : 'the device’s own transmitter'} at ${hertz((frequency / KHZ) * 1000)}`;
  if (rxsubchans === 0) return `The receiver hears nothing: it is too far from ${heard}.`;
  return `The receiver hears ${heard}, with ${Math.round((signal * 100) / FULL_SIGNAL)}% signal, as ${subchannels(rxsubchans)}.`;
}
