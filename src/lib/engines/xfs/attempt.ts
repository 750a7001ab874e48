import { shortened } from '../../text/phrases.ts';
import type { LogLine, Tone } from '../engine.ts';
import type { MountFlag } from './flags.ts';
import { deviceName, type Machine } from './machine.ts';
import type { Draft, Rule, XfsNarrator } from './rules.ts';
import { type OptionVerdict, type Verdict, VERDICT_TONES } from './verdicts.ts';

/** Why the kernel refused. */
export type Errno =
  'EINVAL' | 'EACCES' | 'EBUSY' | 'ENOENT' | 'ENOTBLK' | 'ENOSYS' | 'ENODEV' | 'EROFS' | 'EPERM';

/** One mount(2) call. */
export interface SystemCall {
  flags: MountFlag[];
  /** The options that were left for the file system. */
  data: string;
  errno: Errno | null;
}

/** One option of an attempt. */
export interface Word {
  text: string;
  position: number;
}

/** Something that mount(8) or the kernel finds on its way. It becomes a step, and may judge some words. */
export interface Finding extends Draft {
  /** Ends the call. */
  errno?: Errno;
  /** Lines that XFS logs after its device's name, and lines that are logged as they are. */
  logs?: string[];
  logsBare?: string[];
  /** The words concerned: given outright, or by the name of a setting, meaning the last word to set it. */
  about?: (Word | string)[];
  /** What becomes of those words. A refusal needs none. */
  verdict?: Verdict;
}

export type Findings = Iterable<Finding>;

export function refusal(
  rule: Rule,
  text: string,
  logs: string[] = [],
  about: Finding['about'] = [],
  errno: Errno = 'EINVAL',
): Finding {
  return { rule, text, logs, about, errno };
}

export function ignored(rule: Rule, setting: string, text: string, logs: string[] = []): Finding {
  return { rule, text, logs, about: [setting], verdict: 'ignored' };
}

/** A user's word, fit for a sentence. */
export const named = (word: string): string => `“${shortened(word)}”`;

const LOG_LEVELS: Record<Tone, LogLine['level']> = {
  neutral: 'info',
  good: 'info',
  warning: 'warning',
  error: 'error',
};

/** The record of one mount, remount or unmount, as it goes. */
export class Attempt {
  readonly verdicts: OptionVerdict[] = [];
  readonly calls: SystemCall[] = [];
  readonly log: LogLine[] = [];
  action: 'mount' | 'remount' | 'umount';
  readonly at: string;
  /** Undefined until it is known. */
  errno: Errno | null | undefined = undefined;
  /** Why the latest call was refused. */
  reason: string | undefined = undefined;
  stderr: string = '';
  readonly #lastWords: Map<string, Word> = new Map();
  readonly #machine: Machine;
  readonly #narrator: XfsNarrator;

  constructor(machine: Machine, narrator: XfsNarrator, action: Attempt['action'], at: string) {
    this.#machine = machine;
    this.#narrator = narrator;
    this.action = action;
    this.at = at;
  }

  addWord(text: string, reader: OptionVerdict['reader']): Word {
    const reason = `The call ends before ${named(text)} is read.`;
    this.verdicts.push({ option: text, reader, verdict: 'unread', reason, rule: 'mount-fails' });
    return { text, position: this.verdicts.length - 1 };
  }

  /** Overrides the last word to set `setting`. Unless `word` does more besides, it takes that one's place. */
  *claim(setting: string, word: Word, doesNoMore: boolean = true): Findings {
    const earlier = this.#lastWords.get(setting);
    if (doesNoMore) this.#lastWords.set(setting, word);
    else this.#lastWords.delete(setting);
    // The second call for a write-protected device reads the same words again.
    if (!earlier || earlier.position >= word.position) return;
    const text =
      earlier.text === word.text
        ? `${named(word.text)} is given again, and once is enough.`
        : `${named(earlier.text)} is overridden by ${named(word.text)}, which comes later.`;
    yield { rule: 'last-word-wins', text, about: [earlier], verdict: 'overridden' };
  }

  /** Records findings up to the first refusal, and returns its errno. */
  follow(findings: Findings): Errno | null {
    for (const finding of findings) {
      this.record(finding);
      if (finding.errno) return finding.errno;
    }
    return null;
  }

  record({ rule, text, errno, logs = [], logsBare = [], about = [], evidence, ...given }: Finding): void {
    const verdict = errno ? 'refused' : given.verdict;
    const tone = given.tone ?? (verdict && verdict !== 'accepted' ? VERDICT_TONES[verdict] : 'neutral');
    const positions = about.flatMap(
      (word) => (typeof word === 'string' ? this.#lastWords.get(word) : word)?.position ?? [],
    );
    if (verdict)
      for (const position of positions)
        Object.assign(this.verdicts[position], { verdict, reason: text, rule });
    if (errno) this.reason = text;

    const lines = [...logs.map((line) => `XFS (${deviceName(this.#machine.disk)}): ${line}`), ...logsBare];
    const log = lines.map((line) => ({ level: LOG_LEVELS[tone], text: line }));
    this.log.push(...log);
    this.#narrator.say(() => ({
      rule,
      text,
      tone,
      evidence,
      ...(log.length > 0 && { log: log.map((line) => ({ ...line })) }),
      ...(positions.length > 0 && { detail: { kind: 'options', positions } }),
    }));
  }
}
