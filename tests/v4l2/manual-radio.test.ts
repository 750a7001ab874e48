import { describe, expect, test } from 'vitest';
import * as V from '../../src/lib/engines/v4l2/index.ts';
import { openDevice } from './open-device.ts';

const [MONO, STEREO, SAP, LANG1, RDS] = [1, 2, 4, 8, 16];
const TV = V.DOCUMENTED_DEVICES['tv-modulator'];

function modulator(device: V.V4l2Options['device'] = 'tv-modulator') {
  const bench = openDevice(device);
  return {
    ...bench,
    send: (txsubchans: number) => bench.call(V.VIDIOC_S_MODULATOR, { txsubchans }).errno,
    read: () => bench.call(V.VIDIOC_G_MODULATOR),
    useNtsc: () => bench.call(V.VIDIOC_S_STD, { value: V.V4L2_STD_NTSC_M }),
  };
}

const tvWith = (capability: number) => ({ ...TV, modulators: [{ ...TV.modulators![0], capability }] });

describe('modulators', () => {
  test('MOD-1, MOD-9, MOD-13, MOD-14: given an index, the driver fills in the rest and zeroes reserved', () => {
    const found = modulator().call(V.VIDIOC_G_MODULATOR, {
      name: 'junk',
      rangelow: 7,
      type: 9,
      reserved: [1],
    });
    expect(found).toEqual({
      errno: null,
      index: 0,
      name: 'VHF/UHF modulator',
      capability: 0x472,
      rangelow: 752,
      rangehigh: 13_792,
      txsubchans: STEREO,
      type: V.V4L2_TUNER_ANALOG_TV,
      reserved: [0, 0, 0],
    });
  });

  test('MOD-2: an index with no modulator gives EINVAL to both ioctls', () => {
    const { call } = modulator();
    expect(call(V.VIDIOC_G_MODULATOR, { index: 1 }).errno).toBe('EINVAL');
    expect(call(V.VIDIOC_S_MODULATOR, { index: 1, txsubchans: MONO }).errno).toBe('EINVAL');
  });

  test('MOD-3: counting up lists the modulators', () => {
    const { entries, errno } = modulator('sdr-modulator').list(V.VIDIOC_G_MODULATOR);
    expect([entries.map(({ name }) => name), errno]).toEqual([['RF stage', 'Sampling clock'], 'EINVAL']);
  });

  test('MOD-4, MOD-5: S_MODULATOR changes txsubchans and nothing else', () => {
    const { call, read } = modulator();
    const before = read();
    call(V.VIDIOC_S_MODULATOR, {
      name: 'mine',
      capability: 1,
      rangelow: 1,
      rangehigh: 2,
      type: 1,
      txsubchans: MONO,
    });
    expect(read()).toEqual({ ...before, txsubchans: MONO });
  });

  test('MOD-6, MOD-7: the driver picks another arrangement, which only a later read shows', () => {
    const { call, read } = modulator();
    expect(call(V.VIDIOC_S_MODULATOR, { txsubchans: RDS })).toMatchObject({ errno: null, txsubchans: RDS });
    expect(read().txsubchans).toBe(MONO);
  });

  test('MOD-8: an SDR modulator has type RF or SDR, and takes only 0', () => {
    const { list, send } = modulator('sdr-modulator');
    expect(list(V.VIDIOC_G_MODULATOR).entries.map(({ type, txsubchans }) => [type, txsubchans])).toEqual([
      [5, 0],
      [4, 0],
    ]);
    expect([send(0), send(MONO)]).toEqual([null, 'EINVAL']);
  });

  test('MOD-10: capability stays the same when the standard changes', () => {
    const { read, useNtsc } = modulator();
    const { capability } = read();
    expect(useNtsc().errno).toBeNull();
    expect(read().capability).toBe(capability);
  });

  test.each([
    ['tv-modulator', 1600],
    ['fm-transmitter', 1_600_000],
    ['sdr-modulator', 100_000_000],
  ] as const)('MOD-11: on the %s, 100 MHz is %d units, and the range ends where it says', (device, units) => {
    const { call, read } = modulator(device);
    const { capability, type, rangelow, rangehigh } = read();
    const tuned = (frequency: number) => (
      call(V.VIDIOC_S_FREQUENCY, { type, frequency }),
      call(V.VIDIOC_G_FREQUENCY).frequency
    );
    expect(units * V.hertzPerUnit(capability)).toBe(100e6);
    expect([units, 0, 0xffff_ffff].map(tuned)).toEqual([units, rangelow, rangehigh]);
  });
});

