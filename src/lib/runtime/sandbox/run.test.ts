import { describe, expect, it } from 'vitest';
import { runInNode } from '../../../node/sandbox.ts';
import { runScenario } from './run.ts';

const MIB = 1 << 20;
/** All on the first line. */
const START = `import { Mailbox } from 'kernel-playground/mailbox'; import { expect, goal, note } from 'kernel-playground/expect';`;

async function run(script, files = [], judge = undefined) {
  const { session, outcome } = await runInNode({ title: '', script, files }, judge);
  return { ...outcome, steps: session.steps, printed: outcome.console.map(({ text }) => text) };
}

describe('a problem', () => {
  it.each([
    ['syntax', 'const = 1;'],
    ['error', `link.connect('fp');`],
    ['expect', 'expect(1).toBe(2);'],
    ['limit', 'new ArrayBuffer(2 ** 30);'],
  ])('of the kind %s points at its line and keeps the steps before it', async (kind, line) => {
    const { problem, steps } = await run(`${START}const link = new Mailbox();\nlink.connect('pf');\n${line}`);
    expect(problem).toMatchObject({ kind, line: 3 });
    expect(steps.map(({ line }) => line)).toEqual([1, 2]);
  });

  it('in an imported file points there', async () => {
    const script = `import { Opp } from 'kernel-playground/opp';\nimport dts from './a.dts';\nnew Opp({ dts, file: 'a.dts' });`;
    const { problem } = await run(script, [{ name: 'a.dts', text: '/ {\n a = <1;\n};' }]);
    expect(problem).toMatchObject({ file: 'a.dts', line: 2, scriptLine: 3 });
  });

  it('of the sandbox itself is not passed off as a limit', async () => {
    const empty = new WebAssembly.Module(Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0));
    const { outcome } = await runScenario({ title: '', script: '', files: [] }, empty);
    expect(outcome.problem).toMatchObject({
      kind: 'error',
      message: expect.stringContaining('itself failed'),
    });
  });

  it('leaves the next run unharmed', async () => {
    await run(
      'const kept = []; Object.prototype.spoiled = 1; for (;;) try { kept.push(new Uint8Array(1e6)); } catch {}',
    );
    expect((await run('console.log({}.spoiled, new Uint8Array(1e7).length)')).printed).toEqual([
      'undefined 10000000',
    ]);
  });
});

describe('a rejection that nobody handles', () => {
  it.each([
    'async function main() { BODY }\nmain();',
    'const main = async () => { BODY }; void main();',
    '[1].forEach(async (x) => (() => { BODY })());',
    '({ async go() { BODY } }).go();',
    'class A { static async #go() { BODY } static { A.#go(); } }',
    `({ async ['g' + 'o']() { BODY } }).go();`,
    'Promise.resolve().then(() => { BODY });',
    'new Promise(() => { BODY });',
    'Promise.all([(async () => { BODY })()]);',
    '(async () => { BODY })().finally(() => {});',
  ])('is reported from %s', async (form) => {
    const { problem } = await run(form.replace('BODY', `\nthrow new Error('lost');\n`));
    expect(problem).toMatchObject({ message: 'lost', line: 2 });
  });

  it.each([
    'fail().catch(() => {});',
    'try { await fail(); } catch {}',
    'const late = fail(); await 0; await 0; await 0; try { await late; } catch {}',
    'await Promise.allSettled([fail(), Promise.reject(1)]);',
    'await Promise.any([fail(), 1]);',
    'try { await Promise.all([fail(), fail()]); } catch {}',
    'try { await Promise.resolve(fail()); } catch {}',
    'try { await (async () => fail())(); } catch {}',
    'try { for await (const x of [fail()]); } catch {}',
    'try { for await (const x of (async function* () { yield fail(); })()); } catch {}',
    'class Mine extends Promise {} await Mine.reject(1).catch(() => {});',
  ])('is not seen in %s', async (form) => {
    expect((await run(`async function fail() { throw 1; }\n${form}`)).problem).toBeUndefined();
  });
});

