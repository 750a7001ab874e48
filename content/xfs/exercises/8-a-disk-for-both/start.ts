import { Xfs } from 'kernel-playground/xfs';

const linux = new Xfs({
  kernel: '4.4',
  disk: { features: ['finobt', 'sparse', 'reflink', 'bigtime', 'inobtcount'] },
});
linux.mount('defaults');
