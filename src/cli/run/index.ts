import { runUnderWatchdog } from '../../node/watchdog.ts';
import { type Command, JSON_FLAG } from '../command.ts';
import { hasPassed, printTranscript } from './report.ts';
import { readSource } from './source.ts';

export const command: Command = {
  about: [
    'Runs a scenario in the same sandbox as the site, and prints its steps, console, kernel log and goals.',
    'FILE is a TypeScript script, a saved scenario or a text file with a link in it, or - for standard input. A script may import text files from its own folder. Put a LINK in quotes.',
    'Exits with 1 on a failed expect, an error, a limit or an unmet goal.',
  ],
  flags: [JSON_FLAG],

  async perform({ operands, flags }, terminal) {
    const source = await readSource(operands);
    const transcript = await runUnderWatchdog(source.scenario);
    const ok = hasPassed(transcript);
    if (flags.has('json')) {
      const { title, step = null } = source.scenario;
      terminal.out.json({ ok, title, step, ...transcript, problem: transcript.problem ?? null });
    } else {
      printTranscript(terminal, transcript, source);
    }
    return ok ? 0 : 1;
  },
};