it('leaves the meaning of async code as it was', async () => {
  const { printed, problem } = await run(`
    const async = (x) => x
    const text = \`async () => {\n\${await (async () => 'async')()}\`
    const twice = async (x: number) => x * 2
    for (const x of [1]) console.log(await twice(x), async(3), text.length, /async (a) => {/.test(''))
    const add = async (a) => async (b) => { return a + b }
    const pick = true ? async x => ({ x }) : null, other = { async: 1, async get() { return async () => this.async } }
    class Base { name() { return 'base' } async() { return 4 } }
    class Sub extends Base { async name() { return super.name() + arguments.length } }
    console.log(await (await add(1))(2), await pick(1), await (await other.get())(), await new Sub().name(0), new Sub().async())
    const order = []
    const first = (async () => { order.push(1); await Promise.resolve(); order.push(3) })()
    Promise.resolve().then(() => order.push(4)); order.push(2)
    await first; await (async()=>{})(); console.log(order, first instanceof Promise)`);
  expect(problem).toBeUndefined();
  expect(printed).toEqual(['2 3 19 false', '3 { x: 1 } 1 base1 4', '[1, 2, 3, 4] true']);
});

describe('an engine’s name', () => {
  it('is its variable, or a member of one', async () => {
    const script = `${START}\nconst big = new Uint8Array(2e7);\nconst one = new Mailbox();\nconst all = { '4.4': new Mailbox() };\nnew Mailbox();`;
    expect(await run(script)).toMatchObject({ engineNames: ['one', 'all["4.4"]', null], problem: undefined });
  });

  it('cannot be forged into code', async () => {
    const script = `${START}\nconst all = { 'a b': new Mailbox() };\nJSON.stringify = () => '0]; evil(); [0';`;
    expect((await run(script)).engineNames).toEqual([null]);
  });
});

it('judges goals after the script, and keeps their calls off the timeline', async () => {
  const check = `${START} goal('Open', ({ engine }) => { engine(Mailbox).pump(); expect(engine(Mailbox).state('pf')).toBe('OPEN'); }); goal('B', ({ answer }) => answer === 'b');`;
  const { goals, steps } = await run(`${START} note('Hello'); new Mailbox();`, [], { check, answer: 'b' });
  expect(goals).toEqual([
    { title: 'Open', met: false, reason: `expected 'OPEN', got 'CLOSED'` },
    { title: 'B', met: true },
  ]);
  expect(steps.map(({ notes }) => notes)).toEqual([['Hello']]);
});

it('gives a script its files whole, whatever is in them', async () => {
  const { printed } = await run(`import text from './a.txt'; console.log([text]);`, [
    { name: 'a.txt', text: 'a\0é😀' },
  ]);
  expect(printed).toEqual([`['a\\u{0}é😀']`]);
});

describe('the limits', () => {
  it('allow 1 MiB of console output and refuse one byte more', async () => {
    const fill = `console.log('é'.repeat(${MIB / 2 - 1}) + 'x');`;
    expect((await run(fill)).problem).toBeUndefined();
    expect((await run(`${fill} console.log('');`)).problem.message).toMatch('1 MiB of console output');
  });

  it('allow a script 56 MiB, beside the sandbox’s own needs, and refuse 64 MiB', async () => {
    expect((await run(`new Uint8Array(${56 * MIB}).fill(1);`)).problem).toBeUndefined();
    expect((await run(`new Uint8Array(${64 * MIB});`)).problem.message).toMatch('limit of 64 MiB');
  });

  it.each(['x', '€'])(
    'allow a scenario of 16 MiB that starts with %s, and refuse one byte more',
    async (first) => {
      const script = `import text from './a.txt'; console.log(text.length);`;
      const text = first + 'x'.repeat(16 * MIB - script.length - Buffer.byteLength(first));
      expect(await run(script, [{ name: 'a.txt', text }])).toMatchObject({
        printed: [`${text.length}`],
        problem: undefined,
      });
      expect((await run(script, [{ name: 'a.txt', text: `${text}x` }])).problem.message).toMatch(
        'limit of 16 MiB',
      );
    },
  );
});
