import { expect, goal } from 'kernel-playground/expect';
import { V4l2 } from 'kernel-playground/v4l2';

function activeSize(v4l2: V4l2, pad: number): string {
  const format = v4l2.snapshot().subdev?.formats[pad];
  return `${format?.width}×${format?.height}`;
}

goal('The sink takes 1920×1080', ({ engine }) => {
  expect(activeSize(engine(V4l2), 0), 'the active size of pad 0').toBe('1920×1080');
});

goal('The source gives 960×540', ({ engine }) => {
  expect(activeSize(engine(V4l2), 1), 'the active size of pad 1').toBe('960×540');
});
