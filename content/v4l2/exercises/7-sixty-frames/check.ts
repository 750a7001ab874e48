import { expect, goal } from 'kernel-playground/expect';
import { V4l2 } from 'kernel-playground/v4l2';

goal('The ov5640 runs at 60 frames a second', ({ engine }) => {
  const { device, subdev } = engine(V4l2).snapshot();
  expect(device, 'the device').toBe('ov5640');
  expect(subdev?.timing?.working.denominator, 'frames a second').toBe(60);
});

goal('It is streaming', ({ engine }) => {
  expect(engine(V4l2).snapshot().subdev?.streaming, 'streaming').toBe(true);
});
