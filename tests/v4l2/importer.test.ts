import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { explain } from '../../src/lib/importers/explain.ts';
import { pastedFile } from '../../src/lib/importers/input.ts';

type Json = {
  device: string;
  commands: { line: number; command: string; exit: number; ioctls: object[] }[];
};

async function explained(text: string, settings = {}) {
  const explanation = await explain([pastedFile(text)], settings);
  return { ...explanation, json: explanation.json as unknown as Json };
}

const commandsIn = async (text: string) =>
  (await explained(text)).json.commands.map(({ command }) => command.replace(/ +/g, ' '));

test('every recorded transcript gives its recorded output', async () => {
  for (const { setup, steps } of JSON.parse(readFileSync('tests/recordings/v4l2/v4l2-ctl.json', 'utf8'))) {
    const { json } = await explained(
      steps.map(({ command }: { command: string }) => command).join('\n'),
      setup,
    );
    expect(json.commands.map(({ exit, ...rest }) => ({ ...rest, status: exit }))).toMatchObject(steps);
  }
});

test('the headline gives the cause of a failure', async () => {
  const { report, json } = await explained('v4l2-ctl -d /dev/radio1 --set-modulator=bilingual');
  expect(report.headline).toMatch(/^The command fails\. VIDIOC_S_MODULATOR gives EINVAL: vivid takes only/);
  expect(json.commands[0].ioctls.at(-1)).toMatchObject({
    name: 'VIDIOC_S_MODULATOR',
    errno: 'EINVAL',
    rule: 'DEP-2',
  });
});

test.each([
  ['-d /dev/radio1 -f 101,7', "reads '101,7' as 101"],
  ['-d /dev/radio1 -f 50', 'the driver picks 1,024,000 units (64 MHz)'],
  ['-d /dev/v4l-subdev0 --list-subdev-framesizes pad=1', 'there is no pad 1'],
])('%s succeeds, and the headline names the surprise', async (options, cause) => {
  const { report } = await explained(`v4l2-ctl ${options}`);
  expect([report.tone, report.headline]).toEqual(['warning', expect.stringContaining(cause)]);
});

test('the paths choose the device, unless the control does', async () => {
  const line = 'v4l2-ctl -d /dev/v4l-subdev0 --get-subdev-fps';
  const guessed = await explained(line);
  expect([guessed.json.device, guessed.controls[0].choices![0], guessed.report.tone]).toEqual([
    'ov5640',
    'ov5640',
    'good',
  ]);
  expect((await explained(line, { device: 'ov7670' })).scenario.script).toContain("device: 'ov7670'");
  await expect(explained(line, { device: 'webcam' })).rejects.toThrow('--device must be');
});

test.each([
  '$ v4l2-ctl -d 0 -O\nVideo output: 0 (it’s S-Video)',
  'pi@board:~/src $ v4l2-ctl -d 0 -O',
  'root@board:/tmp# v4l2-ctl -d 0 -O',
  '\x1b[01;32mme@box\x1b[00m:\x1b[01;34m~\x1b[00m$ v4l2-ctl -d 0 -O',
  '[me@box ~]$ v4l2-ctl -d 0 -O',
  '# v4l2-ctl -d 0 -O',
  '#!/bin/sh\n# v4l2-ctl -N\nv4l2-ctl -d 0 -O # which?',
  'v4l2-ctl -d 0 \\\r\n    -O\r\n',
  '\ufeff```sh\nv4l2-ctl\u00a0-d 0 -O\n```',
  'modprobe vivid && v4l2-ctl -d 0 -O 2>&1 | grep v4l2-ctl',
  'v4l2-ctl –d 0 –O',
])('the command is found in %j', async (text) => {
  expect(await commandsIn(text)).toEqual(['v4l2-ctl -d 0 -O']);
});

test('commands on one line share the device, in order', async () => {
  const { report } = await explained('v4l2-ctl -o 1; v4l2-ctl -S');
  expect(report.sections.map(({ verdict }) => verdict)).toEqual(['status 0', 'status 255']);
});

test('a command’s text stays text in the script', async () => {
  const { scenario } = await explained(`v4l2-ctl -C "');x('"`);
  expect(scenario.script).toContain(String.raw`v4l2.ctl('v4l2-ctl -C "\');x(\'"');`);
});

test.each([
  ['\nv4l2-ctl -C "mute', 'pasted.txt:2: the quote " is never closed'],
  ['How do I use v4l2-ctl here?', 'no command starts with it'],
  [`v4l2-ctl -C ${'mute,'.repeat(1000)}`, 'over the limit of 4,096 characters'],
  ['v4l2-ctl -O\n'.repeat(1001), 'pasted.txt:1001: there are more than 1,000 commands'],
])('bad input %# names the cause and the place', async (text, message) => {
  await expect(explained(text)).rejects.toThrow(message);
});
