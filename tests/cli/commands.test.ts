import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { loadImporters } from '../../src/lib/importers/explain.ts';
import { writeScenarioFile } from '../../src/lib/scenario/file.ts';
import { encodeFragment } from '../../src/lib/scenario/link.ts';
import { cli, folderWith, LAUNCHER, ROOT, runScript } from './launch.ts';

const SCRIPT = `import { expect, goal, note } from 'kernel-playground/expect';
import { Xfs } from 'kernel-playground/xfs';
const xfs = new Xfs();
note('A fresh disk.');
console.log(xfs.mount('nobarrier').errno);
`;
const SCENARIO = { title: 'Barriers', script: SCRIPT, files: [], step: 1 };
const linkTo = (scenario) => `https://example.org/play/#${encodeFragment(scenario)}`;
const FSTAB = '/dev/sda1 /srv xfs nobarrier 0 0\n';

describe('the program', () => {
  it('is executable and knows its version', async () => {
    const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
    expect(statSync(LAUNCHER).mode & 0o100).toBeTruthy();
    expect(await cli(['--version'])).toEqual({ code: 0, stdout: `${version}\n`, stderr: '' });
  });

  it('lists its commands, and a flag for every control of the paste box', async () => {
    expect((await cli(['--help'])).stdout).toMatch(/serve.*\n.*run FILE.*\n.*explain FILE/);
    const { stdout } = await cli(['explain', '--help']);
    for (const { name } of (await loadImporters()).flatMap(({ controls }) => controls)) {
      expect(stdout).toContain(`--${name} `);
    }
  });

  it.each([
    ['rnu', 'Did you mean run?'],
    ['run', 'needs a file or a link'],
    ['run a.ts --jsno', 'Did you mean --json?'],
    ['explain a --kernel 5.0', "must be 6.12 or 4.4, not '5.0'"],
    ['--port', 'needs a value'],
    ['serve --port=65536', 'from 0 to 65535'],
  ])('exits with 2 on "%s"', async (line, message) => {
    expect(await cli(line.split(' '))).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });

  it.each([
    ['run --json', 2, { kind: 'usage' }],
    [
      '--json run absent.ts',
      1,
      { kind: 'input', file: 'absent.ts', message: 'absent.ts: there is no such file.' },
    ],
    ['explain . --json', 1, { kind: 'input', message: '.: it is a folder, not a file.' }],
  ])('writes its error as JSON on "%s"', async (line, exit, error) => {
    const { code, stdout, stderr } = await cli(line.split(' '));
    expect({ code, stderr, ...JSON.parse(stdout) }).toMatchObject({ code: exit, stderr: '', error });
  });

  it('ends quietly when its reader leaves', async () => {
    const cwd = folderWith({ 'a.ts': `for (let i = 0; i < 900; i++) console.log('x'.repeat(999));` });
    const child = spawn(process.execPath, [LAUNCHER, 'run', 'a.ts'], { cwd });
    let stderr = '';
    child.stderr.on('data', (text) => (stderr += text));
    child.stdout.once('data', () => child.stdout.destroy());
    expect([(await once(child, 'close'))[0], stderr]).toEqual([0, '']);
  });
});

describe('run', () => {
  it('prints steps with their lines, notes, the console, the kernel log and goals', async () => {
    const script = `${SCRIPT}goal('It is mounted', () => expect(1).toBe(2));`;
    const { code, stdout } = await cli(['run', linkTo({ ...SCENARIO, script })]);
    expect(stdout).toMatch(/^Barriers\n\nSteps\n +1 +line 3 .*\n +Note: A fresh disk\.\n▸ +2 +line 5 /);
    expect(stdout).toMatch(/Console\n +line 5 +EINVAL\n\nKernel log\n +step \d+ .*nobarrier/);
    expect(stdout).toMatch(/Goals\n +✗ It is mounted\n +expected 2, got 1\n\n✗ .*0 of 1 goal met/);
    expect(code).toBe(1);
  });

  it('shows a problem with its file, line and code, after the steps before it', async () => {
    const cwd = folderWith({ 'mine.ts': `${SCRIPT}expect(1).toBe(2);` });
    expect(await cli(['run', 'mine.ts'], { cwd })).toEqual({
      code: 1,
      stdout: expect.stringContaining('line 5'),
      stderr: '✗ Failed expect at mine.ts:6\n  expected 2, got 1\n  6 │ expect(1).toBe(2);\n',
    });
  });

  const link = linkTo(SCENARIO);
  it.each([
    ['a script', ['a.ts']],
    ['a saved scenario', ['a.scenario.json']],
    ['a text file with a link', ['mail.txt']],
    ['a link that the shell has split', [link.slice(0, 70), `${link.slice(70)}.`]],
    ['standard input', ['-']],
  ])('runs %s', async (_, operands) => {
    const cwd = folderWith({
      'a.ts': SCRIPT,
      'a.scenario.json': writeScenarioFile(SCENARIO),
      'mail.txt': `See <${link}>.`,
    });
    const { code, stdout } = await cli(['run', ...operands, '--json'], { cwd, input: SCRIPT });
    const result = JSON.parse(stdout);
    expect(Object.keys(result)).toEqual([
      'ok',
      'title',
      'step',
      'steps',
      'console',
      'log',
      'goals',
      'problem',
    ]);
    expect(result).toMatchObject({
      ok: true,
      problem: null,
      console: [{ level: 'log', text: 'EINVAL', line: 5 }],
    });
    expect(result.steps[0]).toMatchObject({ index: 0, line: 3, topic: 'xfs', notes: ['A fresh disk.'] });
    expect(code).toBe(0);
  });

  it('gives a script the text files in and below its folder, however they were saved', async () => {
    const script = `// import old from './gone.txt';\nimport a from './a.txt';\nconsole.log([a, (await import("./sub/b.txt")).default]);`;
    const { console } = await runScript(script, { 'a.txt': '\ufeffa\r\n', 'sub/b.txt': 'b' });
    expect(console[0].text).toBe(`['a\\n', 'b']`);
  });

  it.each([
    '../secret.txt',
    './../secret.txt',
    './to-file.txt',
    './to-folder/secret.txt',
    'ABSOLUTE',
    './absent.txt',
  ])('does not import %s', async (specifier) => {
    const outer = folderWith({ 'secret.txt': 'CONTENT', 'inner/keep': '' });
    symlinkSync('../secret.txt', join(outer, 'inner/to-file.txt'));
    symlinkSync('..', join(outer, 'inner/to-folder'));
    const path = specifier.replace('ABSOLUTE', join(outer, 'secret.txt'));
    writeFileSync(join(outer, 'inner/a.ts'), `\nimport text from '${path}';\nconsole.log(text);`);
    const { code, stdout, stderr } = await cli(['run', 'inner/a.ts'], { cwd: outer });
    expect(stderr).toMatch(/a\.ts:2\b[^]*Cannot import/);
    expect([code, (stdout + stderr).includes('CONTENT')]).toEqual([1, false]);
  });

  it.each(['link.txt', 'a.scenario.json'])(
    'gives %s nothing from the folder that it lies in',
    async (name) => {
      const scenario = { ...SCENARIO, script: `import text from './near.txt';\nconsole.log(text);` };
      const cwd = folderWith({
        'near.txt': 'CONTENT',
        'link.txt': linkTo(scenario),
        'a.scenario.json': writeScenarioFile(scenario),
      });
      const { problem, console } = JSON.parse((await cli(['run', name, '--json'], { cwd })).stdout);
      expect([problem.message, console]).toEqual([expect.stringContaining('Cannot import'), []]);
    },
  );
});

