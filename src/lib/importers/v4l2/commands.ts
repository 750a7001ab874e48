import { argumentsOf } from '../../engines/v4l2/ctl/invocation.ts';
import { LONGEST_LINE } from '../../engines/v4l2/ctl/terminal.ts';
import { describePlace, InputError, type Place } from '../../text/errors.ts';
import { counted, grouped } from '../../text/phrases.ts';
import { splitCommand } from '../../text/shell.ts';
import type { InputFile } from '../importer.ts';

export interface Command {
  text: string;
  place: Place;
}

interface Line extends Command {
  /** Whether it starts with `#`, which is a comment in a script and root's prompt in a transcript. */
  isHashed: boolean;
}

const MOST_COMMANDS = 1000;
const PROMPT =
  /^(?:\[[^\]]{1,100}\]|[\w.-]{1,40}@[\w.-]{1,60}[: ][^\s$#%]{0,200} ?|[~/][^\s$#]{0,200} )?[$#%>]\s+/;

/** Colours and the like, which a saved terminal session has around its prompts. */
const TERMINAL_CODE = /(?![\t\n])\p{Cc}\[[\d;?]{0,40}[A-Za-z]/gu;

/** What a blog's typography makes of `-` and `--`. */
const LONG_DASH = /(?<=\s)[–—−]-?(\w)(?=([\w-]?))/g;

/** The lines that are not blank, with those that end in a backslash joined to the next. */
function* linesOf({ name, text = '' }: InputFile): Generator<Line> {
  const rows = text.replace(TERMINAL_CODE, '').split('\n');
  for (let at = 0; at < rows.length; at++) {
    const place = { file: name, line: at + 1 };
    const parts = [rows[at].trim()];
    const isHashed = parts[0].startsWith('#');
    while (parts[parts.length - 1].endsWith('\\') && at + 1 < rows.length) {
      parts[parts.length - 1] = parts[parts.length - 1].slice(0, -1);
      parts.push(rows[++at].trimEnd().replace(/^(> )?\s+|^> /, ' '));
    }
    if (parts.length > 1 || parts[0] !== '')
      yield { text: parts.join('').replace(PROMPT, ''), place, isHashed };
  }
}

function commandsOn({ text: typed, place }: Line, note: (what: string) => void): Command[] {
  const text = typed.replace(LONG_DASH, (_, first, second) => (second ? '--' : '-') + first);
  const found: Command[] = [];
  for (let start = 0; start < text.length && text[start] !== '#' && found.length <= MOST_COMMANDS;) {
    const { words, end, unclosed } = splitCommand(text, start);
    if (argumentsOf(words)) {
      if (unclosed) throw new InputError(`the quote ${unclosed} is never closed.`, place);
      const command = text.slice(start, end).trim();
      if (command.length > LONGEST_LINE)
        throw new InputError(`this command is over the limit of ${grouped(LONGEST_LINE)} characters.`, place);
      if (/^\s?(\d?>|\|(?!\|)|<)/.test(text.slice(end, end + 3)))
        note('pipes and redirections are left out, so all output is shown.');
      if (/^(&&|\|\|)/.test(text.slice(end, end + 2)))
        note('every command runs, whatever the status of the one before.');
      if (/\$[\w{(]|`/.test(command)) note('shell variables are not expanded. Put in their values.');
      if (text !== typed) note('a long dash was read as - or --. The real tool would not do that.');
      found.push({ text: command, place });
    }
    start = text[end] === '#' ? end : end + 1;
  }
  return found;
}

/** The `v4l2-ctl` commands in a script or a terminal's transcript, and what was passed over to get them. */
export function findCommands(files: readonly InputFile[]): { commands: Command[]; notes: string[] } {
  const notes = new Map<string, string>();
  const mentions: Line[] = [];
  let others = 0;
  for (const file of files) {
    for (const line of linesOf(file)) {
      if (line.text.includes('v4l2-ctl')) mentions.push(line);
      else if (!line.isHashed) others++;
    }
  }

  const isScript = mentions.some(({ isHashed }) => !isHashed);
  const commands: Command[] = [];
  for (const line of mentions) {
    if (isScript && line.isHashed) continue;
    const found = commandsOn(
      line,
      (what) => notes.has(what) || notes.set(what, `${describePlace(line.place)}: ${what}`),
    );
    if (found.length === 0 && !line.isHashed) others++;
    if (commands.push(...found) > MOST_COMMANDS) {
      throw new InputError(
        `there are more than ${grouped(MOST_COMMANDS)} commands, which is the limit.`,
        line.place,
      );
    }
  }
  if (commands.length === 0) {
    throw new InputError(
      'v4l2-ctl is named here, but no command starts with it. Try: v4l2-ctl -d /dev/radio1 --get-modulator',
      mentions[0]?.place,
    );
  }
  const skipped = others > 0 ? [`Passed over: ${counted(others, 'line')} with no v4l2-ctl command.`] : [];
  return { commands, notes: [...notes.values(), ...skipped] };
}
