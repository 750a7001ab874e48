import { expect, goal } from 'kernel-playground/expect';
import { hertzPerUnit, V4l2 } from 'kernel-playground/v4l2';

goal('The kernel accepts a new frequency for the transmitter', ({ engine }) => {
  if (engine(V4l2).snapshot().modulators[0].asked === undefined)
    throw new Error('No VIDIOC_S_FREQUENCY has succeeded on /dev/radio1 yet.');
});

goal('The transmitter is on 100 MHz', ({ engine }) => {
  const [{ frequency, capability }] = engine(V4l2).snapshot().modulators;
  expect((frequency * hertzPerUnit(capability)) / 1e6, 'its frequency in MHz').toBe(100);
});