describe('explain', () => {
  it('exits with 0 on a mount that the kernel refuses, and says why', async () => {
    const { code, stdout } = await cli(['explain', '-'], { input: FSTAB });
    expect(stdout).toMatch(/^✗ [^]*✗ nobarrier [^]*Fix: /);
    expect(code).toBe(0);
  });

  it('passes its flags on, and says which of them do nothing', async () => {
    const cwd = folderWith({ fstab: FSTAB });
    const { stdout } = await cli(['explain', 'fstab', '--kernel', '4.4', '--device=ov5640', '--json'], {
      cwd,
    });
    const { kind, mounts, notes } = JSON.parse(stdout);
    expect([kind, mounts[0].target, mounts[0].errno]).toEqual(['fstab', '/srv', null]);
    expect(notes).toContain('--device has no effect on this kind of input.');
  });

  it('reads files that belong together', async () => {
    const cwd = folderWith({
      'board.dts': '/dts-v1/;\n#include "soc.dtsi"\n/ { cpu { operating-points-v2 = <&t>; }; };',
      'soc.dtsi': '/ { t: table { compatible = "operating-points-v2"; a { opp-hz = /bits/ 64 <5>; }; }; };',
    });
    const { tables } = JSON.parse(
      (await cli(['explain', 'board.dts', 'soc.dtsi', '--json'], { cwd })).stdout,
    );
    expect(tables).toMatchObject([{ node: '/table', opps: [{ hz: 5, status: 'available' }] }]);
  });

  it('stops reading past 16 MiB', async () => {
    const { code, stderr } = await cli(['explain', '-'], { input: 'x'.repeat(16 * 2 ** 20 + 1) });
    expect([code, stderr]).toEqual([1, 'kernel-playground: stdin: it is over the limit of 16 MiB.\n']);
  });
});

describe.each([[[]], [['--json']]])(
  'no control character reaches the terminal with the flags %j',
  (flags) => {
    const NASTY = '\x1b[2J\x1b]0;x\x07\x9b\x7f\b\u202e\u2066\u2028';
    const script = `${SCRIPT}const nasty = ${JSON.stringify(`${NASTY}\r`)};
note(nasty); console.warn(nasty, { [nasty]: nasty }); xfs.mount(nasty); goal(nasty, () => { throw nasty; });`;

    it.each([
      [
        'from a title, notes, the console, steps and goals',
        ['run', linkTo({ title: NASTY, script, files: [] })],
      ],
      [
        'from an error and its line',
        ['run', linkTo({ ...SCENARIO, script: `throw new Error('${NASTY}');` })],
      ],
      ['from a file’s name', ['run', `absent${NASTY}.ts`]],
      ['from an fstab', ['explain', '-']],
    ])('%s', async (_, args) => {
      const { stdout, stderr } = await cli([...args, ...flags], {
        input: `/dev/sda1 /a${NASTY} xfs b${NASTY} 0 0\n`,
      });
      expect((stdout + stderr).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Bidi_Control}\p{Zl}]/u);
      expect(stdout + stderr).toMatch(/\\u(001b|\{1b\})/);
      if (flags.length > 0) expect(() => JSON.parse(stdout)).not.toThrow();
    });
  },
);
