import { describe, expect, it } from 'vitest';
import { inHex, spelled } from '../text/literal.ts';
import { callLine, commentedFrom, statementStart, withImports } from './script-edits.ts';

describe('a click’s line', () => {
  it('reads as a person would write it', () => {
    expect(callLine('link', 'poke', [{ dword: 9, values: [inHex(255)] }])).toBe(
      'link.poke({ dword: 9, values: [0xff] });',
    );
  });

  it('keeps any text a string on one line', () => {
    const text = `'); evil(); //\n\u2028\\`;
    const line = callLine('xfs', 'mount', [text]);
    expect(line).not.toMatch(/[\n\u2028]/);
    expect(new Function('xfs', `return ${line}`)({ mount: (given) => given })).toBe(text);
  });
});

describe('a name that a click needs', () => {
  const args = [{ type: spelled(1, 'RADIO', ['RADIO']) }];

  it.each([
    ['joins the import', '{ V4l2 }', '{ V4l2, RADIO }'],
    ['moves no line of a long import', '{\n  V4l2,\n}', '{\n  V4l2, RADIO,\n}'],
    ['is not imported twice', '{ RADIO, V4l2 }', '{ RADIO, V4l2 }'],
  ])('%s', (_, before, after) => {
    const from = ` from 'kernel-playground/v4l2';\n`;
    expect(withImports(`import ${before}${from}`, 'v4l2', args)).toBe(`import ${after}${from}`);
  });

  it('gets an import on the first line if there is none', () => {
    expect(withImports('go();', 'v4l2', args)).toBe(`import { RADIO } from 'kernel-playground/v4l2'; go();`);
  });
});

describe('the start of a statement', () => {
  it.each([
    ['is the line itself at the top level', 'a();\nb();\nc();', 2, 2],
    ['is the head of the loop around it', 'a();\nfor (;;) {\nb();\n}', 3, 2],
    ['is the if before an else', 'a();\nif (a) {\n}\nelse {\nb();\n}', 5, 2],
    ['is the start of a chain', 'a();\nlist\n  .map(f);', 3, 2],
    ['is not misled by brackets in strings and comments', `a('{'); // (\n/* [\n*/ b(\`\n{\`);\nc();`, 5, 5],
  ])('%s', (_, script, line, start) => {
    expect(statementStart(script, line)).toBe(start);
  });
});

it('keeps the code after a branch as comments', () => {
  expect(commentedFrom('a();\nb();\n\nc();\n', 2)).toBe('a();\n// b();\n\n// c();');
});
