import { listed, shortened } from '../../../text/phrases.ts';
import { type Attempt, type Errno, type Findings, named, refusal, type Word } from '../attempt.ts';
import { FILE_SYSTEM_FLAGS, MOUNT_FLAGS, type MountFlag, PROPAGATION_FLAGS } from '../flags.ts';
import { type Machine, unmounted } from '../machine.ts';
import { describeMount } from '../proc-mounts.ts';
import type { Call } from './call.ts';
import { mount } from './mount.ts';
import { remount } from './remount.ts';

function* propagate({ machine, attempt }: Call): Findings {
  if (machine.mounted?.points.has(attempt.at)) return;
  yield refusal(
    'mount-flags',
    `Nothing is mounted at ${named(attempt.at)}, so it has no propagation to change.`,
  );
}

/** One mount(2) call, whose flags say whether it mounts, remounts or changes propagation. */
export function callKernel(
  machine: Machine,
  attempt: Attempt,
  flags: ReadonlySet<MountFlag>,
  words: Word[],
): Errno | null {
  const record = {
    flags: MOUNT_FLAGS.filter((flag) => flags.has(flag)),
    data: words.map(({ text }) => text).join(','),
  };
  const withFlags =
    record.flags.length > 0
      ? `the flag${record.flags.length > 1 ? 's' : ''} ${listed(record.flags)}`
      : 'no flags';
  const withData = record.data ? `the data “${shortened(record.data, 120)}”` : 'no data';
  attempt.reason = undefined;
  attempt.record({
    rule: 'mount-call',
    text: `Linux ${machine.kernel.version} gets a mount(2) call with ${withFlags} and ${withData}.`,
  });

  const call = {
    machine,
    attempt,
    flags,
    words,
    asked: unmounted(FILE_SYSTEM_FLAGS.filter((flag) => flags.has(flag))),
  };
  const action = flags.has('remount')
    ? remount
    : PROPAGATION_FLAGS.some((flag) => flags.has(flag))
      ? propagate
      : mount;
  const errno = attempt.follow(action(call));
  attempt.calls.push({ ...record, errno });
  return errno;
}

/** The last step of a mount or a remount. */
export function conclude(machine: Machine, attempt: Attempt, errno: Errno | null): void {
  const { options } = describeMount(machine, attempt.at);
  const subject = `The ${attempt.action} on Linux ${machine.kernel.version}`;
  attempt.errno = errno;
  if (errno) {
    const stays =
      options === undefined
        ? ''
        : `, and the file system stays ${options.startsWith('ro') ? 'read-only' : 'writable'}`;
    attempt.record({
      rule: 'mount-fails',
      tone: 'error',
      text: `${subject} fails with ${errno}${stays}. ${attempt.reason}`,
    });
  } else if (machine.mounted?.isShutDown) {
    attempt.record({
      rule: 'proc-mounts',
      tone: 'error',
      text: `${subject} succeeds, but the file system has shut down and nothing in it can be read.`,
    });
  } else {
    const how = options?.startsWith('ro') ? 'read-only' : 'writable';
    attempt.record({
      rule: 'proc-mounts',
      tone: 'good',
      text: `${subject} succeeds. The file system is ${how}, and /proc/mounts shows the options in force.`,
    });
  }
}
