import { hex, listed } from '../../../text/phrases.ts';
import { type Finding, type Findings, ignored, refusal } from '../attempt.ts';
import type { Disk, Feature } from '../disk.ts';
import { PAGE_SIZE } from '../geometry.ts';
import type { Traits } from '../kernels.ts';
import { inBytes } from '../units.ts';
import type { Call } from './call.ts';

/** The disk's features that are in one of a kernel's tables, in words and as the log's mask. */
export function featuresIn(
  table: Traits['unknownFeatures'],
  { features }: Disk,
): { names: string; mask: string } | undefined {
  const found = features.filter((feature: Feature) => table[feature] !== undefined);
  const mask = found.reduce((bits, feature) => bits | (table[feature] ?? 0), 0);
  return mask === 0 ? undefined : { names: listed(found), mask: hex(mask) };
}

export function* readSuperblock(call: Call): Findings {
  const isSilent = call.flags.has('silent');
  if (call.machine.disk.notXfs) {
    yield refusal(
      'not-xfs',
      'The device does not begin with an XFS superblock.',
      isSilent ? [] : ['Invalid superblock magic number'],
    );
  }
  for (const finding of validate(call)) {
    if (finding.errno && !isSilent)
      finding.logs?.push(`SB validate failed with error ${finding.errno === 'ENOSYS' ? -38 : -22}.`);
    yield finding;
  }
}

function* validate(call: Call): Findings {
  const { kernel, disk } = call.machine;
  yield* checkFeatures(call);
  yield* checkLogPlace(call);
  if (!kernel.hasLargeBlocks && disk.bsize > PAGE_SIZE) {
    yield blocksTooLarge(
      disk,
      `Linux ${kernel.version}`,
      `File system with blocksize ${disk.bsize} bytes. Only pagesize (${PAGE_SIZE}) or less will currently work.`,
    );
  }
}

export function blocksTooLarge({ bsize }: Disk, who: string, line: string): Finding {
  return refusal(
    'block-size',
    `The disk has blocks of ${inBytes(bsize)}, and ${who} cannot use blocks larger than a page.`,
    [line],
    [],
    'ENOSYS',
  );
}

function* checkFeatures({ machine: { kernel, disk }, asked }: Call): Findings {
  const readable = featuresIn(kernel.readOnlyFeatures, disk);
  if (readable) {
    const text = `The disk has ${readable.names}, which Linux ${kernel.version} can read past but not keep up to date`;
    const logs = [`Superblock has unknown read-only compatible features (${readable.mask}) enabled.`];
    if (!asked.flags.has('ro')) {
      logs.push(
        'Attempted to mount read-only compatible filesystem read-write.',
        'Filesystem can only be safely mounted read only.',
      );
      yield refusal('disk-features', `${text}, so it refuses to mount it for writing.`, logs);
    }
    yield {
      rule: 'disk-features',
      tone: 'warning',
      text: `${text}. This mount is read-only, so it goes on.`,
      logs,
    };
  }
  const unknown = featuresIn(kernel.unknownFeatures, disk);
  if (unknown) {
    yield refusal(
      'disk-features',
      `The disk has ${unknown.names}, which Linux ${kernel.version} cannot even read. No option helps.`,
      [
        `Superblock has unknown incompatible features (${unknown.mask}) enabled.`,
        'Filesystem can not be safely mounted by this kernel.',
      ],
    );
  }
}

function* checkLogPlace({ machine: { disk }, asked }: Call): Findings {
  const { logdev } = asked.settings;
  const isGiven = logdev !== undefined && logdev !== disk.device;
  if (disk.externalLog && !isGiven) {
    const line = 'filesystem is marked as having an external log; specify logdev on the mount command line.';
    yield refusal(
      'external-log',
      'The log is on another device, and no “logdev” names it.',
      [line],
      ['logdev'],
    );
  }
  if (!disk.externalLog && isGiven) {
    const line =
      'filesystem is marked as having an internal log; do not specify logdev on the mount command line.';
    yield refusal(
      'external-log',
      'The log is inside this file system, and “logdev” cannot move it out.',
      [line],
      ['logdev'],
    );
  }
  if (logdev === disk.device)
    yield ignored(
      'external-log',
      'logdev',
      '“logdev” names the data device itself, which counts as naming none.',
    );
}

const SMALL_LOG_BUFFER = 32768;

/** The options that need the superblock to be judged. */
export function* fitOptions({ machine: { disk }, asked: { settings } }: Call): Findings {
  const unit = inBytes(disk.logSunit);
  if (disk.logVersion === 1) {
    if (settings.logbsize > SMALL_LOG_BUFFER) {
      yield refusal(
        'logbsize',
        'The disk has a version 1 log, whose buffers can be 32 KiB at most.',
        ['logbuf size for version 1 logs must be 16K or 32K'],
        ['logbsize'],
      );
    }
  } else if (settings.logbsize <= 0 && disk.logSunit > SMALL_LOG_BUFFER) {
    settings.logbsize = disk.logSunit;
    yield {
      rule: 'logbsize',
      text: `The log is written in stripe units of ${unit}, so its buffers grow to that size.`,
    };
  } else if (settings.logbsize > 0 && settings.logbsize < disk.logSunit) {
    const text = `The log is written in stripe units of ${unit}, and a buffer of ${inBytes(settings.logbsize)} cannot hold one.`;
    yield refusal(
      'logbsize',
      text,
      ['logbuf size must be greater than or equal to log stripe size'],
      ['logbsize'],
    );
  }
  if (disk.version === 5 && settings.switches.has('noattr2')) {
    const line = 'Cannot mount a V5 filesystem as noattr2. attr2 is always enabled for V5 filesystems.';
    yield refusal(
      'attr2',
      'A V5 file system has only the newer layout of attributes, so “noattr2” is refused.',
      [line],
      ['noattr2'],
    );
  }
  if (disk.version === 4 && settings.quota.group && settings.quota.project) {
    const text = 'A V4 superblock has one place for group or project quota, so it cannot have both.';
    yield refusal(
      'quota-limits',
      text,
      ['Super block does not support project and group quota together'],
      ['group', 'project'],
    );
  }
}
