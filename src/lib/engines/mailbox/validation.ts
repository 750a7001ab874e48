import { GEOMETRY, SM_MBX_VERSION } from './constants.ts';
import { HEADER_LAYOUTS, HEADER_TYPES, readField } from './header.ts';
import { distance } from './indices.ts';
import type { ResultCode } from './results.ts';

/** Every reason to reject what the peer posted, with the code that the driver gives it. */
export const FAULTS = {
  reservedBits: 'RSVD0',
  unknownType: 'TYPE',
  disconnectWithUnreadData: 'TAIL',
  disconnectInMidMessage: 'TAIL',
  badConnectSize: 'SIZE',
  headOutOfRange: 'HEAD',
  headOutsideWindow: 'HEAD',
  tailOutOfRange: 'TAIL',
  tailTooFar: 'TAIL',
  tailNotZero: 'TAIL',
  unknownVersion: 'SRC',
  messageTooLong: 'SIZE',
  crcMismatch: 'CRC',
} as const satisfies Record<string, ResultCode>;

export type Fault = keyof typeof FAULTS;

/** The reader's own indices, against which a header is judged. */
export interface Reader {
  head: number;
  tail: number;
  tailLen: number;
}

const { pfvf: PFVF, sm: SM } = HEADER_LAYOUTS;

export function faultInPfVfHeader(header: number, reader: Reader): Fault | undefined {
  const geometry = GEOMETRY.pfvf;
  const type = readField(header, PFVF.type);
  const head = readField(header, PFVF.head);
  const tail = readField(header, PFVF.tail);
  const movesData = type === HEADER_TYPES.data || type === HEADER_TYPES.disconnect;

  if (readField(header, PFVF.rsvd0) !== 0) return 'reservedBits';
  if (!movesData && type !== HEADER_TYPES.connect && type !== HEADER_TYPES.error) return 'unknownType';
  if (type === HEADER_TYPES.disconnect && tail !== reader.head) return 'disconnectWithUnreadData';
  if (type === HEADER_TYPES.connect) {
    const size = readField(header, PFVF.upper);
    if (size < geometry.slots || (size & (size + 1)) !== 0) return 'badConnectSize';
  }
  if (head === 0 || head > geometry.lastIndex) return 'headOutOfRange';
  if (!movesData) return tail === 0 ? undefined : 'tailNotZero';
  if (distance(geometry, head, reader.tail) > reader.tailLen) return 'headOutsideWindow';
  if (tail === 0 || tail > geometry.lastIndex) return 'tailOutOfRange';
  return distance(geometry, reader.head, tail) > geometry.slots ? 'tailTooFar' : undefined;
}

export function faultInSmHeader(header: number, reader: Reader): Fault | undefined {
  const geometry = GEOMETRY.sm;
  const version = readField(header, SM.ver);
  const head = readField(header, SM.head);
  const tail = readField(header, SM.tail);

  if (version === 0) return undefined;
  if (version > SM_MBX_VERSION) return 'unknownVersion';
  if (head === 0 || head > geometry.lastIndex) return 'headOutOfRange';
  if (tail === 0 || tail > geometry.lastIndex) return 'tailOutOfRange';
  if (distance(geometry, head, reader.tail) > reader.tailLen) return 'headOutsideWindow';
  return tail + geometry.lastIndex < reader.head ? 'tailTooFar' : undefined;
}
