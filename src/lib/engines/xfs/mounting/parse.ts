import { named, type Finding, type Findings, refusal, type Word } from '../attempt.ts';
import { QUOTA_TYPES } from '../disk.ts';
import { FILE_SYSTEM_FLAGS, FLAG_WORDS_BY_NAME } from '../flags.ts';
import type { Traits } from '../kernels.ts';
import type { Settings } from '../machine.ts';
import { type Effect, keyAndValue, type MountOption, OPTIONS_BY_NAME, takesValue } from '../options.ts';
import type { Rule } from '../rules.ts';
import { inBytes } from '../units.ts';
import { lowestSetBit, readDecimal, readSize, readUnsigned } from '../values.ts';
import type { Call } from './call.ts';

type Complaint = 'unknown' | 'missing' | 'malformed';

interface Parser {
  readNumber: (text: string) => number | undefined;
  numbers: string;
  complain: Record<Complaint, (key: string) => Pick<Finding, 'logs' | 'logsBare'>>;
}

const badValue = (key: string): Pick<Finding, 'logsBare'> => ({ logsBare: [`xfs: Bad value for '${key}'`] });

const PARSERS: Record<Traits['parser'], Parser> = {
  own: {
    readNumber: readDecimal,
    numbers: 'a decimal number within 32 bits',
    complain: {
      unknown: (key) => ({
        logs: [key === 'mtpt' ? 'mtpt option not allowed on this system' : `unknown mount option [${key}].`],
      }),
      missing: (key) => ({ logs: [`${key} option requires an argument`] }),
      malformed: () => ({}),
    },
  },
  shared: {
    readNumber: readUnsigned,
    numbers: 'a number within 32 bits, with no minus sign or unit',
    complain: {
      unknown: (key) => ({ logsBare: [`xfs: Unknown parameter '${key}'`] }),
      missing: badValue,
      malformed: badValue,
    },
  },
};

const DAX_MODES: readonly Settings['dax'][] = ['always', 'never', 'inode'];

/** Reads the data string from left to right into the settings that the call asks for. */
export function* parse(call: Call): Findings {
  for (const word of call.words) {
    // mount(8) keeps a quoted comma inside its word, but the kernel splits at every one.
    for (const piece of word.text.split(',')) {
      if (piece !== '') yield* parseOne(call, word, ...keyAndValue(piece));
    }
  }
}

function* parseOne(call: Call, word: Word, key: string, value: string | undefined): Findings {
  const { kernel } = call.machine;
  const taken = kernel.parser === 'shared' ? takenByCommonCode(call, word, key, value) : undefined;
  if (taken) return yield taken;

  const option = OPTIONS_BY_NAME.get(key);
  if (!option?.effect || option.status[kernel.version] === 'absent') {
    return yield { ...unknown(word, key, option), ...PARSERS[kernel.parser].complain.unknown(key) };
  }
  const finding = takesValue(option)
    ? readValue(call, word, option, option.effect, value)
    : readSwitch(call, word, option, option.effect, value);
  yield finding;
  yield* call.attempt.claim(option.effect.setting, word);
  for (const setting of cancelledBy(kernel, option.effect)) yield* call.attempt.claim(setting, word, false);
}

function cancelledBy(kernel: Traits, { setting }: Effect): readonly string[] {
  if (setting === 'noquota') return QUOTA_TYPES;
  return setting === 'noattr2' && kernel.noattr2ChangesDisk ? ['attr2'] : [];
}

/** The shared parser acts on a few words before it asks XFS. */
function takenByCommonCode(
  { asked }: Call,
  word: Word,
  key: string,
  value: string | undefined,
): Finding | undefined {
  const about = [word];
  if (key === '') {
    return {
      rule: 'unknown-option',
      text: `${named(word.text)} has no name, so it is skipped.`,
      about,
      verdict: 'ignored',
    };
  }
  if (key === 'source') {
    const logsBare = [value === undefined ? 'Non-string source' : 'Multiple sources'];
    return {
      ...refusal('flag-in-data', 'The call names its device already, so “source” is refused.', [], about),
      logsBare,
    };
  }
  const flagWord = FLAG_WORDS_BY_NAME.get(key);
  if (!flagWord || !FILE_SYSTEM_FLAGS.includes(flagWord.flags[0])) return undefined;
  const [flag] = flagWord.flags;
  if (flagWord.action === 'set') asked.flags.add(flag);
  else asked.flags.delete(flag);
  const despite = value === undefined ? '' : ', whatever its value says';
  const text = `The kernel’s common code finds ${named(word.text)} in the data, and ${flagWord.action}s the file system’s ${flag} flag${despite}.`;
  return { rule: 'flag-in-data', text, about, verdict: value === undefined ? 'accepted' : 'altered' };
}

function unknown(word: Word, key: string, option: MountOption | undefined): Finding {
  if (!option) {
    return refusal(
      'unknown-option',
      `XFS has no option ${named(key)}, and one unknown word ends the call.`,
      [],
      [word],
    );
  }
  const history = option.effect
    ? `${named(key)} was removed after Linux 4.4`
    : `${named(key)} was removed in Linux 4.0`;
  return refusal('removed-option', `${history}, so it is refused like any unknown word.`, [], [word]);
}