describe('audio routing', () => {
  test.each([
    ['MOD-15', MONO, 'mono=1', 'mono=1,2', 'mono=1,2'],
    ['MOD-16', STEREO, 'left=1 right=1', 'left=1 right=2', 'left=1 right=2'],
    ['MOD-17', LANG1, 'primary=1 secondary=1', 'primary=1 secondary=2', 'primary=1 secondary=2'],
    ['MOD-18', MONO | SAP, 'mono=1 sap=1', 'mono=1 sap=2', 'mono=1,2 sap=3'],
    ['MOD-19', STEREO | SAP, 'left=1 right=1 sap=1', 'left=1 right=1 sap=2', 'left=1 right=2 sap=3'],
  ])('MOD-12, %s: txsubchans %d routes one, two and three inputs', (rule, txsubchans, ...expected) => {
    const { v4l2, send, useNtsc, last } = modulator();
    if (txsubchans & SAP) useNtsc();
    expect(send(txsubchans)).toBeNull();
    expect(last()).toMatchObject({ rule, evidence: 'documented' });
    const routings = [1, 2, 3].map((channels) => {
      v4l2.connectAudio(channels);
      const { routing } = v4l2.snapshot().modulators[0].audio!;
      return Object.entries(routing)
        .map((part) => part.join('='))
        .join(' ');
    });
    expect(routings).toEqual(expected);
  });

  test.each([
    ['MOD-20', [0x3, 0x7, 0x9, 0xa, 0xb, 0xd, 0xe, 0xf]],
    ['MOD-21', [0x4, 0xc]],
  ])('%s: the combinations that it rules out change nothing', (rule, values) => {
    const { send, read, last } = modulator();
    for (const value of values) {
      expect([send(value), last().rule, read().txsubchans, V.routeAudio(value, 2)]).toEqual([
        'EINVAL',
        rule,
        STEREO,
        null,
      ]);
    }
  });

  test('MOD-22: two languages are LANG1 alone, because LANG2 is the SAP bit', () => {
    const { send } = modulator();
    expect([send(LANG1 | V.V4L2_TUNER_SUB_LANG2), send(LANG1)]).toEqual(['EINVAL', null]);
  });

  test('MOD-23: RDS turns on and leaves the routing alone', () => {
    const { v4l2, send, read } = modulator('fm-transmitter');
    send(MONO | RDS);
    expect(read().txsubchans).toBe(MONO | RDS);
    expect(v4l2.snapshot().modulators[0].audio!.routing).toEqual({ mono: [1, 2] });
  });

  test('MOD-24: stereo becomes mono on a driver without it', () => {
    const { send, read, last } = modulator('fm-transmitter');
    expect([send(STEREO | RDS), last().rule, read().txsubchans]).toEqual([null, 'MOD-24', MONO | RDS]);
  });

  test('MOD-25: two languages fail and fall back, for the standard or for the hardware', () => {
    const full = modulator();
    full.useNtsc();
    full.send(MONO);
    expect([full.send(LANG1), full.last().rule, full.read().txsubchans]).toEqual([
      'EINVAL',
      'MOD-25',
      STEREO,
    ]);
    const plain = modulator(tvWith(0));
    expect([plain.send(LANG1), plain.read().txsubchans]).toEqual(['EINVAL', MONO]);
  });

  test('MOD-26: SAP fails and falls back, for the standard or for the hardware', () => {
    const full = modulator();
    full.send(LANG1);
    expect([full.send(MONO | SAP), full.last().rule, full.read().txsubchans]).toEqual([
      'EINVAL',
      'MOD-26',
      MONO,
    ]);
    const plain = modulator(tvWith(V.V4L2_TUNER_CAP_STEREO));
    plain.useNtsc();
    plain.send(MONO);
    expect([plain.send(STEREO | SAP), plain.read().txsubchans]).toEqual(['EINVAL', STEREO]);
  });

  test('a change of standard drops a sound that the new one cannot carry', () => {
    const { send, read, useNtsc } = modulator();
    send(LANG1);
    useNtsc();
    expect(read().txsubchans).toBe(STEREO);
  });

  test('the TV modulator says once that it declares the ioctls itself', () => {
    const { read, steps } = modulator();
    read();
    read();
    expect(steps.map(({ rule }) => rule)).toEqual(['DEP-3', 'MOD-1', 'MOD-1']);
  });
});

