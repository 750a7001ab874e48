import { type Errno, type Findings, ignored, named, refusal } from '../attempt.ts';
import type { Machine } from '../machine.ts';
import type { Call } from './call.ts';

/** Paths that every machine has, and that are not block devices. */
export const OTHER_FILES: readonly string[] = ['/dev/null', '/dev/zero', '/etc', '/etc/passwd'];

function cannotOpen(
  { kernel, disk, blockDevices }: Machine,
  path: string,
): [Errno, code: number, why: string] | undefined {
  if (path === disk.device)
    return kernel.sharesDataDevice ? undefined : ['EBUSY', 16, 'it is the data device, which is in use'];
  if (blockDevices.has(path)) return undefined;
  if (OTHER_FILES.includes(path)) return ['ENOTBLK', 15, 'it is not a block device'];
  return [
    'ENOENT',
    2,
    /^[A-Z]+=/.test(path)
      ? 'the kernel takes it as a path, and looks up no label or UUID'
      : 'there is no such path',
  ];
}

export function* openDevices({ machine, asked }: Call): Findings {
  const { logdev, rtdev } = asked.settings;
  for (const [setting, path] of [
    ['logdev', logdev],
    ['rtdev', rtdev],
  ] as const) {
    const failure = path === undefined ? undefined : cannotOpen(machine, path);
    if (path === undefined || !failure) continue;
    const [errno, code, why] = failure;
    yield refusal(
      'extra-devices',
      `XFS cannot open ${named(path)}: ${why}.`,
      [`Invalid device [${path}], error=-${code}`],
      [setting],
      errno,
    );
  }
  if (rtdev !== undefined && (rtdev === machine.disk.device || rtdev === logdev)) {
    const text = 'The realtime section needs a device of its own, apart from the data and the log.';
    yield refusal(
      'extra-devices',
      text,
      ['Cannot mount filesystem with identical rtdev and ddev/logdev.'],
      ['rtdev'],
    );
  }
}

export function* checkWriteProtection({ machine, asked }: Call): Findings {
  if (!machine.disk.readOnlyDevice || asked.flags.has('ro')) return;
  yield refusal(
    'write-protected',
    'The device is write-protected, so it cannot be mounted for writing.',
    [],
    [],
    'EACCES',
  );
}

export function* checkUuid({ machine: { disk }, asked }: Call): Findings {
  if (disk.twin === 'none') return;
  if (disk.twin === 'mounted' && !asked.settings.switches.has('nouuid')) {
    const text =
      'A copy with the same UUID is mounted, and XFS takes this for a second path to the same disk. “nouuid” says that it is not.';
    yield refusal('duplicate-uuid', text, [`Filesystem has duplicate UUID ${disk.uuid} - can't mount`]);
  }
  yield {
    rule: 'duplicate-uuid',
    text: 'A copy with the same UUID is mounted, but one of the two has “nouuid”, so XFS lets it pass.',
    about: ['nouuid'],
  };
}

export function* checkRealtime({ machine: { disk }, asked }: Call): Findings {
  const { rtdev } = asked.settings;
  if (disk.realtime && rtdev === undefined) {
    const logs = ['Filesystem has a realtime volume, use rtdev=device option', 'RT mount failed'];
    yield refusal(
      'realtime',
      'The file system has a realtime section, and no “rtdev” says where it is.',
      logs,
      [],
      'ENODEV',
    );
  }
  if (!disk.realtime && rtdev !== undefined)
    yield ignored(
      'realtime',
      'rtdev',
      'The file system has no realtime section, so “rtdev” is printed but not used.',
    );
}
