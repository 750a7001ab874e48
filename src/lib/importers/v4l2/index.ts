import { DEVICE_NAMES } from '../../engines/v4l2/devices/choose.ts';
import { type DeviceName, V4l2 } from '../../engines/v4l2/index.ts';
import { InputError } from '../../text/errors.ts';
import { LIMITS } from '../../text/limits.ts';
import { literal, quoted } from '../../text/literal.ts';
import { grouped } from '../../text/phrases.ts';
import type { Control, Explanation, Importer, InputFile, Settings } from '../importer.ts';
import { type Command, findCommands } from './commands.ts';
import { reasonOf, reportOn, type Run } from './report.ts';

const DEVICE_CONTROL: Control = {
  name: 'device',
  label: 'Device',
  help: 'The device that the v4l2-ctl lines run on. Without it, their paths decide.',
  choices: DEVICE_NAMES,
};

const DEVICES_BY_PATH: [string, DeviceName][] = [
  ['/dev/v4l-subdev5', 'vimc-scaler'],
  ['/dev/v4l-subdev', 'ov5640'],
  ['/dev/swradio', 'sdr-modulator'],
];

/** The command with an option after it, on a line that is no comment. */
const COMMAND_LINE = /^(?![ \t]*[#/*][ /*])[^\n]{0,150}v4l2-ctl[ \t]+[-–—\\]/m;

function likelyDevice(commands: Command[]): DeviceName {
  return DEVICES_BY_PATH.find(([path]) => commands.some(({ text }) => text.includes(path)))?.[1] ?? 'vivid';
}

function runAll(v4l2: V4l2, commands: Command[]): Run[] {
  let stepCount = 0;
  return commands.map((command) => {
    const steps: Run['steps'] = [];
    v4l2.observe((step) => steps.push(step));
    const result = v4l2.ctl(command.text);
    stepCount += steps.length;
    if (stepCount >= LIMITS.steps)
      throw new InputError(
        `the commands pass the limit of ${grouped(LIMITS.steps)} steps here.`,
        command.place,
      );
    return { ...command, ...result, steps };
  });
}

function jsonOf({ text, place, stdout, stderr, exit, steps }: Run): object {
  const ioctls = steps.flatMap((step) =>
    step.detail?.kind === 'ioctl'
      ? [{ name: step.detail.name, errno: step.detail.errno, rule: step.rule, reason: reasonOf(step) }]
      : [],
  );
  return { line: place.line, command: text, stdout, stderr, exit, ioctls };
}

function scriptOf(device: DeviceName, commands: Command[]): string {
  return [
    "import { V4l2 } from 'kernel-playground/v4l2';",
    '',
    `const v4l2 = new V4l2(${literal({ device })});`,
    ...commands.map(({ text }) => `v4l2.ctl(${quoted(text)});`),
    '',
  ].join('\n');
}

function explain(files: readonly InputFile[], settings: Settings): Explanation {
  const { commands, notes } = findCommands(files);
  const likely = likelyDevice(commands);
  const device = (settings.device as DeviceName | undefined) ?? likely;
  const v4l2 = new V4l2({ device });
  const assumption = settings.device
    ? ''
    : ' It was chosen from the paths in the commands, and your own hardware may answer differently.';
  const runs = runAll(v4l2, commands);
  const json = { kind: 'v4l2-ctl', device, commands: runs.map(jsonOf) };
  return {
    report: reportOn(runs, [v4l2.introduce().text + assumption, ...notes]),
    json,
    scenario: { title: `v4l2-ctl on ${device}`, script: scriptOf(device, commands), files: [] },
    controls: [{ ...DEVICE_CONTROL, choices: [likely, ...DEVICE_NAMES.filter((name) => name !== likely)] }],
  };
}

function confidence(files: readonly InputFile[]): number {
  if (files.some(({ text = '' }) => COMMAND_LINE.test(text))) return 0.9;
  return files.some(({ text }) => text?.includes('v4l2-ctl')) ? 0.3 : 0;
}

export const importer: Importer = {
  topic: 'v4l2',
  accepts: 'v4l2-ctl command lines',
  controls: [DEVICE_CONTROL],
  confidence,
  explain,
};
