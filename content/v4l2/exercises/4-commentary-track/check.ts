import { expect, goal } from 'kernel-playground/expect';
import { V4l2 } from 'kernel-playground/v4l2';

goal('The modulator sends stereo and SAP', ({ engine }) => {
  const routing = engine(V4l2).snapshot().modulators[0].audio?.routing ?? {};
  expect(Object.keys(routing).join(', '), 'what it sends').toBe('left, right, sap');
});

goal('Each has an input of its own', ({ engine }) => {
  const routing = engine(V4l2).snapshot().modulators[0].audio?.routing ?? {};
  expect(new Set(Object.values(routing).flat()).size, 'inputs in use').toBe(3);
});
