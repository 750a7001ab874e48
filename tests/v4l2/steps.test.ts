import { readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import * as V from '../../src/lib/engines/v4l2/index.ts';
import { DEPARTURES } from '../../src/lib/engines/v4l2/rules.ts';
import { ADVICE_AT_STEP_LIMIT, Narrator } from '../../src/lib/engines/engine.ts';
import { replayCase } from '../replay/replay.ts';
import { openDevice } from './open-device.ts';

/** The steps of a recorded case, heard by listening in on the narrator of the engine that replays it. */
function stepsOf(name: string) {
  const file = `tests/recordings/v4l2/${name.split('/')[0]}.jsonl`;
  const line = readFileSync(file, 'utf8')
    .split('\n')
    .find((text) => text.includes(`"${name}"`))!;
  const steps: V.Step[] = [];
  vi.spyOn(Narrator.prototype, 'isHeard', 'get').mockReturnValue(true);
  vi.spyOn(Narrator.prototype, 'say').mockImplementation((describe) => steps.push(describe() as V.Step));
  expect(replayCase(JSON.parse(line), file)).toBeUndefined();
  vi.restoreAllMocks();
  return steps;
}

const SEEN_IN: Record<keyof typeof DEPARTURES, string> = {
  'DEP-1': 'radio/txsubchans-0-to-63',
  'DEP-2': 'radio/rejected-txsubchans-keeps-state',
  'DEP-3': 'output/every-ioctl',
  'DEP-4': 'radio/modulator-dirty-fields',
  'DEP-5': 'radio/every-ioctl-radio-tx',
  'DEP-6': 'radio/wrong-units',
  'DEP-7': 'radio/band-edges-and-gaps',
  'DEP-8': 'output/enumerate-outputs',
  'DEP-9': 'ov7670/interval-which-needs-client-cap',
  'DEP-10': 'ov7670/try-overwrites-active',
  'DEP-11': 'ov5640/intervals',
  'DEP-12': 'ov7670/set-interval',
  'DEP-13': 'ov7670/zero-slow-and-huge-intervals',
  'DEP-14': 'ov7670/set-interval',
  'DEP-15': 'ov5640/stale-interval-at-full-size',
  'DEP-16': 'ov5640/busy-while-streaming',
  'DEP-17': 'ov5640/sizes',
  'DEP-18': 'vimc-scaler/set-code',
};

test.each(Object.entries(SEEN_IN))(
  'a step names %s in %s, and the rule that it goes against',
  (rule, name) => {
    const step = stepsOf(name).find((candidate) => candidate.rule === rule);
    expect(step).toMatchObject({ evidence: 'recorded' });
    expect(step!.text).toContain(`departs from the manual (${DEPARTURES[rule as 'DEP-1']})`);
  },
);

test('a refusal is a result with its errno and reason, and leaves the struct as it was sent', () => {
  expect(openDevice('vivid', '/dev/radio1').call(V.VIDIOC_S_FREQUENCY, { frequency: 5 })).toMatchObject({
    errno: 'EINVAL',
    reason: 'On this node, type has to be V4L2_TUNER_RADIO (1), and it is 0.',
    frequency: 5,
  });
});

test('a remark of the core comes before the driver has changed anything', () => {
  const { v4l2, call } = openDevice('ov7670');
  const seen: unknown[] = [];
  v4l2.observe(({ rule }) => {
    const snapshot = v4l2.snapshot();
    seen.push([rule, snapshot.call!.errno, snapshot.subdev!.timing!.working.denominator]);
  });
  call(V.VIDIOC_SUBDEV_S_FRAME_INTERVAL, { interval: { numerator: 1, denominator: 15 } });
  expect(seen).toEqual([
    ['DEP-9', undefined, 30],
    ['O76-8', null, 15],
  ]);
});

test('a closed handle gives EBADF, and its number is used again', () => {
  const { v4l2, fd, call } = openDevice('vivid');
  expect([v4l2.close(fd).errno, call(V.VIDIOC_QUERYCAP).errno, v4l2.close(fd).errno]).toEqual([
    null,
    'EBADF',
    'EBADF',
  ]);
  expect(v4l2.open('/dev/video0')).toBe(fd);
});

test('an ioctl number that is not modelled gives ENOTTY, and the step says that it is our stand-in', () => {
  const { v4l2, fd, last } = openDevice('vivid');
  expect(v4l2.ioctl(fd, 0x40045612, [1, 0, 0, 0])).toMatchObject({ errno: 'ENOTTY', bytes: [1, 0, 0, 0] });
  expect(last().evidence).toBe('modelled');
});

test('a failed raw call leaves even the bytes after a string’s end', () => {
  const { v4l2, fd } = openDevice('vivid');
  const bytes = Uint8Array.from({ length: 68 }, (_, at) => (at === 4 ? 0 : 0xaa));
  expect(v4l2.ioctl(fd, V.VIDIOC_G_MODULATOR, bytes).bytes).toEqual([...bytes]);
});

test('a result can be changed and passed back, and changing it does not reach the device', () => {
  const { call } = openDevice('vimc-scaler');
  const read = call(V.VIDIOC_SUBDEV_G_FMT, { which: 1 });
  read.format.width = 320;
  expect(call(V.VIDIOC_SUBDEV_G_FMT, { which: 1 }).format.width).toBe(640);
  call(V.VIDIOC_SUBDEV_S_FMT, read).format.width = 16;
  expect(call(V.VIDIOC_SUBDEV_G_FMT, { which: 1 }).format.width).toBe(320);
});

test('the snapshot says who fills each field, and decodes flags and units', () => {
  const { v4l2, call } = openDevice('vivid', '/dev/radio1');
  call(V.VIDIOC_G_MODULATOR);
  const fields = Object.fromEntries(v4l2.snapshot().call!.fields.map((field) => [field.name, field]));
  expect(fields).toMatchObject({
    index: { filledBy: 'application' },
    rangehigh: {
      filledBy: 'driver',
      before: { text: '0' },
      after: { text: '1,728,000', meaning: '108 MHz' },
    },
    txsubchans: {
      offset: 48,
      after: { text: '0x12', names: ['V4L2_TUNER_SUB_STEREO', 'V4L2_TUNER_SUB_RDS'] },
    },
    type: { after: { names: ['V4L2_TUNER_RADIO'] } },
  });
});

describe('what could never reach the kernel', () => {
  const { v4l2, fd } = openDevice('ov5640');
  const ioctl = (request: unknown, argument?: unknown) => () =>
    v4l2.ioctl(fd, request as never, argument as never);
  const interval = (numerator: number, denominator: number) =>
    ioctl(V.VIDIOC_SUBDEV_S_FRAME_INTERVAL, { interval: { numerator, denominator } });
  const define = (device: unknown) => () => new V.V4l2({ device: device as never });
  const sensor = V.DOCUMENTED_DEVICES['ideal-sensor'];

  test.each([
    [interval(1, 29.97), 'interval.denominator must be a whole number, not 29.97. Write 1001/30000'],
    [interval(1, 23.976), 'Write 1001/24000'],
    [interval(1, 7.5), 'Write 2/15'],
    [interval(0.04, 1), 'interval.numerator must be a whole number, not 0.04. Write 1/25'],
    [interval(1, 2 ** 32), 'interval.denominator must be a whole number from 0 to 4,294,967,295'],
    [interval(-1, 30), 'interval.numerator must be'],
    [ioctl(V.VIDIOC_S_MODULATOR, { txsubchan: 1 }), "no field 'txsubchan'. Did you mean 'txsubchans'?"],
    [ioctl(V.VIDIOC_G_MODULATOR, { name: 'x'.repeat(33) }), 'name must be at most 32 characters'],
    [ioctl(V.VIDIOC_G_MODULATOR, { name: '€' }), 'name must be text of one byte'],
    [define({ ...sensor, name: 'x'.repeat(32) }), 'device.name must be at most 31 characters'],
    [ioctl(V.VIDIOC_G_MODULATOR, { reserved: [0, 0, 0, 0] }), 'reserved must be an array of at most 3'],
    [
      ioctl(V.VIDIOC_SUBDEV_S_FMT, { format: { flags: 65_536 } }),
      'format.flags must be a whole number from 0 to 65,535',
    ],
    [ioctl(V.VIDIOC_S_STD, { value: 2 ** 60 }), 'write it as a bigint'],
    [ioctl(V.VIDIOC_S_OUTPUT, 1), 'an object such as { value }'],
    [ioctl(V.VIDIOC_G_MODULATOR, new Uint8Array(64)), 'bytes must be 68 long for VIDIOC_G_MODULATOR, not 64'],
    [ioctl(V.VIDIOC_G_OUTPUT, [0, 0, 0, 256]), 'bytes[3] must be'],
    [ioctl('VIDIOC_G_MODULATR'), 'Import VIDIOC_G_MODULATOR'],
    [ioctl(7, {}), 'needs raw bytes'],
    [() => v4l2.open('/dev/radio0'), "path must be '/dev/v4l-subdev0'"],
    [() => v4l2.connectAudio(2), 'routes no audio'],
    [() => new V.V4l2().stream(true), 'cannot stream'],
    [define('ov5460'), "Did you mean 'ov5640'?"],
    [define({ name: 'Mine' }), 'device.kind must be'],
    [
      define({
        ...sensor,
        sizes: [{ width: 8, height: 8, intervals: [{ numerator: 1, denominator: 59.94 }] }],
      }),
      'Write 1001/60000',
    ],
    [define({ ...sensor, sizes: sensor.sizes.slice(3) }), 'device.codes[0] has no size'],
    [
      define({ kind: 'video', name: 'Mine', outputs: [{ name: 'RF', modulator: 0 }] }),
      'device.outputs[0] is a modulator',
    ],
    [
      define({ kind: 'sdr', name: 'Mine', modulators: [{ name: 'RF', capability: 0x1001, bands: [] }] }),
      'two units',
    ],
  ])('throws, case %#', (attempt, message) => {
    const before = v4l2.snapshot();
    expect(attempt).toThrow(message);
    expect(v4l2.snapshot()).toEqual(before);
  });
});

describe('advice at the step limit', () => {
  function adviceFor(path: string, indexAt: (turn: number) => number) {
    const { v4l2, call, steps } = openDevice('vivid', path);
    for (let turn = 0; turn < 30; turn++) call(V.VIDIOC_ENUMOUTPUT, { index: indexAt(turn) });
    return v4l2[ADVICE_AT_STEP_LIMIT](steps.slice(-20));
  }

  test('a loop that never counts up', () =>
    expect(adviceFor('/dev/video0', () => 0)).toMatch(/never meets the EINVAL.*index 0 every time/));
  test('a loop that waits for EINVAL and gets ENOTTY', () =>
    expect(adviceFor('/dev/radio0', (turn) => turn)).toMatch('gives ENOTTY every time'));
  test('a loop that runs past EINVAL', () =>
    expect(adviceFor('/dev/video0', (turn) => turn)).toMatch('the loop goes on'));
  test('none for lists that do end', () =>
    expect(adviceFor('/dev/video0', (turn) => turn % 3)).toBeUndefined());
});
