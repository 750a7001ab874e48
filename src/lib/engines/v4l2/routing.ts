import { asInteger } from '../arguments.ts';
import {
  V4L2_TUNER_SUB_LANG1 as LANG1,
  V4L2_TUNER_SUB_MONO as MONO,
  V4L2_TUNER_SUB_SAP as SAP,
  V4L2_TUNER_SUB_STEREO as STEREO,
} from './constants/radio.ts';
import type { Rule } from './rules.ts';

/** The input channels, from 1, that feed each part of the sound. Two of them are mixed down. */
export type Routing = Partial<Record<'mono' | 'left' | 'right' | 'primary' | 'secondary' | 'sap', number[]>>;

export const SOUND_BITS = MONO | STEREO | SAP | LANG1;

/** The five arrangements that the manual allows, each with its routing for one, two and three inputs. */
export const ARRANGEMENTS: Partial<Record<number, { rule: Rule; routings: Routing[] }>> = {
  [MONO]: { rule: 'MOD-15', routings: [{ mono: [1] }, { mono: [1, 2] }, { mono: [1, 2] }] },
  [STEREO]: {
    rule: 'MOD-16',
    routings: [
      { left: [1], right: [1] },
      { left: [1], right: [2] },
      { left: [1], right: [2] },
    ],
  },
  [LANG1]: {
    rule: 'MOD-17',
    routings: [
      { primary: [1], secondary: [1] },
      { primary: [1], secondary: [2] },
      { primary: [1], secondary: [2] },
    ],
  },
  [MONO | SAP]: {
    rule: 'MOD-18',
    routings: [
      { mono: [1], sap: [1] },
      { mono: [1], sap: [2] },
      { mono: [1, 2], sap: [3] },
    ],
  },
  [STEREO | SAP]: {
    rule: 'MOD-19',
    routings: [
      { left: [1], right: [1], sap: [1] },
      { left: [1], right: [1], sap: [2] },
      { left: [1], right: [2], sap: [3] },
    ],
  },
};

/** Where a modulator with 1 to 3 input channels sends each of them, or `null` if the manual rules `txsubchans` out. */
export function routeAudio(txsubchans: number, channels: number): Routing | null {
  const sound = asInteger('txsubchans', txsubchans, 0, 0xffff_ffff) & SOUND_BITS;
  const column = asInteger('channels', channels, 1, 3) - 1;
  const routing = ARRANGEMENTS[sound]?.routings[column];
  return routing
    ? Object.fromEntries(Object.entries(routing).map(([part, from]) => [part, [...from]]))
    : null;
}
