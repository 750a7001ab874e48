import { UsageError } from '../../arguments.ts';
import type { KernelVersion } from '../../engine.ts';
import type { Board } from '../board/board.ts';
import type { Core } from '../core.ts';
import type { Journal } from '../journal.ts';
import { Core44 } from './4.4/core.ts';
import { Core612 } from './6.12/core.ts';
import { TRAITS } from './traits.ts';

const CORES = { '4.4': Core44, '6.12': Core612 };

export function coreFor(version: KernelVersion, board: Board, journal: Journal): Core {
  return new CORES[version](board, journal, TRAITS[version]);
}

/** The core, for something that only the newer kernel has. */
export function newer(core: Core, what: string): Core612 {
  if (core instanceof Core612) return core;
  throw new UsageError(`Linux ${core.traits.version} has no ${what}. Use new Opp({ kernel: '6.12' }).`);
}
