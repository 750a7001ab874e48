import type { Command } from './command.ts';
import type { Printer } from './terminal.ts';

export const PROGRAM = 'kernel-playground';

const HELP_WIDTH = 80;
const LONGEST_TERM = 26;

function printTerms(out: Printer, terms: [term: string, meaning: string][]): void {
  const width = Math.max(...terms.map(([term]) => (term.length > LONGEST_TERM ? 0 : term.length)));
  for (const [term, meaning] of terms) {
    const fits = term.length <= width;
    if (!fits) out.line('  ', ['strong', term]);
    out.paragraph(['  ', ['strong', (fits ? term : '').padEnd(width + 2)]], meaning, HELP_WIDTH);
  }
}

export function printOverview(out: Printer, commands: { usage: string; summary: string }[]): void {
  out.line(['strong', 'Kernel Playground'], ': Linux kernel documentation that runs.');
  out.line();
  out.line(`Usage: ${PROGRAM} [COMMAND] [FLAGS]`);
  out.line();
  printTerms(out, [
    ...commands.map(({ usage, summary }): [string, string] => [usage, summary]),
    ['--help, -h', 'Show this. After a command, show its flags.'],
    ['--version, -v', 'Show the version.'],
  ]);
}

export function printHelp(out: Printer, usage: string, { about, flags }: Command): void {
  out.line('Usage: ', ['strong', `${PROGRAM} ${usage}`]);
  for (const paragraph of about) {
    out.line();
    if (typeof paragraph === 'string') out.paragraph([], paragraph, HELP_WIDTH);
    else for (const item of paragraph) out.paragraph(['  • '], item, HELP_WIDTH);
  }
  out.line();
  printTerms(
    out,
    flags.map(({ name, value, help }) => [value ? `--${name} ${value}` : `--${name}`, help]),
  );
}