describe('the radio interface', () => {
  test('RAD-1, RAD-8: the band follows from the frequency, on AM and FM', () => {
    const bands = [
      { rangelow: 8320, rangehigh: 27_360, modulation: V.V4L2_BAND_MODULATION_AM },
      { rangelow: 1_400_000, rangehigh: 1_728_000, modulation: V.V4L2_BAND_MODULATION_FM },
    ];
    const { call, list } = openDevice({
      kind: 'radio',
      name: 'Two bands',
      modulators: [{ name: 'AM/FM', capability: 1, bands }],
    });
    const tuned = (frequency: number) => (
      call(V.VIDIOC_S_FREQUENCY, { type: 1, frequency }),
      call(V.VIDIOC_G_FREQUENCY).frequency
    );
    expect([16_000, 1_600_000, 30_000, 1_300_000].map(tuned)).toEqual([16_000, 1_600_000, 27_360, 1_400_000]);
    expect(list(V.VIDIOC_ENUM_FREQ_BANDS, { type: 1 }).entries).toMatchObject(bands);
  });

  test('RAD-2: a radio’s node is /dev/radio0', () => {
    expect(openDevice('fm-transmitter').v4l2.nodes()).toEqual(['/dev/radio0']);
  });

  test('RAD-3: it has CAP_RADIO with CAP_MODULATOR, and no CAP_TUNER', () => {
    const { capabilities } = openDevice('fm-transmitter').call(V.VIDIOC_QUERYCAP);
    expect(capabilities & (V.V4L2_CAP_RADIO | V.V4L2_CAP_MODULATOR | V.V4L2_CAP_TUNER)).toBe(0xc0000);
  });

  test('RAD-4, RAD-7, RAD-9: it has one modulator, at index 0, which gives the range', () => {
    expect(openDevice('fm-transmitter').list(V.VIDIOC_G_MODULATOR).entries).toMatchObject([
      { rangelow: 1_400_000, rangehigh: 1_728_000 },
    ]);
    const [one] = V.DOCUMENTED_DEVICES['fm-transmitter'].modulators;
    for (const modulators of [[], [one, one]]) {
      expect(() => openDevice({ kind: 'radio', name: 'Odd', modulators })).toThrow(
        'device.modulators must be',
      );
    }
  });

  test('RAD-5: it has no outputs, audio outputs or standards', () => {
    const { call, last } = openDevice('fm-transmitter');
    for (const request of [V.VIDIOC_ENUMOUTPUT, V.VIDIOC_G_AUDOUT, V.VIDIOC_G_STD] as const) {
      expect([call(request).errno, last().rule]).toEqual(['ENOTTY', 'RAD-5']);
    }
  });

  test('RAD-6: it has a volume control', () => {
    const { call } = openDevice('fm-transmitter');
    call(V.VIDIOC_S_CTRL, { id: V.V4L2_CID_AUDIO_VOLUME, value: 17 });
    expect(call(V.VIDIOC_G_CTRL, { id: V.V4L2_CID_AUDIO_VOLUME }).value).toBe(17);
  });
});

describe('outputs', () => {
  const outputs = () =>
    openDevice('tv-modulator').list(V.VIDIOC_ENUMOUTPUT, { name: 'junk', reserved: [1, 2, 3] });

  test('OUT-1, OUT-2, OUT-3, OUT-10: counting up lists them by name, with reserved zeroed', () => {
    const { entries, errno } = outputs();
    expect(entries).toMatchObject(
      ['RF out', 'Composite', 'Overlay'].map((name) => ({ name, reserved: [0, 0, 0] })),
    );
    expect(errno).toBe('EINVAL');
  });

  test('OUT-4: the three types are modulator, anything else, and overlay', () => {
    expect(outputs().entries.map(({ type }) => type)).toEqual([1, 2, 3]);
  });

  test('OUT-5: audioset says which audio outputs go with the current output, up to bit 31', () => {
    const audioOutputs = Array.from({ length: 32 }, (_, index) => `Jack ${index}`);
    const { call } = openDevice({
      kind: 'video',
      name: 'Rack',
      audioOutputs,
      outputs: [{ name: 'A', audioset: 0x8000_0004 }],
    });
    expect(call(V.VIDIOC_G_AUDOUT).index).toBe(2);
    expect([0, 2, 31, 34].map((index) => call(V.VIDIOC_S_AUDOUT, { index }).errno)).toEqual([
      'EINVAL',
      null,
      null,
      'EINVAL',
    ]);
  });

  test('OUT-6: an output with an audioset of 0 may still carry sound', () => {
    const { call } = openDevice('tv-modulator');
    expect([call(V.VIDIOC_ENUMOUTPUT).audioset, call(V.VIDIOC_G_MODULATOR).txsubchans]).toEqual([0, STEREO]);
  });

  test('OUT-7: modulator is the index to give G_MODULATOR', () => {
    const modulators = ['VHF', 'UHF'].map((name) => ({ ...TV.modulators![0], name }));
    const { call } = openDevice({
      kind: 'video',
      name: 'Two',
      modulators,
      outputs: [{ name: 'RF', modulator: 1, std: 0xff }],
    });
    expect(call(V.VIDIOC_G_MODULATOR, { index: call(V.VIDIOC_ENUMOUTPUT).modulator }).name).toBe('UHF');
  });

  test('OUT-8: std holds every standard that can be set', () => {
    const { call } = openDevice('tv-modulator');
    expect(call(V.VIDIOC_ENUMOUTPUT).std).toBe(V.V4L2_STD_PAL | V.V4L2_STD_NTSC);
    expect(
      [V.V4L2_STD_NTSC_M, V.V4L2_STD_SECAM].map((value) => call(V.VIDIOC_S_STD, { value }).errno),
    ).toEqual([null, 'EINVAL']);
  });

  test('OUT-9: S_STD works only with the STD capability', () => {
    const outputs = [
      { name: 'SCART', std: 0xff },
      { name: 'HDMI', capabilities: V.V4L2_OUT_CAP_DV_TIMINGS },
    ];
    const { call } = openDevice({ kind: 'video', name: 'Two', outputs });
    const setOn = (value: number) => (
      call(V.VIDIOC_S_OUTPUT, { value }),
      call(V.VIDIOC_S_STD, { value: 1 }).errno
    );
    expect([0, 1].map(setOn)).toEqual([null, 'ENODATA']);
  });
});
