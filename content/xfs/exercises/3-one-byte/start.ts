import { Xfs } from 'kernel-playground/xfs';

const linux = new Xfs();

// For comparison: the same write with no allocsize.
linux.mount();
linux.writeByte();
