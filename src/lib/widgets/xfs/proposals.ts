import { escapedField } from '../../engines/xfs/fstab.ts';
import type { Disk, XfsSnapshot } from '../../engines/xfs/index.ts';
import type { Proposal } from '../panel.ts';
import type { XfsFrame } from './panels.ts';

const USUAL_MOUNT_POINT = '/mnt';

const mountPointOf = ({ request }: XfsSnapshot): string => request?.at ?? USUAL_MOUNT_POINT;

/** The options that the reader is working on: the fstab's, if the latest call started from there. */
export const optionsOf = ({ request }: XfsSnapshot): string =>
  request?.fstabOptions ?? request?.options ?? '';

/** A call's options and mount point, leaving out what it would assume anyway. */
function argumentsFor(options: string, at: string): unknown[] {
  if (at !== USUAL_MOUNT_POINT) return [options, { at }];
  return options ? [options] : [];
}

export function unmounting({ peers }: XfsFrame): Proposal[] {
  return peers.flatMap(({ snapshot }, peer) =>
    snapshot.mounts.map(({ at }) => ({
      method: 'umount',
      args: at === USUAL_MOUNT_POINT ? [] : [{ at }],
      peer,
    })),
  );
}

function calling({ snapshot }: XfsFrame, method: 'mount' | 'remount', options: string): Proposal[] {
  const at = mountPointOf(snapshot);
  if (snapshot.request?.fstabOptions === undefined)
    return [{ method, args: argumentsFor(options, at), peer: 'all' }];
  const line = [snapshot.disk.device, at, 'xfs', options || 'defaults', '0', '0'].map(escapedField).join(' ');
  return [
    { method: 'writeFstab', args: [line], peer: 'all' },
    { method: method === 'mount' ? 'mountFromFstab' : method, args: argumentsFor('', at), peer: 'all' },
  ];
}

/** Mounts afresh on every kernel. */
export const mounting = (frame: XfsFrame, options: string): Proposal[] => [
  ...unmounting(frame),
  ...calling(frame, 'mount', options),
];

export const remounting = (frame: XfsFrame, options: string): Proposal[] =>
  calling(frame, 'remount', options);

/** Mounts afresh with some values changed. An empty one takes its option away. */
export function mountingWith(frame: XfsFrame, values: Record<string, string | number>): Proposal[] {
  const kept = optionsOf(frame.snapshot)
    .split(',')
    .filter((word) => word && !Object.hasOwn(values, word.split('=')[0]));
  const changed = Object.entries(values).flatMap(([key, value]) => (value === '' ? [] : `${key}=${value}`));
  return mounting(frame, [...kept, ...changed].join(','));
}

/** Tries the same options on another disk. */
export function usingDisk(frame: XfsFrame, disk: Partial<Disk>): Proposal[] {
  return [
    { method: 'useDisk', args: [disk], peer: 'all' },
    ...calling(frame, 'mount', optionsOf(frame.snapshot)),
  ];
}

/** The value that the options give a key, if they give one. */
export function valueIn(snapshot: XfsSnapshot, key: string): string | undefined {
  return optionsOf(snapshot)
    .split(',')
    .findLast((word) => word.startsWith(`${key}=`))
    ?.slice(key.length + 1);
}
