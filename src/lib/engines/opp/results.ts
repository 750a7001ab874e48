import type { Errno } from './constants.ts';
import type { UndefinedBehaviour } from './detail.ts';
import type { OppInfo } from './points.ts';

/** What the kernel returns. */
export interface CallResult {
  errno: Errno | null;
  /** Present if a real kernel would have crashed or read freed memory. Then `errno` means nothing. */
  undefinedBehaviour?: UndefinedBehaviour;
}

/** What a search returns. */
export interface SearchResult {
  errno: Errno | null;
  opp: OppInfo | null;
}
