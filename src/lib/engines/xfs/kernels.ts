import type { KernelVersion } from '../engine.ts';
import type { Feature } from './disk.ts';

/** Whether a kernel takes an option or a sysctl gladly, takes it with a warning, or does not have it. */
export type Support = 'current' | 'deprecated' | 'absent';

type FeatureBits = Partial<Record<Feature, number>>;

/** Where the kernels differ, apart from the columns in the tables of options and sysctls. */
export interface Traits {
  version: KernelVersion;
  /** XFS's own lenient parser, or the strict one that all file systems share, which runs first of all. */
  parser: 'own' | 'shared';
  /** The exponent that `allocsize=0` leaves behind. */
  exponentOfZero: number;
  /** Features that it may read but not write, and those that it cannot mount, with their bits. */
  readOnlyFeatures: FeatureBits;
  unknownFeatures: FeatureBits;
  hasLargeBlocks: boolean;
  hasNosymfollow: boolean;
  honoursMand: boolean;
  sharesDataDevice: boolean;
  callsSparseExperimental: boolean;
  deprecatesOldFormats: boolean;
  hasDaxModes: boolean;
  probesDiscard: boolean;
  noattr2ChangesDisk: boolean;
  guardsRootInode: boolean;
  dropsNeedlessInode32: boolean;
  /** Whether a read-only mount writes its superblock and closes its log like any other. */
  writesWhenReadOnly: boolean;
  logsUuid: boolean;
  warnsOf2038: boolean;
  printsLogDefaults: boolean;
  printsUqnoenforce: boolean;
  /** The last switches in /proc/mounts, in their order. */
  printOrder: readonly ('inode32' | 'inode64' | 'largeio' | 'nobarrier' | 'dax')[];
  stripsSetgidFirst: boolean;
  sysctlDigitsWrap: boolean;
}

export const TRAITS: Readonly<Record<KernelVersion, Traits>> = {
  '4.4': {
    version: '4.4',
    parser: 'own',
    exponentOfZero: 255,
    readOnlyFeatures: { rmapbt: 0x2, reflink: 0x4, inobtcount: 0x8 },
    unknownFeatures: { bigtime: 0x8, nrext64: 0x20 },
    hasLargeBlocks: false,
    hasNosymfollow: false,
    honoursMand: true,
    sharesDataDevice: false,
    callsSparseExperimental: true,
    deprecatesOldFormats: false,
    hasDaxModes: false,
    probesDiscard: false,
    noattr2ChangesDisk: true,
    guardsRootInode: false,
    dropsNeedlessInode32: true,
    writesWhenReadOnly: false,
    logsUuid: false,
    warnsOf2038: false,
    printsLogDefaults: false,
    printsUqnoenforce: false,
    printOrder: ['inode32', 'dax', 'largeio', 'nobarrier', 'inode64'],
    stripsSetgidFirst: false,
    sysctlDigitsWrap: true,
  },
  '6.12': {
    version: '6.12',
    parser: 'shared',
    exponentOfZero: -1,
    readOnlyFeatures: {},
    unknownFeatures: {},
    hasLargeBlocks: true,
    hasNosymfollow: true,
    honoursMand: false,
    sharesDataDevice: true,
    callsSparseExperimental: false,
    deprecatesOldFormats: true,
    hasDaxModes: true,
    probesDiscard: true,
    noattr2ChangesDisk: false,
    guardsRootInode: true,
    dropsNeedlessInode32: false,
    writesWhenReadOnly: true,
    logsUuid: true,
    warnsOf2038: true,
    printsLogDefaults: true,
    printsUqnoenforce: true,
    printOrder: ['largeio', 'dax', 'inode32', 'inode64'],
    stripsSetgidFirst: true,
    sysctlDigitsWrap: false,
  },
};
