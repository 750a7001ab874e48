import { type Finding, type Findings, ignored, named, refusal, type Word } from '../attempt.ts';
import { FILE_SYSTEM_FLAGS } from '../flags.ts';
import type { Mounted } from '../machine.ts';
import { keyAndValue, OPTIONS_BY_NAME } from '../options.ts';
import { printedOptions } from '../proc-mounts.ts';
import type { Call } from './call.ts';
import { checkOptions } from './checks.ts';
import { checkWriteProtection } from './devices.ts';
import { attach } from './mount-point.ts';
import { parse } from './parse.ts';
import { featuresIn } from './superblock.ts';

export function* remount(call: Call): Findings {
  const {
    machine: { kernel, mounted },
    asked,
    attempt,
  } = call;
  if (!mounted?.points.has(attempt.at)) {
    return yield refusal(
      'remount-starts-from',
      `Nothing is mounted at ${named(attempt.at)}, so there is nothing to remount.`,
    );
  }
  yield* kernel.parser === 'shared'
    ? reconfigureStrictly(call, mounted)
    : reconfigureLeniently(call, mounted);
  if (mounted.flags.has('ro') && !asked.flags.has('ro')) yield* checkMayWrite(call, mounted);

  for (const flag of FILE_SYSTEM_FLAGS) {
    if (flag !== 'dirsync') mounted.flags[asked.flags.has(flag) ? 'add' : 'delete'](flag);
  }
  if (asked.flags.has('dirsync') && !mounted.flags.has('dirsync')) {
    yield ignored('remount-ignores', 'dirsync', 'A remount cannot change “dirsync”.');
  }
  yield* attach(call, mounted);
}

const LENIENT_WORDS: readonly string[] = ['barrier', 'nobarrier', 'inode32', 'inode64'];

function* reconfigureLeniently(call: Call, mounted: Mounted): Findings {
  yield* checkWriteProtection(call);
  const inForce = optionsInForce(call, mounted);
  for (const word of call.words) {
    for (const piece of word.text.split(',')) {
      const option = LENIENT_WORDS.includes(piece) ? OPTIONS_BY_NAME.get(piece) : undefined;
      if (option?.effect?.kind !== 'switch') {
        yield unchanged(call, word, inForce);
        continue;
      }
      mounted.settings.switches[option.effect.on ? 'add' : 'delete'](option.effect.setting);
      const text = `${named(piece)} is one of the four words that this kernel’s remount acts on. It ${option.does}.`;
      yield { rule: 'remount-ignores', text, about: [word], verdict: 'accepted' };
      yield* call.attempt.claim(option.effect.setting, word);
    }
  }
}

function* reconfigureStrictly(call: Call, mounted: Mounted): Findings {
  const { machine, asked, words } = call;
  yield* parse(call);
  const dirsync = words.filter(({ text }) => keyAndValue(text)[0] === 'dirsync');
  if (dirsync.length > 0)
    yield refusal(
      'remount-ignores',
      'A remount cannot change “dirsync”, and refuses it in the data.',
      [],
      dirsync,
    );
  yield* checkWriteProtection(call);

  // The checks see a blank mount, which has no device and is not read-only.
  for (const { logs = [], ...finding } of checkOptions(machine.kernel, asked.settings, false)) {
    const text =
      finding.rule === 'norecovery'
        ? `Linux ${machine.kernel.version} refuses “norecovery” on any remount, even a read-only one.`
        : finding.text;
    yield { ...finding, text, logsBare: logs.map((line) => `XFS: ${line}`) };
  }

  const inForce = optionsInForce(call, mounted);
  for (const word of words) {
    const setting = OPTIONS_BY_NAME.get(keyAndValue(word.text)[0])?.effect?.setting;
    if (setting !== undefined && setting !== 'inode32' && !inForce.has(word.text))
      yield unchanged(call, word, inForce);
  }
  if (asked.settings.switches.has('inode32')) {
    mounted.settings.switches.add('inode32');
  } else if (mounted.settings.switches.delete('inode32')) {
    yield {
      rule: 'remount-inode32',
      tone: 'warning',
      text: 'The new options do not ask for “inode32”, so the remount switches it off.',
    };
  }
}

function optionsInForce({ machine, attempt }: Call, mounted: Mounted): Set<string> {
  return new Set(printedOptions(machine, mounted, attempt.at).split(','));
}

function unchanged({ machine: { kernel } }: Call, word: Word, inForce: Set<string>): Finding {
  if (inForce.has(word.text)) {
    return {
      rule: 'remount-ignores',
      text: `${named(word.text)} is in force already.`,
      about: [word],
      verdict: 'accepted',
    };
  }
  const effect = OPTIONS_BY_NAME.get(keyAndValue(word.text)[0])?.effect;
  const text = !effect
    ? `A remount on Linux ${kernel.version} passes over ${named(word.text)}, although a mount would refuse it.`
    : `A remount cannot change ${effect.kind.endsWith('quota') ? 'quota' : 'this'}, so ${named(word.text)} does nothing, and no error says so.`;
  return { rule: 'remount-ignores', text, about: [word], verdict: 'ignored' };
}

function* checkMayWrite({ machine: { kernel, disk } }: Call, mounted: Mounted): Findings {
  if (mounted.settings.switches.has('norecovery')) {
    const text =
      'The mount skipped its log with “norecovery”, so it can never become writable. Unmount it first.';
    yield refusal('remount-read-write', text, ['ro->rw transition prohibited on norecovery mount']);
  }
  const readable = featuresIn(kernel.readOnlyFeatures, disk);
  if (readable) {
    const text = `The disk has ${readable.names}, so Linux ${kernel.version} will not write to it.`;
    yield refusal('remount-read-write', text, [
      `ro->rw transition prohibited on unknown (${readable.mask}) ro-compat filesystem`,
    ]);
  }
}
