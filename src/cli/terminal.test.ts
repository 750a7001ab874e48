import { expect, it } from 'vitest';
import { Printer } from './terminal.ts';

function printed(stream, print) {
  let text = '';
  const printer = new Printer({ hasColors: () => true, ...stream, write: (chunk) => (text += chunk) });
  print(printer);
  printer.flush();
  return text;
}

it('uses colour only on a terminal that has it', () => {
  const print = (printer) => printer.line(['error', 'no']);
  expect(printed({ isTTY: true }, print)).toBe('\x1b[31mno\x1b[0m\n');
  expect(printed({ isTTY: true, hasColors: () => false }, print)).toBe('no\n');
  expect(printed({}, print)).toBe('no\n');
});

it('spells out what a terminal would act on, inside its own colours too', () => {
  expect(printed({ isTTY: true }, (printer) => printer.line(['good', '\x1b[2J\x9b\r\n\u202eé']))).toBe(
    '\x1b[32m\\u001b[2J\\u009b\\u000d\\u000a\\u202eé\x1b[0m\n',
  );
});

it('wraps prose under its first line on a terminal, and not in a pipe', () => {
  const text = `${'word '.repeat(7)}${'x'.repeat(50)} end`;
  const print = (printer) => printer.paragraph(['> '], text);
  expect(printed({}, print)).toBe(`> ${text}\n`);
  expect(printed({ isTTY: true, columns: 32 }, print)).toBe(
    `> word word word word word word\n  word\n  ${'x'.repeat(50)}\n  end\n`,
  );
});
