import { splitOptions } from '../../engines/xfs/flags.ts';
import { parseXfsInfo } from '../../engines/xfs/index.ts';
import { INFO_HEADING } from '../../engines/xfs/xfs-info.ts';
import { InputError, type Place } from '../../text/errors.ts';
import { grouped, shortened } from '../../text/phrases.ts';
import { commandOn, readCommand } from './command.ts';
import { looksLikeFstab, readEntry, readListing } from './fstab-line.ts';
import { bareOptions, type InfoItem, type Item, type Problem } from './items.ts';
import { isFamiliar } from './slips.ts';

/** The kernel takes one page of options, and a corrected line may be a little longer than its original. */
const LONGEST_LINE = 3500;
const MOST_OPTIONS = 64;

const SYSCTL_LINE = /^-?(?:fs[./]xfs[./]|(?:abi|debug|dev|fs|kernel|net|sunrpc|user|vm)[./][^\s=]+\s*=)/;
/** What mkfs.xfs prints around its geometry. */
const MKFS_CHATTER = /^(?:V4 filesystems are deprecated|Discarding blocks|log stripe unit)/;

const problem = (text: string, reason: string, place: Place): Problem => ({
  kind: 'problem',
  place,
  text,
  reason,
});

function looksLikeOptions(line: string): boolean {
  const pieces = line.split(/[\s,;]+/).filter(Boolean);
  if (pieces.length > 2 * MOST_OPTIONS) return false;
  const familiar = pieces.filter(isFamiliar).length;
  // Where spaces part the words, it could be prose.
  return /[^\s,;]\s+[^\s,;]/.test(line)
    ? familiar === pieces.length
    : familiar > 0 && familiar * 4 >= pieces.length;
}

function readLine(line: string, place: Place): Item[] {
  if (line.length > LONGEST_LINE) {
    return [
      problem(
        shortened(line),
        `This line is longer than ${grouped(LONGEST_LINE)} characters, the most that is read.`,
        place,
      ),
    ];
  }
  const command = commandOn(line);
  if (command !== undefined) return readCommand(command, place);
  if (SYSCTL_LINE.test(line)) return [{ kind: 'sysctl', place, text: line }];
  const listed = readListing(line, place);
  if (listed) return [listed];
  if (looksLikeFstab(line)) return [readEntry(line, place)];
  const options = line
    .replace(/^(?:-o\s*|Options=|rootflags=)|(?<=\S)\s+\d\s+\d$/g, '')
    .replace(/^(["'(])(.*)["')]$/, '$2');
  if (looksLikeOptions(options)) return [bareOptions(options, place)];
  return [
    problem(
      line,
      'This is not a line of an fstab, a mount command, a list of options or a sysctl setting.',
      place,
    ),
  ];
}

function withinLimit(item: Item): Item {
  const mount = item.kind === 'mount' ? item : item.kind === 'problem' ? item.meant : undefined;
  if (!mount || (mount.options.length <= LONGEST_LINE && splitOptions(mount.options).length <= MOST_OPTIONS))
    return item;
  return problem(
    shortened(mount.options),
    `This line has more options than are judged: ${MOST_OPTIONS}, in ${grouped(LONGEST_LINE)} characters.`,
    item.place,
  );
}

function readInfo(lines: string[], above: string, place: Place): InfoItem | Problem {
  const after = (section: string): string | undefined =>
    lines.map((line) => INFO_HEADING.exec(line)).find((match) => match?.[1] === section)?.[2];
  const names = [after('meta-data'), /xfs_info\s+(\S+)/.exec(above)?.[1]].filter(
    (name) => name !== undefined,
  );
  try {
    return {
      kind: 'info',
      place,
      geometry: parseXfsInfo(lines.join('\n')),
      names,
      logdev: after('log'),
      rtdev: after('realtime'),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return problem(shortened(lines[0]), `The disk is not taken from here, because ${error.reason}`, place);
  }
}

function endOfInfo(lines: string[], start: number): number {
  const continues = (line: string): boolean =>
    line === '' ||
    line.startsWith('=') ||
    (INFO_HEADING.test(line) && line.includes('size=') && !line.startsWith('meta-data')) ||
    line.startsWith('realtime ');
  let end = start + 1;
  while (end < lines.length && continues(lines[end])) end++;
  return end;
}

const isComment = (line: string): boolean => line.startsWith('#') || line.startsWith(';');

/** Sorts the lines of a file into what they are, and stops once it has `most` items. */
export function readItems(text: string, file: string, most: number): Item[] {
  const lines = text.split('\n').map((line) => line.trim());
  const items: Item[] = [];
  const rootCommands: Item[] = [];
  let above = '';
  for (let at = 0; at < lines.length && items.length < most; at++) {
    let line = lines[at];
    if (line === '' || MKFS_CHATTER.test(line)) continue;
    const place = { file, line: at + 1 };
    if (line.startsWith('meta-data')) {
      const end = endOfInfo(lines, at);
      items.push(readInfo(lines.slice(at, end), above, place));
      at = end - 1;
    } else {
      const unprompted = line.replace(/^#\s*/, '');
      const isCommand = line.length <= LONGEST_LINE && commandOn(unprompted) !== undefined;
      while (
        isCommand &&
        !isComment(line) &&
        line.endsWith('\\') &&
        line.length <= LONGEST_LINE &&
        at + 1 < lines.length
      ) {
        line = `${line.slice(0, -1).trimEnd()}${line.endsWith(' \\') ? ' ' : ''}${lines[++at]}`;
      }
      if (!isComment(line)) items.push(...readLine(line, place));
      else if (isCommand && rootCommands.length < most) rootCommands.push(...readCommand(unprompted, place));
    }
    above = line;
  }
  return withFstabOptions(settleDoubts(items, rootCommands)).map(withinLimit);
}

/** Two kinds of line mean one thing in a file and another on their own. */
function settleDoubts(items: Item[], rootCommands: Item[]): Item[] {
  // `# mount …` is a comment in a file, and otherwise a command at root's prompt.
  if (items.every(({ kind }) => kind === 'info' || kind === 'problem')) return items.concat(rootCommands);
  if (!items.some((item) => item.kind === 'mount' && item.form === 'fstab')) return items;
  return items.map((item) =>
    item.kind === 'mount' && item.form === 'options'
      ? problem(
          item.options,
          'These options stand on a line of their own. Was the line above wrapped? mount(8) cannot use this line.',
          item.place,
        )
      : item,
  );
}

/** A command that gives only a mount point starts from the fstab's line for it, if that was pasted too. */
function withFstabOptions(items: Item[]): Item[] {
  const entries = items.filter((item) => item.kind === 'mount').filter(({ form }) => form === 'fstab');
  const byTarget = new Map(entries.reverse().map((entry) => [entry.target, entry]));
  return items.map((item) => {
    const entry =
      item.kind === 'mount' && item.form === 'command' && !item.source && byTarget.get(item.target);
    if (!entry) return item;
    // A correction goes to the command, unless it has to change what the fstab says.
    const rewrite = (options: string): string => {
      const words = splitOptions(options);
      const kept = splitOptions(entry.options).every((word) => words.includes(word));
      const rest = words.filter((word) => !splitOptions(kept ? entry.options : item.options).includes(word));
      return (kept ? item : entry).rewrite(rest.join(',') || 'defaults');
    };
    return {
      ...item,
      source: entry.source,
      type: entry.type,
      options: `${entry.options},${item.options}`,
      rewrite,
    };
  });
}
