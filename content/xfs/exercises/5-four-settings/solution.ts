import { Xfs } from 'kernel-playground/xfs';
import conf from './sysctl.conf';

const linux = new Xfs();
linux.sysctlConf(conf);