function accepted({ machine }: Call, word: Word, { name, does, status }: MountOption): Finding {
  const text = `XFS takes ${named(word.text)}, which ${does}`;
  if (status[machine.kernel.version] === 'current') {
    return { rule: 'option-accepted', text: `${text}.`, about: [word], verdict: 'accepted' };
  }
  return {
    rule: 'deprecated-option',
    text: `${text}, but warns that it is deprecated: a later kernel may refuse it.`,
    logsBare: [`XFS: ${name} mount option is deprecated.`],
    about: [word],
    verdict: 'deprecated',
  };
}

const altered = (rule: Rule, word: Word, text: string): Finding => ({
  rule,
  text,
  about: [word],
  verdict: 'altered',
});

function readSwitch(
  call: Call,
  word: Word,
  option: MountOption,
  effect: Effect,
  value: string | undefined,
): Finding {
  const { kernel } = call.machine;
  const { settings } = call.asked;
  if (effect.kind === 'dax' && kernel.hasDaxModes) {
    const mode = DAX_MODES.find((known) => known === (value ?? 'always'));
    if (!mode)
      return {
        ...refusal('value-syntax', '“dax” takes only always, never or inode as its value.', [], [word]),
        ...badValue('dax'),
      };
    settings.dax = mode;
    return accepted(call, word, option);
  }
  if (value !== undefined && kernel.parser === 'shared') {
    const text = `${named(option.name)} is a switch, and Linux ${kernel.version} refuses a value on a switch.`;
    return {
      ...refusal('switch-with-value', text, [], [word]),
      logsBare: [`xfs: Unexpected value for '${option.name}'`],
    };
  }

  if (effect.kind === 'dax') settings.dax = 'always';
  else if (effect.kind === 'noquota') settings.quota = {};
  else if (effect.kind === 'quota') settings.quota[effect.setting] = effect.limits;
  else if (effect.kind === 'switch') settings.switches[effect.on ? 'add' : 'delete'](effect.setting);
  if (effect.setting === 'noattr2' && kernel.noattr2ChangesDisk) settings.switches.delete('attr2');

  if (value === undefined) return accepted(call, word, option);
  const text = `Linux ${kernel.version} ignores the value of a switch, so ${named(word.text)} means plain ${named(option.name)}.`;
  return altered('switch-with-value', word, text);
}

function readValue(
  call: Call,
  word: Word,
  option: MountOption,
  effect: Effect,
  value: string | undefined,
): Finding {
  const { kernel } = call.machine;
  const { settings } = call.asked;
  const { readNumber, numbers, complain } = PARSERS[kernel.parser];
  const needs = (what: string): Finding =>
    refusal('value-syntax', `${named(word.text)} is refused: ${option.name} needs ${what}.`, [], [word]);
  if (!value) return { ...needs('a value after an equals sign'), ...complain.missing(option.name) };

  if (effect.kind === 'path') {
    settings[effect.setting] = value;
  } else if (effect.kind === 'number') {
    const number = readNumber(value);
    if (number === undefined) return { ...needs(numbers), ...complain.malformed(option.name) };
    settings[effect.setting] = number;
    if (number !== Number(value)) {
      const why = number < 0 ? 'it wraps to 32 signed bits' : 'a leading 0 means octal';
      return altered('value-syntax', word, `${named(word.text)} is read as ${number}, because ${why}.`);
    }
  } else {
    const size = readSize(value);
    if (!size)
      return needs('a decimal number with at most one of k, m or g after it. The log does not say so');
    if (effect.setting === 'allocsize') return keepExponent(call, word, size) ?? accepted(call, word, option);
    settings.logbsize = size.held;
    if (size.held !== size.meant) {
      return altered(
        'value-syntax',
        word,
        `${named(word.text)} does not fit in 32 bits, and wraps to ${inBytes(size.held)}.`,
      );
    }
  }
  return accepted(call, word, option);
}

/** Stores an allocsize, and tells if that is not the size that was meant. */
function keepExponent(
  { machine, asked }: Call,
  word: Word,
  { meant, held }: { meant: number; held: number },
): Finding | undefined {
  const { kernel } = machine;
  const exponent = held === 0 ? kernel.exponentOfZero : lowestSetBit(held);
  const isUnset = exponent === 0 && kernel.parser === 'own';
  asked.settings.allocExponent = isUnset ? undefined : exponent;
  if (isUnset) {
    const text = `${named(word.text)} is an odd number of bytes, which Linux ${kernel.version} takes as no allocsize at all.`;
    return { ...altered('allocsize', word, text), verdict: 'ignored' };
  }
  if (held === 0 || meant === 2 ** exponent) return undefined;
  const text = `${named(word.text)} is not a power of two, and XFS keeps only its lowest set bit, so it means ${inBytes(2 ** exponent)}.`;
  return altered('allocsize', word, text);
}
