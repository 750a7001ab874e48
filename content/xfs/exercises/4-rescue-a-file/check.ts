import { expect, goal } from 'kernel-playground/expect';
import { Xfs } from 'kernel-playground/xfs';

goal('The snapshot is mounted, just as it was found', ({ engine }) => {
  const { disk, mounts, attempt } = engine(Xfs).snapshot();
  expect(disk, 'the snapshot').toMatchObject({ twin: 'mounted', dirtyLog: true, readOnlyDevice: true });
  if (mounts.length === 0) throw new Error(attempt?.reason ?? 'Nothing is mounted.');
});
