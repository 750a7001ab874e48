import { grouped } from '../../../text/phrases.ts';
import { named } from '../attempt.ts';
import type { Traits } from '../kernels.ts';
import type { Draft, XfsNarrator } from '../rules.ts';
import { C_INTEGER, withRadix } from '../values.ts';
import { REMOVED_SYSCTLS, type Sysctl, SYSCTLS } from './table.ts';

/** The outcome of reading or writing a sysctl. */
export interface SysctlResult {
  errno: 'EINVAL' | 'ENOENT' | null;
  /** The value afterwards, if the sysctl exists. */
  value?: number;
  /** How many bytes of a write were accepted. */
  written?: number;
  log: string[];
}

/** Where a write comes from, if it is one of many. */
export interface Origin {
  line: number;
  /** Whether the kernel's rate limit would hide a warning by now. */
  isMuted: boolean;
}

const NUMBER = new RegExp(`^[ \\t-\\r]*((-?)(${C_INTEGER}))(?=[ \\t\\n]|$)[ \\t-\\r]*`);
const MOST_CHARACTERS = 20;

/** The values under /proc/sys/fs/xfs, and the statistics that one of them clears. */
export class SysctlStore {
  anyCreates: boolean = false;
  readonly #values: Map<string, number> = new Map(SYSCTLS.map((sysctl) => [sysctl.name, sysctl.default]));
  readonly #kernel: Traits;
  readonly #narrator: XfsNarrator;

  constructor(kernel: Traits, narrator: XfsNarrator) {
    this.#kernel = kernel;
    this.#narrator = narrator;
  }

  isOn(name: string): boolean {
    return this.#values.get(name) === 1;
  }

  values(): Record<string, number> {
    return Object.fromEntries(
      SYSCTLS.filter((sysctl) => this.#has(sysctl)).map((sysctl) => [sysctl.name, this.#valueOf(sysctl)]),
    );
  }

  /** Reads a sysctl or, given `text`, writes that to it with one write(2). */
  access(name: string, text: string | undefined, origin?: Origin): SysctlResult {
    const detail = { kind: 'sysctl', name, ...(origin && { line: origin.line }) } as const;
    const sysctl = SYSCTLS.find((known) => known.name === name && this.#has(known));
    if (!sysctl) {
      const why = REMOVED_SYSCTLS.includes(name) ? ': it was removed in Linux 4.0' : '';
      this.#narrator.say(() => ({
        rule: 'sysctl-names',
        tone: 'error',
        text: `Linux ${this.#kernel.version} has no sysctl ${named(name)}${why}.`,
        detail,
      }));
      return { errno: 'ENOENT', log: [] };
    }
    if (text === undefined) {
      const value = this.#valueOf(sysctl);
      this.#narrator.say(() => ({
        rule: 'sysctl-range',
        text: `${name} is ${grouped(value)} on Linux ${this.#kernel.version}.`,
        detail,
      }));
      return { errno: null, value, log: [] };
    }

    const { written, logs = [], ...draft } = this.#write(sysctl, text);
    if (sysctl.status[this.#kernel.version] === 'deprecated') {
      if (!origin?.isMuted) logs.push(`XFS: ${name} sysctl option is deprecated.`);
      draft.text += ' The kernel warns that this sysctl is deprecated.';
      if (written !== undefined) draft.tone = 'warning';
    }
    const level = draft.tone === 'good' ? 'info' : 'warning';
    this.#narrator.say(() => ({
      ...draft,
      detail,
      ...(logs.length > 0 && { log: logs.map((line) => ({ level, text: line })) }),
    }));
    const value = this.#valueOf(sysctl);
    return written === undefined
      ? { errno: 'EINVAL', value, log: logs }
      : { errno: null, value, written, log: logs };
  }

  #has({ status }: Sysctl): boolean {
    return status[this.#kernel.version] !== 'absent';
  }

  #valueOf({ name, aliasOf }: Sysctl): number {
    return this.#values.get(aliasOf ?? name) ?? 0;
  }

  /** A refused write has no `written`. */
  #write(sysctl: Sysctl, text: string): Draft & { written?: number; logs?: string[] } {
    const { name, min, aliasOf } = sysctl;
    const { version, sysctlDigitsWrap } = this.#kernel;
    const stays = `so ${name} stays ${grouped(this.#valueOf(sysctl))}`;
    if (text === '')
      return { rule: 'sysctl-text', text: `An empty write changes nothing, ${stays}.`, written: 0 };
    const match = NUMBER.exec(text);
    if (!match || match[1].length > MOST_CHARACTERS) {
      return {
        rule: 'sysctl-text',
        tone: 'error',
        text: `${named(text.trim())} is not a plain integer of up to 20 characters, ${stays}.`,
      };
    }

    const [read, typed, minus, digits] = match;
    const magnitude = BigInt(withRadix(digits));
    const value = (sysctlDigitsWrap ? BigInt.asUintN(64, magnitude) : magnitude) * (minus ? -1n : 1n);
    const max = sysctl.max[version];
    if (value < min || value > max) {
      return {
        rule: 'sysctl-range',
        tone: 'error',
        text: `Linux ${version} takes ${grouped(min)} to ${grouped(max)} and refuses ${grouped(value)}, ${stays}.`,
      };
    }
    const written = read.length;
    if (name === 'stats_clear' && value === 1n) {
      this.anyCreates = false;
      return {
        rule: 'sysctl-range',
        tone: 'good',
        text: 'XFS zeroes its statistics, and stats_clear is 0 again at once.',
        written,
        logs: ['XFS: Clearing xfsstats'],
      };
    }
    this.#values.set(aliasOf ?? name, Number(value));
    const stored = `${aliasOf ? `${name} is a second name for ${aliasOf}, which` : name} becomes ${grouped(value)} on Linux ${version}`;
    if (Number(typed) !== Number(value)) {
      const why = magnitude === value ? 'a leading 0 means octal' : 'the digits wrap at 64 bits';
      return {
        rule: 'sysctl-text',
        tone: 'warning',
        text: `${stored}, not ${typed}, because ${why}.`,
        written,
      };
    }
    return written < text.length
      ? {
          rule: 'sysctl-text',
          tone: 'warning',
          text: `${stored}. What follows the number is not read.`,
          written,
        }
      : { rule: 'sysctl-range', tone: 'good', text: `${stored}.`, written };
  }
}
