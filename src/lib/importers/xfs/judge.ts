import { named } from '../../engines/xfs/attempt.ts';
import { BIND_WORDS, splitOptions } from '../../engines/xfs/flags.ts';
import { SECTOR_SIZE } from '../../engines/xfs/geometry.ts';
import { DEFAULT_DISK, type KernelVersion, KERNELS, type OptionVerdict } from '../../engines/xfs/index.ts';
import { closest } from '../../text/spelling.ts';

import { confirm, type Correction, searchCorrection } from './correct.ts';
import type { Disks, Ground } from './disks.ts';
import type { MountItem } from './items.ts';
import { slipIn } from './slips.ts';
import { failureOf, runTrial, type Trial } from './trial.ts';

/** One XFS mount, tried on both kernels. */
export interface Judgement {
  item: MountItem;
  ground: Ground;
  chosen: Trial;
  other: Trial;
  /** Options that mount where these do not, or that do what these seem to say. */
  correction?: Correction;
}

/** A mount that XFS has no part in. */
export interface Unjudged {
  item: MountItem;
  reason: string;
}

export const isJudged = (outcome: Judgement | Unjudged): outcome is Judgement => 'chosen' in outcome;

export const otherKernel = (kernel: KernelVersion): KernelVersion => KERNELS[1 - KERNELS.indexOf(kernel)];

const SIMILAR_TYPES: readonly string[] = [
  'nfs',
  'zfs',
  'jfs',
  'ufs',
  'hfs',
  'afs',
  'gfs',
  'efs',
  'bfs',
  'ffs',
  'lfs',
  'mfs',
  'cfs',
];

function whyNotJudged(item: MountItem, disks: Disks): string | undefined {
  if (splitOptions(item.options).some((word) => BIND_WORDS.includes(word)))
    return 'It reuses a tree that is already mounted, so XFS reads no options.';
  if (item.type === 'xfs' || (item.type === 'auto' && disks.named(item))) return undefined;
  if (item.type === 'auto')
    return 'Its type is “auto”. If the disk is XFS, write “xfs”, or add its xfs_info.';
  const slip =
    !SIMILAR_TYPES.includes(item.type) && closest(item.type, ['xfs']) ? ' Did you mean “xfs”?' : '';
  return `Its type is ${named(item.type)}, and only “xfs” is judged.${slip}`;
}

const isMisleading = ({ verdict }: OptionVerdict): boolean => verdict === 'altered';

/** Adds what the engine cannot know: what a slip was meant to be, and what awaits a word that was not reached. */
function annotated(verdict: OptionVerdict, later: Map<string, OptionVerdict>): OptionVerdict {
  const next = later.get(verdict.option);
  const isHidden =
    next &&
    next.verdict !== verdict.verdict &&
    (verdict.verdict === 'unread' || (verdict.verdict === 'accepted' && next.verdict !== 'overridden'));
  const shown = isHidden ? { ...next, reason: `Once the first fault is mended: ${next.reason}` } : verdict;
  const slip = shown.verdict === 'refused' || isMisleading(shown) ? slipIn(shown.option) : undefined;
  return slip ? { ...shown, reason: `${shown.reason} ${slip.text}` } : shown;
}

function examine(kernel: KernelVersion, item: MountItem, ground: Ground): [Trial, Correction | undefined] {
  const trial = runTrial(kernel, item, item.options, ground);
  const { correction, later = new Map() } = failureOf(trial) ? searchCorrection(item, trial, ground) : {};
  trial.result.verdicts = trial.result.verdicts.map((verdict) => annotated(verdict, later));
  return [trial, correction];
}

function meantBy(word: string, { disk: { bsize = DEFAULT_DISK.bsize } }: Ground): string[] {
  // A stripe misleads when it was given in blocks.
  const [, key, blocks] = /^(sunit|swidth)=([1-9]\d{0,5})$/.exec(word) ?? [];
  return key ? [`${key}=${(Number(blocks) * bsize) / SECTOR_SIZE}`] : (slipIn(word)?.words ?? [word]);
}

/** Replaces the words that mount but mislead, such as `allocsize=100m`. */
function clarified(
  item: MountItem,
  options: string,
  { kernel, result }: Trial,
  ground: Ground,
): Correction | undefined {
  const misleading = result.verdicts.filter(isMisleading).map(({ option }) => option);
  const words = splitOptions(options).flatMap((word) =>
    misleading.includes(word) ? meantBy(word, ground) : word,
  );
  const correction = words.join() === splitOptions(options).join() ? undefined : confirm(item, words, ground);
  return correction?.mountsOn.includes(kernel) ? correction : undefined;
}

export function judge(item: MountItem, kernel: KernelVersion, disks: Disks): Judgement | Unjudged {
  const reason = whyNotJudged(item, disks);
  if (reason) return { item, reason };
  const ground = disks.groundFor(item);
  const [chosen, forChosen] = examine(kernel, item, ground);
  const [other, forOther] = examine(otherKernel(kernel), item, ground);
  // A line that suits the other kernel is offered only if it costs nothing on the chosen one.
  const isFree = forOther?.mountsOn.includes(kernel) && other.refusedBy !== 'disk-features';
  const cure = failureOf(chosen) ? forChosen : isFree ? forOther : undefined;
  return {
    item,
    ground,
    chosen,
    other,
    correction: clarified(item, cure?.options ?? item.options, chosen, ground) ?? cure,
  };
}
