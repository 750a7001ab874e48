import fc from 'fast-check';
import { IOCTLS } from '../../src/lib/engines/v4l2/abi/ioctls.ts';
import { DEVICE_NAMES } from '../../src/lib/engines/v4l2/devices/choose.ts';
import { V4l2 } from '../../src/lib/engines/v4l2/index.ts';
import { V4L2_CTL_LINES } from '../fuzz/samples.ts';
import { pick, type Run } from './runs.ts';

// Most fields must be 0 or 1 for a call to get past the first checks.
const word = fc.oneof(
  { weight: 12, arbitrary: fc.constant(0) },
  { weight: 4, arbitrary: pick(1, 1, 2, 3, 4, 8, 16, 30) },
  { weight: 2, arbitrary: pick(480, 640, 0x2006, 0x2008, 1_520_000, 0x00980900, 0x80000000, 0xffffffff) },
  { weight: 1, arbitrary: fc.nat(0xffffffff) },
);

const bytesOf = (size: number) =>
  fc
    .array(word, { minLength: size / 4, maxLength: size / 4 })
    .map((words) => Array.from(new Uint8Array(Uint32Array.from(words).buffer)));

export const v4l2Runs: fc.Arbitrary<Run> = pick(...DEVICE_NAMES).chain((device) => {
  const probe = new V4l2({ device });
  const paths = probe.nodes();
  const handles = paths.map((path) => probe.open(path));
  const fd = fc.oneof({ weight: 9, arbitrary: pick(...handles) }, { weight: 1, arbitrary: fc.nat(9) });
  const isSensor = paths[0].includes('subdev');
  const ioctls = Object.values(IOCTLS).map(({ name, number, layout }) => ({
    weight: name.startsWith('SUBDEV') === isSensor ? 6 : 1,
    arbitrary: fc.tuple(pick('ioctl'), fd, pick(number), bytesOf(layout.size)),
  }));
  const others = [
    fc.tuple(pick('open'), pick(...paths)),
    fc.tuple(pick('close'), fd),
    ...(['ov5640', 'ideal-sensor'].includes(device) ? [fc.tuple(pick('stream'), fc.boolean())] : []),
    ...(['tv-modulator', 'fm-transmitter'].includes(device)
      ? [fc.tuple(pick('connectAudio'), pick(1, 2, 3))]
      : []),
  ];
  const call = fc.oneof(...ioctls, ...others.map((arbitrary) => ({ weight: 4, arbitrary })), {
    weight: 20,
    arbitrary: fc.tuple(pick('ctl'), pick(...V4L2_CTL_LINES)),
  });
  return fc.array(call, { maxLength: 30, size: 'max' }).map((calls) => ({
    options: { device },
    calls: [...paths.map((path) => ['open', path]), ...calls] as Run['calls'],
  }));
});
