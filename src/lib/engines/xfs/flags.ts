/** The flags of mount(2), in the order of their bits. */
export const MOUNT_FLAGS = [
  'ro',
  'nosuid',
  'nodev',
  'noexec',
  'sync',
  'remount',
  'mand',
  'dirsync',
  'nosymfollow',
  'noatime',
  'nodiratime',
  'rec',
  'silent',
  'unbindable',
  'private',
  'slave',
  'shared',
  'relatime',
  'iversion',
  'strictatime',
  'lazytime',
] as const;

/** A flag of mount(2), without its `MS_`. */
export type MountFlag = (typeof MOUNT_FLAGS)[number];

export const PROPAGATION_FLAGS: readonly MountFlag[] = ['unbindable', 'private', 'slave', 'shared'];

/** The flags that belong to the file system, in the order of /proc/mounts. The others belong to a mount point. */
export const FILE_SYSTEM_FLAGS: readonly MountFlag[] = ['ro', 'sync', 'dirsync', 'mand', 'lazytime'];

/** A word that mount(8) turns into flags. */
export interface FlagWord {
  name: string;
  flags: MountFlag[];
  /** A propagation flag cannot share a call with others, so it gets a call of its own afterwards. */
  action: 'set' | 'clear' | 'propagate';
  /** What the flags mean when they are set. */
  meaning: string;
}

const PAIRS: [flag: MountFlag, clearedBy: string | undefined, meaning: string][] = [
  ['ro', 'rw', 'nothing can be written'],
  ['nosuid', 'suid', 'setuid and setgid bits give no privilege'],
  ['nodev', 'dev', 'device files cannot be opened'],
  ['noexec', 'exec', 'programs cannot be run'],
  ['sync', 'async', 'every write waits for the disk'],
  ['dirsync', undefined, 'every change to a directory waits for the disk'],
  ['noatime', 'atime', 'reading does not update access times'],
  ['nodiratime', 'diratime', 'reading a directory does not update its access time'],
  ['relatime', 'norelatime', 'access times are updated only now and then'],
  ['strictatime', 'nostrictatime', 'every read updates the access time'],
  ['lazytime', 'nolazytime', 'time stamps may wait in memory'],
  ['nosymfollow', 'symfollow', 'symbolic links are not followed'],
  ['iversion', 'noiversion', 'each inode counts its changes'],
  ['mand', 'nomand', 'file locks can be mandatory'],
  ['silent', 'loud', 'some complaints are left out of the log'],
  ['remount', undefined, 'the call changes a mount that exists'],
];

const FOR_USERS: [names: string[], flags: MountFlag[]][] = [
  [
    ['user', 'users'],
    ['nosuid', 'nodev', 'noexec'],
  ],
  [
    ['owner', 'group'],
    ['nosuid', 'nodev'],
  ],
];

/** Every word that mount(8) turns into flags. */
export const FLAG_WORDS: readonly FlagWord[] = [
  ...PAIRS.flatMap(([flag, clearedBy, meaning]): FlagWord[] => [
    { name: flag, flags: [flag], action: 'set', meaning },
    ...(clearedBy ? [{ name: clearedBy, flags: [flag], action: 'clear' as const, meaning }] : []),
  ]),
  ...FOR_USERS.flatMap(([names, flags]) =>
    names.map((name): FlagWord => ({
      name,
      flags,
      action: 'set',
      meaning: 'it is safer for a user to mount',
    })),
  ),
  ...PROPAGATION_FLAGS.flatMap((flag): FlagWord[] => [
    { name: flag, flags: [flag], action: 'propagate', meaning: `this mount is ${flag}` },
    {
      name: `r${flag}`,
      flags: ['rec', flag],
      action: 'propagate',
      meaning: `all mounts from here down are ${flag}`,
    },
  ]),
];

export const FLAG_WORDS_BY_NAME: ReadonlyMap<string, FlagWord> = new Map(
  FLAG_WORDS.map((word) => [word.name, word]),
);

export interface KeptWords {
  names: readonly string[];
  does: string;
  /** Present if these words were not recorded. */
  evidence?: 'documented';
}

/** These attach a tree that is already mounted, so no file system reads any options. */
export const BIND_WORDS: readonly string[] = ['bind', 'rbind', 'move'];

/** The words that mount(8) keeps for itself. One that ends in `=` or `-` stands for all that begin so. */
export const KEPT_WORDS: readonly KeptWords[] = [
  { names: ['defaults'], does: 'only fills the field, and undoes nothing' },
  { names: ['auto', 'noauto'], does: 'says whether to mount the line at boot' },
  { names: ['nofail'], does: 'lets the boot go on without this file system' },
  { names: ['_netdev'], does: 'makes the boot wait for the network first' },
  { names: ['nouser', 'nousers', 'noowner', 'nogroup', 'user='], does: 'is about who may mount' },
  {
    names: ['loop', 'loop=', 'offset=', 'sizelimit='],
    does: 'sets up a loop device for an image file',
    evidence: 'documented',
  },
  { names: ['comment', 'comment=', 'uhelper=', 'x-', 'X-'], does: 'is a note for other programs' },
  {
    names: ['context=', 'fscontext=', 'defcontext=', 'rootcontext=', 'seclabel'],
    does: 'is for SELinux, and is dropped on a machine without it',
  },
];

/** What a word does, if mount(8) keeps it. */
export function keptFor(word: string): KeptWords | undefined {
  const matches = (name: string): boolean =>
    name === word || ('=-'.includes(name[name.length - 1]) && word.startsWith(name));
  return KEPT_WORDS.find(({ names }) => names.some(matches));
}

/** Splits options as mount(8) does: at commas outside double quotes, leaving out empty words. */
export function splitOptions(options: string): string[] {
  const words: string[] = [];
  let start = 0;
  let inQuotes = false;
  for (let at = 0; at <= options.length; at++) {
    if (options[at] === '"') inQuotes = !inQuotes;
    if (at < options.length && (inQuotes || options[at] !== ',')) continue;
    if (at > start) words.push(options.slice(start, at));
    start = at + 1;
  }
  return words;
}
