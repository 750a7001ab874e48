import { describe, expect, it } from 'vitest';
import { readDts } from './read-dts.ts';
import { allNodes, cells, findNode, pathOf, referredNode, strings, u64s } from './tree.ts';

const strict = (body) => readDts(`/dts-v1/;\n${body}`, { mode: 'strict', file: 'a.dts' });
const tolerant = (source, files?) => readDts(source, { mode: 'tolerant', file: 'a.dts', files });
const paths = (tree) => allNodes(tree.root).map(pathOf);
const notes = (tree) => tree.notes.map(({ kind, subject }) => `${kind} ${subject}`);

describe('strict mode', () => {
  it.each([
    ['(1 + 2 * 3)', 7],
    ['(10 - 3 - 2)', 5],
    ['(1 << 4 | 1)', 17],
    ['(1 << 64)', 0],
    ['(-1)', 0xffffffff],
    ['(~0 > 1)', 1],
    ['(0 ? 1 : 0 ? 2 : 3)', 3],
    ['(6 &3 && !0)', 1],
    ['010', 8],
    ['0X1fUL', 31],
    ['4294967295', 0xffffffff],
    ["'\\n'", 10],
  ])('works out %s as dtc does', (expression, value) => {
    expect(cells(strict(`/ { p = <${expression}>; };`).root, 'p')).toEqual([value]);
  });

  it('keeps all 64 bits of a value', () => {
    const { root } = strict('/ { p = /bits/ 64 <5 0xffffffffffffffff 5000000000>; };');
    expect(u64s(root, 'p')).toEqual([5n, 2n ** 64n - 1n, 5000000000n]);
  });

  it('keeps a long value whole', () => {
    const values = Array.from({ length: 9000 }, (_, at) => at);
    expect(cells(strict(`/ { a = "x"; p = <${values.join(' ')}>; };`).root, 'p')).toEqual(values);
  });

  it('puts a node that is deleted and written again back in its old position, empty', () => {
    const tree = strict('/ { a { p; }; b { }; }; / { /delete-node/ a; }; / { a { }; };');
    expect(paths(tree)).toEqual(['/', '/a', '/b']);
    expect(findNode(tree, '/a').properties.size).toBe(0);
  });

  it('lets a label move to another node when the first is deleted', () => {
    const tree = strict('/ { p = <&x>; x: a { }; }; / { x: b { }; }; /delete-node/ &{/a};');
    expect(referredNode(tree, tree.root, 'p').name).toBe('b');
  });

  it('places a node where it is first written and a property where it is last set', () => {
    const node = findNode(strict('/ {\n  x: a {\n p = <1>;\n };\n};\n&x { p = <2>; };'), '&x');
    expect([node.place, node.endLine]).toEqual([{ file: 'a.dts', line: 3, column: 6 }, 5]);
    expect(node.properties.get('p').place).toEqual({ file: 'a.dts', line: 7, column: 6 });
  });

  it.each([
    ['/ {\n a = <1>\n b;\n};', "a.dts:3:9: expected ';', but found 'b'."],
    ['/ { a = <1;\n};', "a.dts:2:11: expected a number, a reference or '>', but found ';'."],
    ['/ { a = "x;\n b = "y";\n};', 'a.dts:2:9: this string is never closed.'],
    ['/ { /* a; };', 'a.dts:2:5: this comment is never closed.'],
    ['/ { a {\n', "a.dts:2:8: expected '}' to close the node at a.dts:2:5, but the text ends."],
    ['/ { a = <5000000000>; };', 'a.dts:2:10: 5000000000 does not fit in 32 bits.'],
    ['/ { a = <1.5>; };', 'a.dts:2:10: 1.5 is not a 64-bit integer.'],
    ['/ { a = <FOO>; };', 'a.dts:2:10: FOO is not a value.'],
    ['/ { a = [123]; };', 'a.dts:2:10: each byte needs two hexadecimal digits'],
    ['/ { x: a { p = /bits/ 64 <&x>; }; };', 'a reference needs 32-bit cells.'],
    ['#include "b.h"\n/ { };', 'a.dts:2:1: #include needs the C preprocessor.'],
    ['/include/ "b.dtsi"\n/ { };', 'a.dts:2:1: the included file b.dtsi is missing.'],
    ['a { };', "a.dts:2:1: expected '/ {' or '&label {'"],
  ])('refuses %j with its place and cause', (body, message) => {
    expect(() => strict(body)).toThrow(message);
  });

  it('accepts 64 levels of nodes and no more', () => {
    const nested = (levels) => `/ { ${'a { '.repeat(levels)}${'}; '.repeat(levels)} };`;
    expect(paths(strict(nested(64)))).toHaveLength(65);
    expect(() => strict(nested(65))).toThrow('past the limit of 64 levels');
  });
});

