import { expect, goal } from 'kernel-playground/expect';
import { Xfs } from 'kernel-playground/xfs';

function stripeOf(linux: Xfs) {
  const { stripe, disk, attempt } = linux.snapshot();
  if (attempt?.errno) throw new Error(attempt.reason);
  if (!stripe) throw new Error('Nothing is mounted with a stripe.');
  return { kibibytes: (stripe.sunit * disk.bsize) / 1024, units: stripe.swidth / stripe.sunit };
}

goal('The stripe unit is 64 KiB', ({ engine }) => {
  expect(stripeOf(engine(Xfs)).kibibytes, 'the unit in KiB').toBe(64);
});

goal('The stripe is six units wide', ({ engine }) => {
  expect(stripeOf(engine(Xfs)).units, 'the width in units').toBe(6);
});
