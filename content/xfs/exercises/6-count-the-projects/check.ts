import { expect, goal } from 'kernel-playground/expect';
import { Xfs } from 'kernel-playground/xfs';

const inForce = (linux: Xfs) => linux.snapshot().mounts[0]?.options?.split(',') ?? [];

goal('Projects are counted, with no limits', ({ engine }) => {
  const options = inForce(engine(Xfs));
  if (options.includes('prjquota'))
    throw new Error('Projects are counted, but their limits are enforced too.');
  if (!options.includes('pqnoenforce')) throw new Error('/proc/mounts shows no project quota.');
});

goal('Users still have their limits, and noatime is still on', ({ engine }) => {
  expect(inForce(engine(Xfs)), 'the options in force').toContain('usrquota');
  expect(inForce(engine(Xfs)), 'the options in force').toContain('noatime');
});
