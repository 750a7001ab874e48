import { expect, goal } from 'kernel-playground/expect';
import { DISKS, Xfs } from 'kernel-playground/xfs';

function mountedOnOldKernel(linux: Xfs) {
  const { kernel, disk, mounts, attempt } = linux.snapshot();
  expect(kernel, 'the kernel').toBe('4.4');
  if (mounts.length === 0) throw new Error(attempt?.reason ?? 'Nothing is mounted.');
  return disk;
}

goal('Linux 4.4 has the disk mounted', ({ engine }) => void mountedOnOldKernel(engine(Xfs)));

goal('No feature is given up needlessly', ({ engine }) => {
  const { features } = mountedOnOldKernel(engine(Xfs));
  const needless = DISKS.modern.features.find(
    (feature) =>
      !features.includes(feature) &&
      !new Xfs({ kernel: '4.4', disk: { features: [feature] } }).mount('ro').errno,
  );
  if (needless) throw new Error(`Linux 4.4 can read a disk that has ${needless}.`);
});
