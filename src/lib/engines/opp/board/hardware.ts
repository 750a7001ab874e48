import { hertz } from '../../../text/phrases.ts';
import type { Errno } from '../constants.ts';
import type { Journal } from '../journal.ts';
import type { Supply } from '../table.ts';
import { voltRange, volts } from '../units.ts';

/** A stand-in clock. */
export interface ClockInfo {
  name: string;
  /** The path of its provider's node. */
  node: string;
  /** Its rate. */
  hz: number;
  /** It rounds down to a multiple of this. */
  stepHz: number;
}

/** A stand-in regulator. It makes `minUv`, `minUv + stepUv` and so on, up to `maxUv`. */
export interface RegulatorInfo {
  name: string;
  /** The path of its node. */
  node: string;
  minUv: number;
  maxUv: number;
  stepUv: number;
  /** Its voltage. */
  uv: number;
  /** How fast the voltage moves. With 0 it takes no time. */
  rampUvPerUs: number;
  /** Present if neither the tree nor the script gives its limits, so that 0.5 V to 2 V was assumed. */
  assumed?: true;
}

/** An injected fault: `skip` writes pass, and the `times` after them fail. */
export interface Fault {
  skip: number;
  times: number;
}

function strikes(fault: Fault): boolean {
  if (fault.skip > 0) fault.skip--;
  else if (fault.times > 0) return fault.times-- > 0;
  return false;
}

export class Clock {
  readonly info: ClockInfo;
  fault: Fault = { skip: 0, times: 0 };

  constructor(info: ClockInfo) {
    this.info = info;
  }

  round(hz: number): number {
    return Math.max(this.info.stepHz, hz - (hz % this.info.stepHz));
  }

  set(journal: Journal, hz: number): Errno | null {
    const { name, hz: from } = this.info;
    const value = this.round(hz);
    if (value === from) return null;
    const errno = strikes(this.fault) ? 'EBUSY' : null;
    if (!errno) this.info.hz = value;
    journal.wrote({ target: name, what: 'set_rate', value, errno }, from, 'stand-in-clock', () =>
      errno
        ? `The clock ${name} fails to go to ${hertz(value)}, and stays at ${hertz(from)}.`
        : `The clock ${name} goes from ${hertz(from)} to ${hertz(value)}.`,
    );
    return errno;
  }
}

export class Regulator {
  readonly info: RegulatorInfo;
  fault: Fault = { skip: 0, times: 0 };
  /** How often it was switched on, less how often off. */
  users: number = 0;

  constructor(info: RegulatorInfo) {
    this.info = info;
  }

  /** The lowest voltage that it can make in a range. */
  lowestIn(low: number, high: number): number | undefined {
    const { minUv, maxUv, stepUv } = this.info;
    const uv = low <= minUv ? minUv : minUv + Math.ceil((low - minUv) / stepUv) * stepUv;
    return uv <= Math.min(high, maxUv) ? uv : undefined;
  }

  set(journal: Journal, value: number): Errno | null {
    const { name, uv: from } = this.info;
    const errno = strikes(this.fault) ? 'EIO' : null;
    if (!errno) this.info.uv = value;
    journal.wrote({ target: name, what: 'set_voltage', value, errno }, from, 'stand-in-regulator', () => {
      if (errno) return `The regulator ${name} fails to go to ${volts(value)}, and stays at ${volts(from)}.`;
      if (value === from) return `The regulator ${name} is set to ${volts(value)}, where it already was.`;
      return `The regulator ${name} goes from ${volts(from)} to ${volts(value)}.`;
    });
    return errno;
  }

  switch(journal: Journal, on: boolean): void {
    if (!on && this.users === 0) return journal.backtrace('_regulator_disable');
    this.users += on ? 1 : -1;
    if (this.users !== Number(on)) return;
    const { name } = this.info;
    const write = { target: name, what: 'set_enabled', value: Number(on), errno: null } as const;
    const text = (): string => `The regulator ${name} is switched ${on ? 'on' : 'off'}.`;
    journal.wrote(write, Number(!on), 'stand-in-regulator', text);
  }
}

/** A table's handle on a regulator, which remembers the range that it last asked for. */
export class Consumer {
  readonly name: string;
  readonly regulator: Regulator;
  readonly #journal: Journal;
  /** Whether the kernel's own regulator core stands in between, with its messages and its checks. */
  readonly #hasCore: boolean;
  #range: [number, number] = [0, 0];

  constructor(name: string, regulator: Regulator, journal: Journal, hasCore: boolean) {
    this.name = name;
    this.regulator = regulator;
    this.#journal = journal;
    this.#hasCore = hasCore;
  }

  /** Asks for the target or more; failing that, for anything that the OPP allows. */
  apply({ uv, minUv, maxUv }: Supply): Errno | null {
    return this.#request(uv, maxUv) && this.#request(minUv, maxUv);
  }

  #request(low: number, high: number): Errno | null {
    if (low === this.#range[0] && high === this.#range[1]) return null;
    const { minUv, maxUv } = this.regulator.info;
    if (minUv === maxUv) {
      if (low > minUv || high < minUv)
        return this.#refuse('EPERM', low, high, 'voltage operation not allowed');
      this.#range = [low, high];
      return null;
    }
    if (low > high && this.#hasCore) {
      this.#journal.crash(`The regulator is asked for at least ${volts(low)} and at most ${volts(high)}`);
    }
    const [from, to] = [Math.max(low, minUv), Math.min(high, maxUv)];
    if (from > to) return this.#refuse('EINVAL', low, high, `unsupportable voltage range: ${from}-${to}uV`);
    const uv = this.regulator.lowestIn(from, to);
    if (uv === undefined) return this.#refuse('EINVAL', low, high);
    const errno = this.regulator.set(this.#journal, uv);
    if (!errno) this.#range = [from, to];
    return errno;
  }

  #refuse(errno: Errno, low: number, high: number, message?: string): Errno {
    const { name } = this.regulator.info;
    if (message && this.#hasCore) this.#journal.error(`${name}: ${message}`);
    const text = (): string =>
      `The regulator ${name} cannot make ${voltRange(low, high)}, and answers ${errno}.`;
    this.#journal.say('stand-in-regulator', 'warning', text);
    return errno;
  }
}
