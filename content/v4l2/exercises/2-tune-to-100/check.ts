import { expect, goal } from 'kernel-playground/expect';
import { hertzPerUnit, V4l2 } from 'kernel-playground/v4l2';

goal('The kernel accepts a new frequency for the transmitter', ({ engine }) => {
  return engine(V4l2).snapshot().modulators[0].asked !== undefined;
});

goal('The transmitter is on 100 MHz', ({ engine }) => {
  const [{ frequency, capability }] = engine(V4l2).snapshot().modulators;
  expect((frequency * hertzPerUnit(capability)) / 1e6, 'its frequency in MHz').toBe(100);
});
