import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as V from '../../src/lib/engines/v4l2/index.ts';
import { fps, openDevice } from './open-device.ts';

const [TRY, ACTIVE] = [0, 1];
const YUV = V.MEDIA_BUS_FMT_UYVY8_2X8;
const RAW = V.MEDIA_BUS_FMT_SRGGB10_1X10;
const RGB = V.MEDIA_BUS_FMT_RGB888_1X24;
const SIZES = V.VIDIOC_SUBDEV_ENUM_FRAME_SIZE;
const INTERVALS = V.VIDIOC_SUBDEV_ENUM_FRAME_INTERVAL;
const VGA = { code: YUV, width: 640, height: 480 };

function sensor(device: V.V4l2Options['device'] = 'ideal-sensor') {
  const bench = openDevice(device);
  bench.call(V.VIDIOC_SUBDEV_S_CLIENT_CAP, { capabilities: V.V4L2_SUBDEV_CLIENT_CAP_INTERVAL_USES_WHICH });
  return {
    ...bench,
    set: (interval: V.Fraction, which = ACTIVE) =>
      bench.call(V.VIDIOC_SUBDEV_S_FRAME_INTERVAL, { which, interval }),
    get: (which = ACTIVE) => bench.call(V.VIDIOC_SUBDEV_G_FRAME_INTERVAL, { which }),
  };
}

describe('frame sizes', () => {
  test('EFS-1, EFS-2: each code has a list of its own', () => {
    const { list } = sensor();
    const codes = list(V.VIDIOC_SUBDEV_ENUM_MBUS_CODE).entries.map(({ code }) => code);
    const widths = codes.map((code) => list(SIZES, { code }).entries.map(({ max_width }) => max_width));
    expect(widths).toEqual([
      [640, 1280, 1920],
      [640, 1280, 1920, 3840],
    ]);
  });

  test('EFS-3, EFS-5, EFS-8: a fixed size has its minimum equal to its maximum, and reserved comes back zero', () => {
    expect(sensor().call(SIZES, { index: 1, code: YUV, which: ACTIVE, reserved: [9] })).toMatchObject({
      min_width: 1280,
      max_width: 1280,
      min_height: 720,
      max_height: 720,
      reserved: Array(7).fill(0),
    });
  });

  test.each([{ index: 3 }, { pad: 1 }, { which: 2 }, { code: RGB }])('EFS-4: %o gives EINVAL', (wrong) => {
    expect(sensor().call(SIZES, { code: YUV, ...wrong }).errno).toBe('EINVAL');
  });

  test('EFS-6: a range has holes, which S_FMT finds', () => {
    const { call } = openDevice('vimc-scaler');
    expect(call(SIZES, { code: RGB })).toMatchObject({ min_width: 16, max_width: 4096 });
    expect(call(V.VIDIOC_SUBDEV_S_FMT, { format: { code: RGB, width: 641, height: 480 } }).format.width).toBe(
      640,
    );
  });

  test('EFS-7, EFI-6: the lists may follow a TRY format, and on these devices they do not', () => {
    const scaler = openDevice('vimc-scaler');
    const sizes = scaler.list(SIZES, { pad: 1, code: RGB });
    scaler.call(V.VIDIOC_SUBDEV_S_FMT, { pad: 0, format: { code: RGB, width: 32, height: 32 } });
    expect(scaler.list(SIZES, { pad: 1, code: RGB })).toEqual(sizes);
    const { call, list } = sensor();
    const intervals = list(INTERVALS, VGA);
    call(V.VIDIOC_SUBDEV_S_FMT, { format: { code: RAW, width: 3840, height: 2160 } });
    expect(list(INTERVALS, VGA)).toEqual(intervals);
  });
});

