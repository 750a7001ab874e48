import { DEFAULT_DISK, type Disk, unusualFields } from '../../engines/xfs/disk.ts';
import { splitOptions } from '../../engines/xfs/flags.ts';
import { SECTOR_SIZE } from '../../engines/xfs/geometry.ts';
import { OTHER_FILES } from '../../engines/xfs/mounting/devices.ts';
import { keyAndValue } from '../../engines/xfs/options.ts';
import type { Control } from '../importer.ts';
import type { InfoItem, MountItem } from './items.ts';

/** What xfs_info cannot tell about a disk. */
export const DISK_STATES: Readonly<Record<string, Partial<Disk>>> = {
  clean: {},
  'dirty-log': { dirtyLog: true },
  'write-protected': { readOnlyDevice: true },
  snapshot: { dirtyLog: true, readOnlyDevice: true, twin: 'mounted' },
};

export const STATE_CONTROL: Control = {
  name: 'disk-state',
  label: 'State of the disk',
  help: 'How the XFS disk was left. A snapshot is write-protected, has a dirty log, and its original is mounted.',
  choices: Object.keys(DISK_STATES),
};

/** The disk on which a mount is tried. */
export interface Ground {
  /** How it differs from the default disk. */
  disk: Partial<Disk>;
  /** Absent if the disk is assumed. */
  info?: InfoItem;
  /** What it was given only because the options speak of it, as in "a stripe". */
  madeToFit: string[];
}

/** For a line that names its disk by label or UUID, when the log would name the device. */
export const STAND_IN_DEVICE = '/dev/sdX';

const isDevice = (path: string | undefined): path is string =>
  path?.startsWith('/dev/') === true && !OTHER_FILES.includes(path);

const valuesIn = (options: string): Map<string, string | undefined> =>
  new Map(splitOptions(options).map(keyAndValue));

/** The devices that options name. There is no telling whether they exist, so they are taken to. */
export function devicesIn(options: string): string[] {
  const values = valuesIn(options);
  return [values.get('logdev'), values.get('rtdev')].filter(isDevice);
}

/** A disk with the parts that the options speak of, since nobody writes `logdev` for an internal log. */
function assumed(options: string): Ground {
  const values = valuesIn(options);
  const ground: Ground = { disk: {}, madeToFit: [] };
  const add = (part: string, fields: Partial<Disk>): void => {
    ground.madeToFit.push(part);
    Object.assign(ground.disk, fields);
  };
  const [sunit, swidth] = ['sunit', 'swidth'].map(
    (key) => (Number(values.get(key)) * SECTOR_SIZE) / DEFAULT_DISK.bsize,
  );
  if (
    [sunit, swidth, swidth / sunit].every((count) => Number.isInteger(count) && count > 0 && count < 2 ** 19)
  ) {
    add('this very stripe', { sunit, swidth, agsize: Math.ceil(DEFAULT_DISK.agsize / sunit) * sunit });
  }
  if (values.get('logdev')) add('an external log', { externalLog: true });
  if (values.get('rtdev')) add('a realtime section', { realtime: true });
  return ground;
}

/** Tells which output of xfs_info belongs to which mount. */
export class Disks {
  readonly #byName: Map<string | undefined, InfoItem>;
  readonly #state: Partial<Disk>;
  /** A lone output that names none of the mounts is taken to describe them all. */
  readonly forAll: InfoItem | undefined;

  constructor(infos: InfoItem[], mounts: MountItem[], state: Partial<Disk>) {
    this.#byName = new Map(infos.flatMap((info) => info.names.map((name) => [name, info] as const)));
    this.#state = state;
    this.forAll = infos.length === 1 && !mounts.some((mount) => this.named(mount)) ? infos[0] : undefined;
  }

  named({ source, target }: MountItem): InfoItem | undefined {
    return this.#byName.get(target) ?? this.#byName.get(source);
  }

  groundFor(mount: MountItem): Ground {
    const info = this.named(mount) ?? this.forAll;
    const { disk, madeToFit } = info ? { disk: info.geometry, madeToFit: [] } : assumed(mount.options);
    const device =
      [mount.source, info?.names[0]].find(isDevice) ?? (mount.source ? STAND_IN_DEVICE : DEFAULT_DISK.device);
    const uuid =
      /^UUID="?([\da-f-]{36})"?$/i.exec(mount.source ?? '')?.[1].toLowerCase() ?? DEFAULT_DISK.uuid;
    return { disk: unusualFields({ device, uuid, ...disk, ...this.#state }), info, madeToFit };
  }
}
