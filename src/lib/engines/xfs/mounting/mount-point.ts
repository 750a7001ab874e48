import { type Findings, ignored } from '../attempt.ts';
import type { MountFlag } from '../flags.ts';
import type { Mounted } from '../machine.ts';
import type { Call } from './call.ts';

const ATIME_FLAGS: readonly MountFlag[] = ['noatime', 'nodiratime', 'relatime', 'strictatime'];
const PLAIN_FLAGS: readonly MountFlag[] = ['ro', 'nosuid', 'nodev', 'noexec', 'nodiratime', 'nosymfollow'];

/** Gives the call's mount point its flags, as the last part of a mount or a remount. */
export function* attach(call: Call, mounted: Mounted): Findings {
  const { machine, flags, attempt } = call;
  const { kernel, disk } = machine;
  const before = mounted.points.get(attempt.at);
  const own = new Set(PLAIN_FLAGS.filter((flag) => flags.has(flag)));
  if (!kernel.hasNosymfollow) own.delete('nosymfollow');
  if (before && !ATIME_FLAGS.some((flag) => flags.has(flag))) {
    for (const flag of ATIME_FLAGS) if (before.has(flag)) own.add(flag);
  } else if (!flags.has('strictatime')) {
    own.add(flags.has('noatime') ? 'noatime' : 'relatime');
  }
  mounted.points.set(attempt.at, own);
  mounted.wasWritable ||= !mounted.flags.has('ro');
  machine.mounted = mounted;
  yield* explainLostFlags(call, own);

  if (
    !kernel.warnsOf2038 ||
    disk.features.includes('bigtime') ||
    mounted.warnedOf2038 ||
    mounted.flags.has('ro')
  )
    return;
  mounted.warnedOf2038 = true;
  yield {
    rule: 'year-2038',
    text: 'The disk lacks bigtime, so the kernel notes that its time stamps end in 2038.',
    logsBare: [
      `xfs filesystem being ${attempt.action}ed at ${attempt.at} supports timestamps until 2038-01-19 (0x7fffffff)`,
    ],
  };
}

function* explainLostFlags({ machine: { kernel }, flags }: Call, own: Set<MountFlag>): Findings {
  for (const flag of ['noatime', 'relatime'] as const) {
    if (!flags.has(flag) || own.has(flag)) continue;
    const winner = flags.has('strictatime') ? 'strictatime' : 'noatime';
    yield {
      rule: 'atime-flags',
      text: `“${winner}” beats “${flag}”, in whichever order they come.`,
      about: [flag],
      verdict: 'overridden',
    };
  }
  if (flags.has('nosymfollow') && !kernel.hasNosymfollow) {
    yield ignored(
      'mount-flags',
      'nosymfollow',
      `Linux ${kernel.version} has no nosymfollow flag, so links are followed all the same.`,
    );
  }
  if (flags.has('mand') && !kernel.honoursMand) {
    yield ignored(
      'mount-flags',
      'mand',
      `Linux ${kernel.version} has no mandatory locks, although it still prints “mand”.`,
    );
  }
}
