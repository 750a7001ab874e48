import { listed } from '../../text/phrases.ts';
import { type Attempt, type Errno, type Findings, named, type Word } from './attempt.ts';
import { FLAG_WORDS_BY_NAME, type FlagWord, keptFor, type MountFlag, splitOptions } from './flags.ts';
import { findEntry, type Fstab } from './fstab.ts';
import type { Machine } from './machine.ts';
import { callKernel, conclude } from './mounting/system-call.ts';
import { describeMount } from './proc-mounts.ts';

/** The options, sorted into what the kernel will be given. */
interface Sorted {
  flags: Set<MountFlag>;
  data: Word[];
  laterCalls: MountFlag[][];
}

function explainFlag({ name, flags, action, meaning }: FlagWord): string {
  if (action === 'propagate') return `mount(8) keeps “${name}” for a second call, after which ${meaning}.`;
  if (action === 'clear') return `“${name}” clears the ${flags[0]} flag, if it was set.`;
  return flags[0] === name
    ? `“${name}” becomes a flag, with which ${meaning}.`
    : `“${name}” sets the flags ${listed(flags)}, so that ${meaning}.`;
}

function* sort(attempt: Attempt, words: Word[], sorted: Sorted): Findings {
  for (const word of words) {
    const flagWord = FLAG_WORDS_BY_NAME.get(word.text);
    const kept = keptFor(word.text);
    if (kept) {
      const text = `${named(word.text)} ${kept.does}. The kernel never sees it.`;
      yield { rule: 'mount-keeps', evidence: kept.evidence, text, about: [word], verdict: 'accepted' };
    } else if (flagWord) {
      const { flags, action } = flagWord;
      if (action === 'propagate') sorted.laterCalls.push(flags);
      else for (const flag of flags) sorted.flags[action === 'set' ? 'add' : 'delete'](flag);
      yield { rule: 'mount-flags', text: explainFlag(flagWord), about: [word], verdict: 'accepted' };
      if (action !== 'propagate')
        for (const flag of flags) yield* attempt.claim(flag, word, flags.length === 1);
    } else {
      sorted.data.push(word);
    }
  }
}

function failureMessage({ disk: { device }, mounted }: Machine, errno: Errno, isRemount: boolean): string {
  const [place] = mounted?.points.keys() ?? [];
  const readOnly = `cannot mount ${device} read-only`;
  const messages: Record<Errno, string> = {
    EINVAL: isRemount
      ? 'mount point not mounted or bad option'
      : `wrong fs type, bad option, bad superblock on ${device}, missing codepage or helper program, or other error`,
    EACCES: isRemount ? `cannot remount ${device} read-write, is write-protected` : readOnly,
    EROFS: readOnly,
    EPERM: 'permission denied',
    EBUSY: `${device} already mounted ${place === undefined ? 'or mount point busy' : `on ${place}`}`,
    ENODEV: "unknown filesystem type 'xfs'",
    ENOENT: 'mount(2) system call failed: No such file or directory',
    ENOTBLK: `the kernel does not recognize ${device} as a block device; maybe "modprobe driver" is necessary`,
    ENOSYS: 'mount(2) system call failed: Function not implemented',
  };
  return messages[errno];
}

/** What mount(8) does with a list of options. Returns its exit status. */
export function runMount(machine: Machine, attempt: Attempt, options: string[], preface?: string): number {
  const words = options.map((text) =>
    attempt.addWord(text, keptFor(text) ? 'mount' : FLAG_WORDS_BY_NAME.has(text) ? 'flag' : 'xfs'),
  );
  const isRemount = options.includes('remount');
  if (isRemount) attempt.action = 'remount';
  if (preface) attempt.record({ rule: isRemount ? 'remount-starts-from' : 'fstab-line', text: preface });
  const sorted: Sorted = { flags: new Set(), data: [], laterCalls: [] };
  attempt.follow(sort(attempt, words, sorted));

  let errno = callKernel(machine, attempt, sorted.flags, sorted.data);
  if (errno === 'EACCES' && !isRemount && !sorted.flags.has('ro')) {
    attempt.record({
      rule: 'write-protected',
      text: 'mount(8) tries again with the ro flag, even if it was told “rw”.',
      about: ['ro'],
      verdict: 'altered',
    });
    errno = callKernel(machine, attempt, sorted.flags.add('ro'), sorted.data);
    if (!errno)
      attempt.stderr += `mount: ${attempt.at}: WARNING: source write-protected, mounted read-only.\n`;
  }
  if (errno) {
    attempt.stderr += `mount: ${attempt.at}: ${failureMessage(machine, errno, isRemount)}.\n`;
    attempt.stderr += '       dmesg(1) may have more information after failed mount system call.\n';
  } else {
    for (const flags of sorted.laterCalls) callKernel(machine, attempt, new Set(flags), []);
  }
  conclude(machine, attempt, errno);
  return errno ? 32 : 0;
}

/** What mount(8) does when it is given only a mount point, and has to look up the rest. */
export function runMountAt(machine: Machine, attempt: Attempt, fstab: Fstab, given: string[]): number {
  for (const line of fstab.unreadable) {
    attempt.stderr += `mount: /etc/fstab: parse error at line ${line} -- ignored\n`;
    const text = `mount(8) skips line ${line} of the fstab: it needs three fields, and numbers as the fifth and sixth. A space among the options spoils that.`;
    attempt.record({ rule: 'fstab-line', tone: 'warning', text });
  }
  const entry = findEntry(fstab, attempt.at);
  if (entry) {
    const preface = `mount(8) starts from the options of the fstab’s line for ${named(attempt.at)}.`;
    return runMount(machine, attempt, splitOptions(entry.options).concat(given), preface);
  }
  if (given.includes('remount')) {
    const { options } = describeMount(machine, attempt.at);
    const preface =
      options &&
      `The fstab has no line for ${named(attempt.at)}, so mount(8) starts from the options in /proc/mounts.`;
    return runMount(machine, attempt, splitOptions(options ?? '').concat(given), preface);
  }
  attempt.stderr += `mount: ${attempt.at}: can't find in /etc/fstab.\n`;
  attempt.errno = 'ENOENT';
  attempt.record({
    rule: 'fstab-line',
    errno: 'ENOENT',
    text: `The fstab has no readable line for ${named(attempt.at)}, so mount(8) gives up without asking the kernel.`,
  });
  return 1;
}
