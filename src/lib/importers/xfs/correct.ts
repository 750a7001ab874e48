import { named } from '../../engines/xfs/attempt.ts';
import { splitOptions } from '../../engines/xfs/flags.ts';
import { type KernelVersion, KERNELS, type OptionVerdict } from '../../engines/xfs/index.ts';

import { listed } from '../../text/phrases.ts';
import type { Ground } from './disks.ts';
import type { MountItem } from './items.ts';
import { slipIn } from './slips.ts';
import { failureOf, runTrial, type Trial } from './trial.ts';

/** Options that the engine has tried and found to mount. */
export interface Correction {
  options: string;
  changes: string;
  mountsOn: KernelVersion[];
}

export interface Search {
  /** Absent if no change of options helps. */
  correction?: Correction;
  /** The verdicts on words that came to be read only once an earlier fault was mended. */
  later: Map<string, OptionVerdict>;
}

const MOST_ROUNDS = 160;
/** The kernel takes one page of options. */
const LONGEST_CORRECTION = 3900;
const MOST_CHANGES_NAMED = 4;

const deviceOr = (name: string | undefined, standIn: string): string =>
  name?.startsWith('/dev/') ? name : standIn;

/** The words that cure a refusal which no word is to blame for, by its rule. */
function additions(rule: string | undefined, { info }: Ground): string[] {
  const cures = new Map<string | undefined, string[]>([
    ['norecovery', ['ro']],
    ['disk-features', ['ro']],
    ['duplicate-uuid', ['nouuid']],
    ['log-recovery', ['ro', 'norecovery']],
    ['external-log', [`logdev=${deviceOr(info?.logdev, '/dev/YOUR-LOG')}`]],
    ['realtime', [`rtdev=${deviceOr(info?.rtdev, '/dev/YOUR-REALTIME')}`]],
  ]);
  return cures.get(rule) ?? [];
}

/** One step nearer to options that mount, or undefined if there is none. */
function mended(words: string[], trial: Trial, ground: Ground, guessed: Set<string>): string[] | undefined {
  const refused = (failureOf(trial)?.verdicts ?? [])
    .filter(({ verdict, option }) => verdict === 'refused' && words.includes(option))
    .map(({ option }) => option);
  const others = words.filter((word) => word !== 'rw');
  const isReadOnly = words.lastIndexOf('ro') > words.lastIndexOf('rw');
  const cures = additions(trial.refusedBy, ground).filter((word) =>
    word === 'ro' ? !isReadOnly : !words.includes(word),
  );
  if (cures.length > 0 && (refused.length === 0 || trial.refusedBy === 'norecovery'))
    return [...(cures.includes('ro') ? others : words), ...cures];
  if (refused.length === 0) return undefined;

  // Of two quota types that cannot go together, one can stay.
  const culprits = trial.refusedBy === 'quota-limits' ? refused.slice(-1) : refused;
  return words.flatMap((word) => {
    if (!culprits.includes(word)) return word;
    const meant = guessed.has(word) ? [] : (slipIn(word)?.words ?? []);
    guessed.add(word);
    return meant.filter((other) => !words.includes(other));
  });
}

function changesBetween(before: string[], after: string[]): string {
  const gone = [...new Set(before.filter((word) => !after.includes(word)))].map(named);
  const added = after.filter((word) => !before.includes(word)).map(named);
  if (gone.length + added.length > MOST_CHANGES_NAMED) return 'With all of these faults mended';
  if (gone.length > 0 && added.length > 0) return `With ${listed(added)} in place of ${listed(gone)}`;
  return gone.length > 0
    ? `Without ${listed(gone)}`
    : added.length > 0
      ? `With ${listed(added)}`
      : 'Written like this';
}

export function confirm(item: MountItem, words: string[], ground: Ground): Correction {
  const options = words.join(',') || 'defaults';
  const mountsOn = KERNELS.filter((kernel) => !failureOf(runTrial(kernel, item, options, ground)));
  return { options, changes: changesBetween(splitOptions(item.options), words), mountsOn };
}

/** Mends one refusal after another, trying each result on the kernel that refused. */
export function searchCorrection(item: MountItem, first: Trial, ground: Ground): Search {
  const later = new Map<string, OptionVerdict>();
  const guessed = new Set<string>();
  let words = splitOptions(item.options);
  // Only if nothing helps even with no other options is the disk to blame.
  let isFromScratch = false;
  let trial = first;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    if (!failureOf(trial)) return { later, correction: confirm(item, words, ground) };
    const next = mended(words, trial, ground, guessed);
    if (next && next.join().length <= LONGEST_CORRECTION) words = next;
    else if (isFromScratch) break;
    else [words, isFromScratch] = [words.filter((word) => word === 'remount'), true];
    trial = runTrial(first.kernel, item, words.join(','), ground);
    for (const verdict of trial.result.verdicts) {
      if (verdict.verdict !== 'unread') later.set(verdict.option, verdict);
    }
  }
  return { later };
}
