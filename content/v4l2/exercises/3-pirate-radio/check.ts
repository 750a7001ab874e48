import { expect, goal } from 'kernel-playground/expect';
import { V4l2, V4L2_TUNER_SUB_RDS, V4L2_TUNER_SUB_STEREO } from 'kernel-playground/v4l2';

goal('The transmitter is on 104.6 MHz', ({ engine }) => {
  expect(engine(V4l2).snapshot().modulators[0].frequency / 16_000, 'its frequency in MHz').toBeCloseTo(
    104.6,
    3,
  );
});

goal('The receiver hears it', ({ engine }) => {
  const reception = engine(V4l2).snapshot().tuner?.reception;
  expect(reception?.source, 'the nearest source').toBe('transmitter');
  expect(reception?.signal, 'the signal').toBeGreaterThan(0);
});

goal('It gets mono with RDS', ({ engine }) => {
  const received = engine(V4l2).snapshot().tuner?.reception.rxsubchans ?? 0;
  expect((received & V4L2_TUNER_SUB_RDS) !== 0, 'RDS gets through').toBe(true);
  expect(received & V4L2_TUNER_SUB_STEREO ? 'stereo' : 'mono', 'the sound').toBe('mono');
});