describe('the preprocessor', () => {
  it('expands macros with arguments, in values and in names', () => {
    const tree = tolerant(`#define MHZ(n) ((n) * 1000000)
#define OPP(mhz, ...) opp-##mhz { \\
  opp-hz = /bits/ 64 <MHZ(mhz)>; /* a comment */ \\
  text = #mhz; rest = __VA_ARGS__; };
#define ALIAS OPP
/ { ALIAS(600, <1>, <2>) };`);
    const node = findNode(tree, '/opp-600');
    expect([u64s(node, 'opp-hz'), strings(node, 'text'), cells(node, 'rest')]).toEqual([
      [600000000n],
      ['600'],
      [1, 2],
    ]);
    expect(node.place).toEqual({ file: 'a.dts', line: 6, column: 5 });
  });

  it('leaves strings alone, and keeps columns true after an expansion', () => {
    const { root } = tolerant('#define A 123456\n/ { s = "A // b"; p = <A>; q; };');
    expect(strings(root, 's')).toEqual(['A // b']);
    expect(root.properties.get('q').place.column).toBe(28);
  });

  it('follows conditions, and notes a name that it had to take as undefined', () => {
    const tree = tolerant(`#define V 2
#if V == 1
a { };
#elif defined(V) && -1 < 0
b { };
#if 0
it's not "source
#endif
#else
c { };
#endif
#ifdef FAST
d { };
#endif`);
    expect(paths(tree)).toEqual(['/', '/b']);
    expect(notes(tree)).toContain('condition FAST');
  });

  it('finds an include by its base name, and places what is in it', () => {
    const tree = tolerant('#include <dt-bindings/v.h>\n/include/ "b.dtsi"', {
      'v.h': '#ifndef V_H\n#define V_H\n#include "v.h"\n#define V 7\n#endif',
      'b.dtsi': '\n/ { p = <V>; };',
    });
    expect(cells(tree.root, 'p')).toEqual([7]);
    expect(tree.root.properties.get('p').place).toMatchObject({ file: 'b.dtsi', line: 2 });
    expect(tree.notes).toEqual([]);
  });

  it('names the files of an include cycle', () => {
    expect(() => tolerant('#include "b.dtsi"', { 'b.dtsi': '#include "a.dts"' })).toThrow(
      'the includes form a cycle: a.dts → b.dtsi → a.dts.',
    );
  });

  it('takes a namesake in another folder for another file', () => {
    expect(notes(tolerant('#include "arm/a.dts"'))).toEqual(['include arm/a.dts']);
  });

  it('stops macros and includes that multiply', () => {
    const levels = Array.from({ length: 40 }, (_, level) => level);
    const macros = levels.map((n) => `#define M${n} M${n + 1} M${n + 1}\n`).join('');
    expect(() => tolerant(`${macros}/ { p = <M0>; };`)).toThrow('grow past the limit');
    const files = Object.fromEntries(levels.map((n) => [`f${n}`, `#include "f${n + 1}"\n`.repeat(2)]));
    expect(() => tolerant('#include "f0"', files)).toThrow('grow past the limit');
  });

  it('stops brackets that nest without end', () => {
    expect(() => tolerant(`p = <${'('.repeat(100_000)}`)).toThrow('nested too deeply');
    expect(() => tolerant(`#define F(x) x\np = <${'F('.repeat(999)}${')'.repeat(999)}>;`)).toThrow(
      'nested past',
    );
  });
});

describe('tolerant mode', () => {
  it('marks what rests on an unknown macro, and nothing else', () => {
    const tree = tolerant('#define SELF SELF\n/ { p = <1 (A + 1) PIN(3, 4) SELF 5>; q = <2>; };');
    expect(tree.root.properties.get('p').unknowns).toEqual([
      { text: '(A + 1)', offset: 4, length: 4 },
      { text: 'PIN(3, 4)', offset: 8, length: 4 },
      { text: 'SELF', offset: 12, length: 4 },
    ]);
    expect(tree.root.properties.get('q').unknowns).toBeUndefined();
    expect(notes(tree)).toEqual(['macro A', 'macro PIN', 'macro SELF']);
  });

  it('makes one stand-in for a label that is defined elsewhere', () => {
    const tree = tolerant('&cpu0 { cpu-supply = <&vdd>; };\n&vdd { p; };');
    const regulator = referredNode(tree, findNode(tree, '&cpu0'), 'cpu-supply');
    expect([pathOf(regulator), regulator.external, regulator.properties.has('p')]).toEqual([
      '&vdd',
      true,
      true,
    ]);
    expect(notes(tree)).toEqual(['reference &cpu0', 'reference &vdd']);
  });

  it('reads a lone table, with dots for what was left out and no last semicolon', () => {
    expect(paths(tolerant('t: opp-table {\n...\nopp-1 { };\n}'))).toEqual([
      '/',
      '/opp-table',
      '/opp-table/opp-1',
    ]);
  });

  it('keeps the labels of nodes that stand outside the root', () => {
    expect([...tolerant('a: b: one { }; c: two { };').labels.keys()]).toEqual(['a', 'b', 'c']);
  });

  it('remembers an unknown macro that stands for whole nodes', () => {
    const table = findNode(tolerant('/ { t { OPP(1, 2) OPP(3, 4); opp-5 { }; }; };'), '/t');
    expect(table.unread.map(({ text }) => text)).toEqual(['OPP(1, 2)', 'OPP(3, 4)']);
    expect(table.children.size).toBe(1);
  });

  it('follows labels and names that unknown macros make', () => {
    const tree = tolerant('/ { p = <&DIE(a)>; DIE(a): NAME(b) { }; };');
    expect(referredNode(tree, tree.root, 'p').name).toBe('NAME(b)');
  });

  it("passes over the warnings among dtc's output", () => {
    const output = '<stdout>: Warning (unit_address_vs_reg): /soc: node has a reg\n/dts-v1/;\n/ { a { }; };';
    expect(paths(tolerant(output))).toEqual(['/', '/a']);
  });

  it('gives the same places whatever the line ends', () => {
    expect(findNode(tolerant('\ufeff#define A 1\r\n/ {\r\ta { };\r\n};'), '/a').place.line).toBe(3);
  });
});