describe('listing intervals', () => {
  test('EFI-1, FI-1: a scaler sets no pace, so it has none of the three ioctls', () => {
    const { call } = openDevice('vimc-scaler');
    const requests = [INTERVALS, V.VIDIOC_SUBDEV_G_FRAME_INTERVAL, V.VIDIOC_SUBDEV_S_FRAME_INTERVAL] as const;
    expect(requests.map((request) => call(request).errno)).toEqual(['ENOTTY', 'ENOTTY', 'ENOTTY']);
  });

  test('EFI-2, EFI-3, EFI-4: counting up gives all the intervals of one code and size', () => {
    const { list } = sensor();
    const of = (mode: typeof VGA) => list(INTERVALS, mode).entries.map(({ interval }) => interval);
    expect(of(VGA)).toEqual([30, 15, 60, 120].map(fps));
    expect(of({ code: RAW, width: 3840, height: 2160 })).toEqual([15, 5].map(fps));
  });

  test.each([
    { pad: 1 },
    { which: 2 },
    { code: RGB },
    { width: 641 },
    { height: 720 },
    { width: 3840, height: 2160 },
  ])('EFI-5: %o gives EINVAL', (wrong) => {
    expect(sensor().call(INTERVALS, { ...VGA, ...wrong }).errno).toBe('EINVAL');
  });

  test('EFI-7, FI-11: a sensor has intervals on one pad only', () => {
    const { call } = sensor();
    expect([0, 1].map((pad) => call(INTERVALS, { ...VGA, pad }).errno)).toEqual([null, 'EINVAL']);
    expect([0, 1].map((pad) => call(V.VIDIOC_SUBDEV_G_FRAME_INTERVAL, { pad }).errno)).toEqual([
      null,
      'EINVAL',
    ]);
  });

  test('EFI-8, FI-12: reserved comes back zero', () => {
    const { call } = sensor();
    expect(call(INTERVALS, { ...VGA, reserved: [1] }).reserved).toEqual(Array(7).fill(0));
    expect(call(V.VIDIOC_SUBDEV_G_FRAME_INTERVAL, { reserved: [1] }).reserved).toEqual(Array(7).fill(0));
  });
});

describe('getting and setting the interval', () => {
  test('FI-2: which chooses the active interval or the handle’s own trial one', () => {
    const { v4l2, set, get, last } = sensor();
    set(fps(60), TRY);
    expect(last().evidence).toBe('documented');
    expect([get(TRY).interval, get(ACTIVE).interval]).toEqual([fps(60), fps(30)]);
    const other = v4l2.open('/dev/v4l-subdev0');
    v4l2.ioctl(other, V.VIDIOC_SUBDEV_S_CLIENT_CAP, { capabilities: 2 });
    expect(v4l2.ioctl(other, V.VIDIOC_SUBDEV_G_FRAME_INTERVAL, { which: TRY }).interval).toEqual(fps(30));
  });

  test.each([
    [60, 60],
    [16, 15],
    [25, 30],
    [1000, 120],
    [1, 15],
    [0, 120],
  ])('FI-3, FI-4, FI-5, FI-6: 1/%d becomes the nearest, 1/%d, which a read confirms', (asked, granted) => {
    const { set, get } = sensor();
    expect(set(fps(asked))).toMatchObject({ errno: null, interval: fps(granted) });
    expect(get().interval).toEqual(fps(granted));
  });

  test('FI-7: the interval never moves the format, but the format may move the interval', () => {
    const { call, set, get } = sensor();
    const format = call(V.VIDIOC_SUBDEV_G_FMT, { which: ACTIVE });
    set(fps(120));
    expect(call(V.VIDIOC_SUBDEV_G_FMT, { which: ACTIVE })).toEqual(format);
    call(V.VIDIOC_SUBDEV_S_FMT, { which: ACTIVE, format: { code: YUV, width: 1280, height: 720 } });
    expect(get().interval).toEqual(fps(60));
  });

  test('FI-8: a read-only node takes TRY and refuses ACTIVE', () => {
    const { set } = sensor({ ...V.DOCUMENTED_DEVICES['ideal-sensor'], readOnly: true });
    expect([set(fps(60), TRY).errno, set(fps(60), ACTIVE).errno]).toEqual([null, 'EPERM']);
  });

  test('FI-9: only setting is busy while the sensor streams', () => {
    const { v4l2, set, get } = sensor();
    v4l2.stream(true);
    expect([set(fps(60)).errno, get().errno]).toEqual(['EBUSY', null]);
    v4l2.stream(false);
    expect(set(fps(60)).errno).toBeNull();
  });

  test('FI-10: a bad pad or which gives EINVAL', () => {
    const { call, set, get } = sensor();
    expect([
      call(V.VIDIOC_SUBDEV_S_FRAME_INTERVAL, { pad: 1 }).errno,
      set(fps(30), 2).errno,
      get(2).errno,
    ]).toEqual(['EINVAL', 'EINVAL', 'EINVAL']);
  });
});

test('every rule of the manual has a test that cites it', () => {
  const files = readdirSync('tests/v4l2').filter((name) => name.startsWith('manual-'));
  const cited = new Set(
    files.flatMap((name) => readFileSync(`tests/v4l2/${name}`, 'utf8').match(/[A-Z]+-\d+/g)),
  );
  const ids = Object.entries({ MOD: 26, RAD: 9, OUT: 10, EFS: 8, EFI: 8, FI: 12 }).flatMap(([page, count]) =>
    Array.from({ length: count }, (_, at) => `${page}-${at + 1}`),
  );
  expect(ids.filter((id) => !cited.has(id))).toEqual([]);
});
