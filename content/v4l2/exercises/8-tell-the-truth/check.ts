import { expect, goal } from 'kernel-playground/expect';
import { V4l2 } from 'kernel-playground/v4l2';

goal('The ov5640 is at its largest size', ({ engine }) => {
  const { device, subdev } = engine(V4l2).snapshot();
  expect(device, 'the device').toBe('ov5640');
  expect(subdev?.formats[0].width, 'the active width').toBe(2592);
});

goal('Its driver reports 1/15', ({ engine }) => {
  expect(engine(V4l2).snapshot().subdev?.timing?.reported.denominator, 'the reported frames a second').toBe(
    15,
  );
});
