import { named } from '../../engines/xfs/attempt.ts';
import { BIND_WORDS, FLAG_WORDS_BY_NAME, KEPT_WORDS, keptFor } from '../../engines/xfs/flags.ts';
import { keyAndValue, OPTIONS_BY_NAME, takesValue } from '../../engines/xfs/options.ts';
import { readSize } from '../../engines/xfs/values.ts';
import { closest } from '../../text/spelling.ts';

/** What a word was probably meant to be. With no words, it is best left out. */
export interface Slip {
  text: string;
  words: string[];
}

const FOREIGN: readonly [keys: string, text: string][] = [
  ['errors', 'It is an option of ext4. XFS always shuts down after a serious error.'],
  [
    'acl user_xattr xattr',
    'It is an option of ext4. XFS has ACLs and extended attributes without being asked.',
  ],
  [
    'noacl nouser_xattr data commit journal_checksum journal_async_commit nodelalloc delalloc nobh bh stripe usrjquota grpjquota jqfmt resuid resgid auto_da_alloc noauto_da_alloc init_itable noinit_itable dioread_nolock orlov',
    'It is an option of ext4, which XFS does not share.',
  ],
  [
    'compress compress-force subvol subvolid ssd nossd ssd_spread space_cache autodefrag nodatacow nodatasum degraded',
    'It is an option of Btrfs.',
  ],
  [
    'uid gid umask dmask fmask iocharset utf8 codepage shortname flush',
    'It is for file systems without owners, such as FAT. On XFS, use chown and chmod.',
  ],
  ['size mode nr_inodes', 'It is an option of tmpfs.'],
  ['hard soft intr nolock vers nfsvers rsize wsize timeo retrans bg', 'It is an option of NFS.'],
  [
    'nobootwait bootwait optional',
    'Only the boot scripts of old Ubuntu releases knew it. The word now is “nofail”.',
  ],
  [
    'su sw agcount crc reflink ftype finobt bigtime',
    'It is an option of mkfs.xfs, and is fixed when the file system is made.',
  ],
];

const FOREIGN_BY_KEY: ReadonlyMap<string, string> = new Map(
  FOREIGN.flatMap(([keys, text]) => keys.split(' ').map((key) => [key, text] as const)),
);
const REPLACEMENTS: ReadonlyMap<string, string> = new Map([
  ['biosize', 'allocsize'],
  ['nobootwait', 'nofail'],
  ['optional', 'nofail'],
  ['noload', 'norecovery'],
]);

const NAMES: readonly string[] = [
  ...KEPT_WORDS.flatMap(({ names }) =>
    names.filter((name) => !name.endsWith('-')).map((name) => name.replace('=', '')),
  ),
  ...FLAG_WORDS_BY_NAME.keys(),
  ...OPTIONS_BY_NAME.keys(),
];

const isKnown = (word: string): boolean =>
  NAMES.includes(keyAndValue(word)[0]) || keptFor(word) !== undefined;

/** Short words are all near one another, so they are never taken for slips. */
const nearest = (key: string): string | undefined =>
  NAMES.find((name) => name === key.toLowerCase()) ?? (key.length > 3 ? closest(key, NAMES) : undefined);

/** Whether a word is a mount option of any file system, or close to one. */
export function isFamiliar(word: string): boolean {
  const [key] = keyAndValue(word);
  return (
    isKnown(word) ||
    FOREIGN_BY_KEY.has(key) ||
    REPLACEMENTS.has(key) ||
    (key.length > 5 && nearest(key) !== undefined)
  );
}

const joined = (key: string, value: string | undefined): string =>
  value === undefined ? key : `${key}=${value}`;
const meant = (word: string, why: string = ''): Slip => ({
  text: `${why} Did you mean ${named(word)}?`.trim(),
  words: [word],
});

function wrongSeparator(word: string): Slip | undefined {
  const [, key, value] = /^([a-z]+)(?::|\s*=\s*|[ -])?(\d\w*|\/\S*)$/.exec(word.trim()) ?? [];
  const option = OPTIONS_BY_NAME.get(key);
  if (option && takesValue(option) && word !== `${key}=${value}`)
    return meant(`${key}=${value}`, 'A value follows an equals sign, with no spaces.');
  const words = word.split(/[\s;:.|+，、"']+/).filter(Boolean);
  if (words.length === 0 || words[0] === word || !words.every(isFamiliar)) return undefined;
  return { text: 'Options are parted by commas alone, with no spaces or quotes.', words };
}

function valueOnSwitch(key: string, value: string): Slip | undefined {
  const option = OPTIONS_BY_NAME.get(key);
  if (option ? takesValue(option) : !isKnown(key)) return undefined;
  if (!/^(0|no|off|false|none|never)$/i.test(value)) return meant(key);
  const opposite = key.startsWith('no') ? key.slice(2) : `no${key}`;
  const why = 'A switch is not turned off by a value.';
  return NAMES.includes(opposite)
    ? meant(opposite, why)
    : { text: `${why} It is off unless it is given.`, words: [] };
}

const inShortForm = (bytes: number): string =>
  bytes >= 2 ** 30 ? `${bytes / 2 ** 30}g` : bytes >= 2 ** 20 ? `${bytes / 2 ** 20}m` : `${bytes / 2 ** 10}k`;

const SIZE_EXPONENTS: ReadonlyMap<string, [lowest: number, highest: number]> = new Map([
  ['allocsize', [12, 30]],
  ['logbsize', [14, 18]],
]);

function wrongValue(key: string, value: string): Slip | undefined {
  if (key === 'logbufs' && /^\d+$/.test(value))
    return meant(`logbufs=${Math.min(8, Math.max(2, Number(value)))}`);
  const exponents = SIZE_EXPONENTS.get(key);
  const size = readSize(value.replace(/i?b$/i, ''))?.meant;
  if (!exponents || !size || size < 0) return undefined;
  const [lowest, highest] = exponents;
  // A bare number this small was meant as KiB.
  const bytes = size <= 1024 && /^\d+$/.test(value) ? size * 1024 : size;
  return meant(
    `${key}=${inShortForm(2 ** Math.min(highest, Math.max(lowest, Math.round(Math.log2(bytes)))))}`,
  );
}

function guess(word: string): Slip | undefined {
  const [key, value] = keyAndValue(word);
  const foreign = FOREIGN_BY_KEY.get(key);
  const replacement = REPLACEMENTS.get(key);
  if (foreign) return { text: foreign, words: replacement ? [replacement] : [] };
  if (replacement) return meant(joined(replacement, value));
  if (/^\d+$/.test(word))
    return { text: 'This is a number of the fifth field, so the options are missing.', words: [] };
  const separator = wrongSeparator(word);
  if (separator) return separator;
  if (NAMES.includes(key))
    return value === undefined ? undefined : (valueOnSwitch(key, value) ?? wrongValue(key, value));
  const name = nearest(key);
  if (name)
    return meant(joined(name, value), name === key.toLowerCase() ? 'Options are written in lower case.' : '');
  const first = NAMES.find(
    (known) => known.length > 3 && word.startsWith(known) && isKnown(word.slice(known.length)),
  );
  return first === undefined
    ? undefined
    : { text: 'A comma is missing.', words: [first, word.slice(first.length)] };
}

/** The likely intent of a word that was refused, or that does something other than it says. */
export function slipIn(word: string): Slip | undefined {
  const slip = guess(word);
  const isUseless = slip?.words.some(
    (other) => other === word || other === 'remount' || BIND_WORDS.includes(other),
  );
  return isUseless ? undefined : slip;
}
