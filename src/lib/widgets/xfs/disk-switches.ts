import { DEFAULT_DISK, type Disk, DISKS, type Feature, unusualFields } from '../../engines/xfs/disk.ts';
import { rootInode } from '../../engines/xfs/geometry.ts';

/** Something about a disk that one press turns on or off. */
export interface DiskSwitch {
  label: string;
  isOn: (disk: Disk) => boolean;
  /** The fields that turn it on or off. */
  turned: (on: boolean, disk: Disk) => Partial<Disk>;
}

const flag = (
  label: string,
  field: 'dirtyLog' | 'readOnlyDevice' | 'noDiscard' | 'externalLog' | 'realtime',
): DiskSwitch => ({
  label,
  isOn: (disk) => disk[field],
  turned: (on) => ({ [field]: on }),
});

const feature = (name: Feature): DiskSwitch => ({
  label: name,
  isOn: ({ features }) => features.includes(name),
  turned: (on, { features }) =>
    on
      ? { version: 5, isize: 512, attr2: true, features: [...features, name] }
      : { features: features.filter((other) => other !== name) },
});

export const FORMAT_SWITCHES: readonly DiskSwitch[] = [
  ...(['sparse', 'reflink', 'rmapbt', 'inobtcount', 'bigtime', 'nrext64'] as const).map(feature),
  {
    label: 'V4',
    isOn: ({ version }) => version === 4,
    turned: (on) =>
      on ? DISKS.v4 : { version: 5, isize: 512, attr2: true, features: DEFAULT_DISK.features },
  },
  {
    label: 'stripe',
    isOn: ({ sunit }) => sunit > 0,
    turned: (on) => (on ? DISKS.striped : { sunit: 0, swidth: 0, logSunit: 0 }),
  },
  flag('external log', 'externalLog'),
  flag('realtime', 'realtime'),
];

export const STATE_SWITCHES: readonly DiskSwitch[] = [
  flag('dirty log', 'dirtyLog'),
  flag('write-protected', 'readOnlyDevice'),
  {
    label: 'copy mounted',
    isOn: ({ twin }) => twin !== 'none',
    turned: (on) => ({ twin: on ? 'mounted' : 'none' }),
  },
  {
    label: 'had quota',
    isOn: ({ quota }) => Object.keys(quota).length > 0,
    turned: (on) => ({ quota: on ? { user: 'enforced' } : {} }),
  },
  flag('no discard', 'noDiscard'),
];

/** The shortest way to ask for a disk like this one, with some changes. */
export function changedDisk({ rootino, ...disk }: Disk, changes: Partial<Disk>): Partial<Disk> {
  const isWhereMkfsPutsIt = rootino === rootInode(disk, disk.sunit);
  return unusualFields({ ...disk, ...(!isWhereMkfsPutsIt && { rootino }), ...changes });
}
