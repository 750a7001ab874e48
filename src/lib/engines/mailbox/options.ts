import { asFields, asInteger, asOneOf } from '../arguments.ts';
import { type EndName, GEOMETRY, type LinkKind, RX_BUFFER_SIZE } from './constants.ts';

/** How to set up a link. Every field has a default. */
export interface MailboxOptions {
  /** `'pfvf'` (the default) has the ends `pf` and `vf`; `'sm'` has `host` and `mgr`. */
  link?: LinkKind;
  /** A smaller Rx FIFO than the driver's 128 dwords for an end, to see the sizes negotiated. */
  rxSize?: Partial<Record<EndName, 8 | 16 | 32 | 64 | 128>>;
  /**
   * How `mgr` behaves, since the kernel holds only the host's side. A `'follower'` (the default) announces
   * the version that the host does. A `'mirror'` runs the host's code unchanged, and never agrees with it.
   */
  manager?: 'follower' | 'mirror';
  /** Which virtual function, from 0 (the default) to 63. It only moves the PF's registers. */
  vf?: number;
}

/** For a call that may wait. */
export interface WaitOptions {
  /** Let the other end serve its interrupts during each wait. By default it stands still. */
  peerRuns?: boolean;
}

/** For `pump`. */
export interface PumpOptions {
  /** The end that goes first in each round: `pf` or `host` by default. */
  first?: EndName;
  /** The most rounds to run: 200 by default. */
  rounds?: number;
}

export interface Setup {
  link: LinkKind;
  rxSizes: number[];
  manager: 'follower' | 'mirror';
  vf: number;
}

export function asSetup(options: unknown): Setup {
  const given = asFields('options', options, ['link', 'rxSize', 'manager', 'vf']);
  const link = asOneOf('link', given.link ?? 'pfvf', ['pfvf', 'sm']);
  const { ends } = GEOMETRY[link];
  const rxSize = asFields('rxSize', given.rxSize ?? {}, ends);
  return {
    link,
    rxSizes: ends.map((end) => asOneOf(`rxSize.${end}`, rxSize[end] ?? RX_BUFFER_SIZE, [8, 16, 32, 64, 128])),
    manager: asOneOf('manager', given.manager ?? 'follower', ['follower', 'mirror']),
    vf: asInteger('vf', given.vf ?? 0, 0, 63),
  };
}
