import { expect, test } from 'vitest';
import { fixed, readInteger, readReal } from '../../src/lib/engines/v4l2/ctl/numbers.ts';
import { V4l2 } from '../../src/lib/engines/v4l2/index.ts';
import { openDevice } from './open-device.ts';

function ioctlsOf(line: string) {
  const { v4l2, steps } = openDevice('vivid');
  v4l2.ctl(line);
  return steps.flatMap(({ detail }) => (detail?.kind === 'ioctl' ? [detail.name.slice(7)] : [])).join(' ');
}

const onScaler = (options: string) =>
  new V4l2({ device: 'vimc-scaler' }).ctl(`v4l2-ctl -d /dev/v4l-subdev5 ${options}`);

test('CTL-9: options run in the tool’s order, and the unit is asked for once', () => {
  expect(ioctlsOf('v4l2-ctl -d /dev/radio1 -F --set-modulator mono -f 90 -c mute=1')).toBe(
    'QUERYCAP S_CTRL G_MODULATOR S_FREQUENCY G_MODULATOR S_MODULATOR G_MODULATOR G_FREQUENCY',
  );
});

test('CTL-1: quotes, escapes, sudo, a folder and a comment are read as a shell would', () => {
  expect(
    new V4l2().ctl(`sudo /usr/bin/v4l2-ctl -d "/dev/"radio\\0 \\\n -C 'mute',volume # both`).stdout,
  ).toBe('mute: 0\nvolume: 200\n');
});

test.each([
  ['010', 8],
  ['0x1F', 31],
  ['0x', 0],
  ['09', 0],
  [' +12px', 12],
  ['-1', 0xffff_ffff],
  ['4294967297', 1],
  ['99999999999999999999', 0xffff_ffff],
  ['-99999999999999999999', 0],
])('CTL-7: the integer %j is %d', (text, value) => expect(readInteger(text).value).toBe(value));

test.each([
  ['1e2', 100],
  ['1e', 1],
  ['.5', 0.5],
  ['5.', 5],
  ['0x1.8p1', 3],
  ['0x', 0],
  ['-inf', -Infinity],
  ['.', 0],
])('CTL-8: the real %j is %d', (text, value) => expect(readReal(text).value).toBe(value));

test.each([
  [0.0625, '0.062'],
  [0.1875, '0.188'],
  [1.0005, '1.000'],
  [2, '2.000'],
])('CTL-13: %d prints as %s', (value, text) => expect(fixed(value, 3)).toBe(text));

test.each([
  ['PAL-Nc', '00000400'],
  ['pal-n', '00000200'],
  ['pal-60', '00000800'],
  ['secam-lc', '00800000'],
  ['secam-L', '00400000'],
  ['ntsc-kr', '00008000'],
])('CTL-15: the standard %s is %s', (name, bits) =>
  expect(new V4l2().ctl(`-s ${name}`).stdout).toBe(`Standard set to ${bits}\n`),
);

test('CTL-17: a repeat turns an earlier field into 0, and an unknown colorspace an earlier known one', () => {
  const sensor = new V4l2({ device: 'ov5640' }).ctl(
    '-d /dev/v4l-subdev0 --try-subdev-fmt field=top --try-subdev-fmt width=640',
  );
  expect(sensor.stdout).toContain('Field             : Any');
  expect(onScaler('--try-subdev-fmt colorspace=jpeg --try-subdev-fmt colorspace=x').stdout).toContain(
    'Colorspace        : Default\n',
  );
});

test.each([
  ['--list-formats-ext', 'outside what is simulated here'],
  ['--get-modulater', 'Did you mean --get-modulator?'],
  ['-Z', '--list-subdev-framesizes'],
  ['--get-subdev', 'could be --get-subdev-fmt or --get-subdev-fps'],
  ['-f', 'needs a value'],
  ['--get-freq=1', 'takes no value'],
  ['-F now', "'now' belongs to no option"],
  ['-t Mono', "not 'Mono'"],
  ['--set-modulator constructor', "not 'constructor'"],
  ['-s pal-x', "not 'pal-x'"],
  ['-s 1', 'VIDIOC_ENUMSTD'],
  ['--set-subdev-fmt size=1', "no sub-option 'size'"],
  ['--set-subdev-fps fps', 'needs a value'],
  ['-C volume=1', 'takes only names'],
  ['-N | less', 'no shell here'],
  ["-C 'mute", 'never closed'],
])('CTL-23: %s gives status 1, explains, and runs nothing', (options, message) => {
  expect(new V4l2().ctl(`v4l2-ctl ${options}`)).toEqual({
    stdout: '',
    stderr: expect.stringContaining(message),
    exit: 1,
  });
  expect(ioctlsOf(`v4l2-ctl ${options}`)).toBe('');
});

test('CTL-23: a bad fps is noticed only when its turn comes', () => {
  const { stdout, exit } = onScaler('--get-subdev-fmt --set-subdev-fps pad=0 --set-subdev-fmt width=32');
  expect([exit, stdout.includes('S_FMT'), stdout.includes('G_FMT')]).toEqual([1, true, false]);
});

test('CTL-23: no options give the usage, and -d alone gives nothing', () => {
  expect(new V4l2().ctl('v4l2-ctl')).toMatchObject({
    stdout: expect.stringContaining('--set-freq MHz'),
    exit: 0,
  });
  expect(new V4l2().ctl('v4l2-ctl -d 0')).toEqual({ stdout: '', stderr: '', exit: 0 });
});

test.each([
  ['tv-modulator', '0', 1600],
  ['sdr-modulator', '/dev/swradio0', 100_000_000],
] as const)('CTL-12: on the %s, the tool finds the unit', (device, path, units) => {
  expect(new V4l2({ device }).ctl(`-d ${path} -f 100 -F`).stdout).toContain(
    `modulator 0: ${units} (100.000000 MHz)`,
  );
});

test('the tool closes its handle, even when it stops early', () => {
  const v4l2 = new V4l2();
  v4l2.ctl('-C nothing');
  expect(v4l2.snapshot().handles).toEqual([]);
});
