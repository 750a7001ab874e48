import { readFileSync } from 'node:fs';
import { InputError } from '../lib/text/errors.ts';
import { type Command, CommandLineError, parseArguments, unknown } from './command.ts';
import { printHelp, printOverview, PROGRAM } from './help.ts';
import { Printer, type Terminal } from './terminal.ts';

interface Listing {
  name: string;
  usage: string;
  summary: string;
  load(): Promise<{ command: Command }>;
}

/** The first is the default. */
const COMMANDS: Listing[] = [
  {
    name: 'serve',
    usage: 'serve [--port N]',
    summary: 'Serve the site to this machine. This is the default.',
    load: () => import('./serve/index.ts'),
  },
  {
    name: 'run',
    usage: 'run FILE|LINK [--json]',
    summary: 'Run a script, a saved scenario or a shared link.',
    load: () => import('./run/index.ts'),
  },
  {
    name: 'explain',
    usage: 'explain FILE… [--json]',
    summary: 'Say what the kernel makes of a device tree, an fstab or a v4l2-ctl line, and why.',
    load: () => import('./explain/index.ts'),
  },
];

function hasFlag(args: readonly string[], ...spellings: string[]): boolean {
  const end = args.indexOf('--');
  return args.slice(0, end < 0 ? undefined : end).some((arg) => spellings.includes(arg));
}

function version(): string {
  return JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')).version;
}

async function dispatch(args: readonly string[], terminal: Terminal): Promise<number> {
  if (args[0] === 'help') return dispatch([...args.slice(1), '--help'], terminal);
  // Switches may come before the command. Any other flag there belongs to the default command.
  const at = args.findIndex((arg) => !['--json', '--help', '-h'].includes(arg));
  const isNamed = at >= 0 && !args[at].startsWith('-');
  const names = COMMANDS.map(({ name }) => name);
  const listing = COMMANDS[isNamed ? names.indexOf(args[at]) : 0];
  if (!listing) throw unknown('command', args[at], names);

  if (hasFlag(args, '--version', '-v')) {
    if (hasFlag(args, '--json')) terminal.out.json({ version: version() });
    else terminal.out.line(version());
  } else if (hasFlag(args, '--help', '-h')) {
    const printer = hasFlag(args, '--json') ? terminal.err : terminal.out;
    if (isNamed) printHelp(printer, listing.usage, (await listing.load()).command);
    else printOverview(printer, COMMANDS);
  } else {
    const { command } = await listing.load();
    return command.perform(parseArguments(isNamed ? args.toSpliced(at, 1) : args, command.flags), terminal);
  }
  return 0;
}

function report(error: unknown, asJson: boolean, { out, err }: Terminal): number {
  const kind =
    error instanceof CommandLineError ? 'usage' : error instanceof InputError ? 'input' : 'internal';
  const message =
    kind === 'internal' ? `Kernel Playground itself failed: ${error}` : (error as Error).message;
  if (asJson) {
    out.json({ error: { kind, message, ...(error instanceof InputError && error.place) } });
  } else {
    err.block([['error', `${PROGRAM}: `]], message);
    if (kind === 'usage') err.line(['faint', `See ${PROGRAM} --help.`]);
  }
  return kind === 'usage' ? 2 : 1;
}

function printerFor(stream: NodeJS.WriteStream): Printer {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may leave early.
    if (error.code === 'EPIPE') return;
    if (stream === process.stdout) process.stderr.write(`${PROGRAM}: cannot write: ${error.message}\n`);
    process.exit(1);
  });
  return new Printer(stream);
}

/** Does what the command line asks, and resolves to the exit code. */
export async function main(args: readonly string[]): Promise<number> {
  const terminal = { out: printerFor(process.stdout), err: printerFor(process.stderr) };
  try {
    return await dispatch(args, terminal);
  } catch (error) {
    return report(error, hasFlag(args, '--json'), terminal);
  } finally {
    terminal.out.flush();
    terminal.err.flush();
  }
}
