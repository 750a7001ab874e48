import type { KernelVersion, OptionVerdict } from '../../engines/xfs/index.ts';
import type { XfsFrame } from './panels.ts';

/** One word of the latest call, with what each kernel that was given it makes of it. */
export interface Chip extends Pick<OptionVerdict, 'option' | 'reader'> {
  position: number;
  verdicts: (OptionVerdict & { kernel: KernelVersion })[];
  /** Whether the current step is about it. */
  isCurrent: boolean;
}

export function chipsOf({ snapshot, peers, step }: XfsFrame): Chip[] {
  const { attempt, request } = snapshot;
  const alike = peers
    .map((peer) => peer.snapshot)
    .filter(
      (peer) =>
        peer.attempt?.action === attempt?.action && JSON.stringify(peer.request) === JSON.stringify(request),
    );
  const current = step.detail?.kind === 'options' ? step.detail.positions : [];
  return (attempt?.verdicts ?? []).map(({ option, reader }, position) => ({
    option,
    reader,
    position,
    isCurrent: current.includes(position),
    verdicts: alike.flatMap(({ kernel, attempt: theirs }) => {
      // A remount starts from what each kernel prints, so the same word can stand elsewhere.
      const all = theirs?.verdicts ?? [];
      const verdict =
        all[position]?.option === option ? all[position] : all.findLast((other) => other.option === option);
      return verdict ? { ...verdict, kernel } : [];
    }),
  }));
}

/** One entry if the kernels agree on `key`, and otherwise one for each, labelled with its version. */
export function merged(
  verdicts: Chip['verdicts'],
  key: 'verdict' | 'reason',
): (OptionVerdict & { label: string })[] {
  const [first] = verdicts;
  if (verdicts.every((verdict) => verdict[key] === first[key])) return [{ ...first, label: '' }];
  return verdicts.map((verdict) => ({ ...verdict, label: verdict.kernel }));
}
