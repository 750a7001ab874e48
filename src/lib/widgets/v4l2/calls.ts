import { type Spelled, spelled } from '../../text/literal.ts';
import type { Proposal } from '../panel.ts';
import type { V4l2PanelProps } from './panels.ts';

export type Caller = Pick<V4l2PanelProps, 'frame' | 'act'>;

/** An ioctl to propose: its request as `{ VIDIOC_… }`, and its struct. */
export type Ioctl = [request: Record<string, number>, struct: object];

/** Constants, given as `{ NAME }`, joined with `|` and written by name. */
export function named(constants: Record<string, number>): Spelled<number> {
  const names = Object.keys(constants);
  const value = Object.values(constants).reduce((all, bits) => (all | bits) >>> 0, 0);
  return spelled(value, names.join(' | ') || '0', names);
}

/** The one of `constants` that has this value, by name. */
export function among(constants: Record<string, number>, value: number): Spelled<number> | number {
  const name = Object.keys(constants).find((key) => constants[key] === value);
  return name ? named({ [name]: value }) : value;
}

/** Each call of a gesture replaces the one before, so all of them have to open the node, or none. */
let latest: { gesture?: string; fd: number; opening: Proposal[] } | undefined;

/** Proposes ioctls on the script's latest handle for `path`, and opens the node first if there is none. */
export function callOn(
  { frame, act }: Caller,
  path: string,
  ioctls: Ioctl[],
  { gesture, play }: { gesture?: string; play?: boolean } = {},
): void {
  if (!gesture || gesture !== latest?.gesture) {
    const open = frame.snapshot.handles.findLast((handle) => handle.path === path);
    latest = {
      gesture,
      fd: open?.fd ?? frame.snapshot.nextFd,
      opening: open ? [] : [{ method: 'open', args: [path] }],
    };
  }
  const { fd, opening } = latest;
  const calls = ioctls.map(([request, struct]) => ({
    method: 'ioctl',
    args: [fd, named(request), struct],
    play,
  }));
  act([...opening, ...calls], gesture);
}

/** Counts `index` up through `length` entries and the EINVAL after them, one step at a time. */
export function listOn(caller: Caller, path: string, [request, struct]: Ioctl, length: number): void {
  const ioctls = Array.from({ length: length + 1 }, (_, index): Ioctl => [request, { index, ...struct }]);
  callOn(caller, path, ioctls, { play: true });
}

/** The index that the current step has just read with the ioctl `name`. */
export function indexRead({ step: { detail } }: Caller['frame'], name: string): number | undefined {
  return detail?.kind === 'ioctl' && detail.name.endsWith(name) && !detail.errno ? detail.index : undefined;
}

/** A form's handler that keeps the page from reloading. */
export function submitted(send: () => void): (event: Event) => void {
  return (event) => {
    event.preventDefault();
    send();
  };
}
