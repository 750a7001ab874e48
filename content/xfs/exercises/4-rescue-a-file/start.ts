import { Xfs } from 'kernel-playground/xfs';

const linux = new Xfs({ disk: { twin: 'mounted', dirtyLog: true, readOnlyDevice: true } });
linux.mount('defaults');
