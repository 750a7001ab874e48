import { SYSCTL_PREFIX } from '../../engines/xfs/sysctl/table.ts';
import type { Place } from '../../text/errors.ts';
import { splitCommand } from '../../text/shell.ts';
import { type Item, type MountItem, STAND_IN_TARGET } from './items.ts';

/** `$ `, `user@host:~$ `, `[root@host ~]# `, `host:~ # `, `bash-5.2# ` and the like. A lone `#` is a comment. */
const PROMPT =
  /^(?:[$%❯➜>]|(?:\([\w.-]+\) )?(?:\[[^\]]{1,200}\]|[\w.-]{1,64}@[\w.-]{1,200}(?:[: ][^\s$#%]{0,200})?|[\w.-]{1,64}:[~/][^\s$#]{0,200}|[a-z]{0,4}sh-[\d.]{1,8}|[~/]) ?[$#%>])(?:\s+|$)/;
const PROGRAM =
  /^(?:sudo\s+(?:-\w+\s+)?)?(?:\/(?:usr\/)?s?bin\/)?(mount|sysctl|echo|xfs_info|mkfs\.xfs|cat|grep|findmnt)(?:\s|$)/;

const LONG_DASH = /^[–—−]/;

/** The command on a line of a terminal, without its prompt. Undefined if the line is not one. */
export function commandOn(line: string): string | undefined {
  const prompt = PROMPT.exec(line)?.[0];
  return prompt !== undefined ? line.slice(prompt.length) : PROGRAM.test(line) ? line : undefined;
}

const forShell = (word: string): string =>
  /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

const SAME_AS_OPTION: ReadonlyMap<string, string> = new Map([
  ['-r', 'ro'],
  ['--read-only', 'ro'],
  ['-w', 'rw'],
  ['--rw', 'rw'],
  ['--read-write', 'rw'],
  ['-B', 'bind'],
  ['--bind', 'bind'],
  ['-R', 'rbind'],
  ['--rbind', 'rbind'],
  ['-M', 'move'],
  ['--move', 'move'],
]);

const LONG_NAMES: ReadonlyMap<string, string> = new Map([
  ['--options', '-o'],
  ['--types', '-t'],
  ['--label', '-L'],
  ['--uuid', '-U'],
  ['--source', '--source'],
  ['--target', '--target'],
]);

/** Spells out `-vro X`, `-oX` and `--options=X` as separate short arguments. */
function spelledOut(word: string): string[] {
  const [, letters, last, rest] = /^-([a-np-su-zBMR]*)([otLU]?)(.*)$/s.exec(word) ?? [];
  if (letters === undefined) return [word];
  if (!word.startsWith('--'))
    return [...[...letters, ...last].map((letter) => `-${letter}`), ...(last && rest ? [rest] : [])];
  const [name, ...value] = word.split('=');
  return [
    LONG_NAMES.get(name) ?? name,
    ...(LONG_NAMES.has(name) && value.length > 0 ? [value.join('=')] : []),
  ];
}

function readMount(program: string, words: string[], place: Place): Item[] {
  const options: string[] = [];
  const paths: string[] = [];
  let type: string | undefined;
  const queue = words.flatMap(spelledOut);
  for (let at = 0; at < queue.length; at++) {
    const word = queue[at];
    const option = SAME_AS_OPTION.get(word);
    if (option) options.push(option);
    else if (word === '-o') options.push(queue[++at] ?? '');
    else if (word === '-t') type = queue[++at];
    else if (word === '-L' || word === '-U')
      paths.unshift(`${word === '-L' ? 'LABEL' : 'UUID'}=${queue[++at] ?? ''}`);
    else if (!word.startsWith('-')) paths.push(word);
  }
  if (options.length === 0 && paths.length < 2) return [];

  const stray = paths.splice(0, Math.max(0, paths.length - 2));
  const rewrite = (others: string): string =>
    [program, ...[...(type ? ['-t', type] : []), '-o', others, ...paths].map(forShell)].join(' ');
  const item: MountItem = {
    kind: 'mount',
    form: 'command',
    place,
    rewrite,
    source: paths.at(-2),
    target: paths.at(-1) ?? STAND_IN_TARGET,
    type: type === undefined || type === 'auto' ? 'xfs' : type,
    options: options.join(','),
  };
  if (stray.length === 0) return [item];
  const meant = stray.some((word) => word.startsWith('/'))
    ? undefined
    : { ...item, options: [...options, ...stray].join(',').replace(/,+/g, ',') };
  const reason =
    'mount(8) takes a device and a mount point, and this command has more. A space after -o ends the options.';
  return [{ kind: 'problem', place, text: [program, ...words].join(' '), reason, meant }];
}

/** What a command asks for. Commands that only print give nothing. */
export function readCommand(command: string, place: Place): Item[] {
  const [start, program] = PROGRAM.exec(command) ?? [];
  if (start === undefined) return [];
  const { words } = splitCommand(command, start.length);
  if (program === 'mount' && words.some((word) => LONG_DASH.test(word))) {
    const [meant] = readMount(
      start.trim(),
      words.map((word) => word.replace(LONG_DASH, word.length > 2 ? '--' : '-')),
      place,
    );
    const reason = 'This command has a long dash where mount(8) needs a hyphen. Web pages often do that.';
    return [
      { kind: 'problem', place, text: command, reason, meant: meant?.kind === 'mount' ? meant : undefined },
    ];
  }
  if (program === 'mount') return readMount(start.trim(), words, place);
  if (program === 'sysctl')
    return words.filter((word) => /^\w+[./].*=/.test(word)).map((text) => ({ kind: 'sysctl', place, text }));
  const name = program === 'echo' ? /\/proc\/sys\/fs\/xfs\/(\w+)/.exec(command)?.[1] : undefined;
  return name ? [{ kind: 'sysctl', place, text: `${SYSCTL_PREFIX}${name} = ${words.join(' ')}` }] : [];
}
