import type { Errno, MountResult, OptionVerdict } from '../../engines/xfs/index.ts';
import { isJudged, type Judgement, type Unjudged } from './judge.ts';
import { fixOf, repairOf, type Unreadable } from './mount-section.ts';

interface OutcomeJson {
  errno: Errno | null;
  /** The string in /proc/mounts, after success. */
  options?: string;
  reason?: string;
  log: string[];
}

/** What `explain --json` says of one mount. */
export interface MountJson extends OutcomeJson {
  target: string;
  judged: boolean;
  verdicts: OptionVerdict[];
  /** For the root's line: the remount at boot. Its `options` are there after a refusal too. */
  remount?: OutcomeJson;
  /** A line to use instead, which the engine has tried. */
  corrected?: string;
}

export interface ProblemJson {
  file?: string;
  line?: number;
  reason: string;
  corrected?: string;
}

const outcomeJson = ({ errno, options, reason, log }: MountResult): OutcomeJson => ({
  errno,
  options,
  reason,
  log,
});

export function mountJson(outcome: Judgement | Unjudged): MountJson {
  const { target } = outcome.item;
  if (!isJudged(outcome))
    return { target, judged: false, errno: null, reason: outcome.reason, log: [], verdicts: [] };
  const { result, boot } = outcome.chosen;
  return {
    target,
    judged: true,
    ...outcomeJson(result),
    options: result.errno ? undefined : result.options,
    verdicts: result.verdicts,
    remount: boot && outcomeJson(boot),
    corrected: fixOf(outcome)?.code,
  };
}

export const problemJson = (line: Unreadable): ProblemJson => ({
  ...line.problem.place,
  reason: line.problem.reason,
  corrected: repairOf(line)?.code,
});
