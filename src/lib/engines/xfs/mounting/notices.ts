import { type Finding, type Findings, ignored } from '../attempt.ts';
import { isLarge, PAGE_SIZE } from '../geometry.ts';
import type { Rule } from '../rules.ts';
import { inBytes } from '../units.ts';
import type { Call } from './call.ts';
import { blocksTooLarge } from './superblock.ts';

const notice = (rule: Rule, text: string, line: string): Finding => ({
  rule,
  tone: 'warning',
  text,
  logs: [line],
});

/** What the kernel has to say about the format and the device, before it touches the log. */
export function* giveNotices(call: Call): Findings {
  const { kernel, disk } = call.machine;
  const { switches } = call.asked.settings;
  if (!kernel.hasDaxModes) yield* tryDax(call);
  if (kernel.callsSparseExperimental && disk.features.includes('sparse')) {
    yield notice(
      'disk-features',
      `The disk has sparse inodes, which are new in Linux ${kernel.version}.`,
      'EXPERIMENTAL sparse inode feature enabled. Use at your own risk!',
    );
  }
  if (kernel.deprecatesOldFormats) yield* warnOfOldFormats(call);
  if (disk.bsize > PAGE_SIZE) {
    if (disk.version === 4) {
      yield blocksTooLarge(
        disk,
        'a V4 file system',
        `V4 Filesystem with blocksize ${disk.bsize} bytes. Only pagesize (${PAGE_SIZE}) or less is supported.`,
      );
    }
    const text = `Blocks of ${inBytes(disk.bsize)} are larger than a page, which is new in Linux ${kernel.version}.`;
    yield notice(
      'block-size',
      text,
      `EXPERIMENTAL: V5 Filesystem with Large Block Size (${disk.bsize} bytes) enabled.`,
    );
  }
  if (kernel.hasDaxModes) yield* tryDax(call);
  if (switches.has('discard') && disk.noDiscard) {
    if (kernel.probesDiscard) switches.delete('discard');
    yield kernel.probesDiscard
      ? ignored('discard', 'discard', 'The device cannot discard, so “discard” is dropped.', [
          'mounting with "discard" option, but the device does not support discard',
        ])
      : ignored(
          'discard',
          'discard',
          `The device cannot discard. Linux ${kernel.version} does not look, and prints “discard” all the same.`,
        );
  }
}

function* warnOfOldFormats({ machine: { disk, pendingWarnings } }: Call): Findings {
  const formats = [
    ['v4', disk.version === 4, 'V4 format (crc=0)'],
    ['ascii-ci', disk.features.includes('ascii-ci'), 'ASCII case-insensitivity feature (ascii-ci=1)'],
  ] as const;
  for (const [warning, applies, name] of formats) {
    if (!applies) continue;
    const logs = pendingWarnings.delete(warning)
      ? [`Deprecated ${name} will not be supported after September 2030.`]
      : [];
    yield {
      rule: 'old-formats',
      tone: 'warning',
      text: `The disk has the ${name}, whose support ends in 2030. The log says so once for each boot.`,
      logs,
    };
  }
}

function* tryDax({ machine: { kernel, disk }, asked: { settings } }: Call): Findings {
  if (settings.dax !== 'always') return;
  const logs = kernel.hasDaxModes ? [] : ['DAX enabled. Warning: EXPERIMENTAL, use at your own risk'];
  const evidence = disk.daxDevice ? 'modelled' : 'recorded';
  const blocksFit = disk.bsize === PAGE_SIZE;
  if (disk.daxDevice && blocksFit) {
    return yield {
      rule: 'dax',
      evidence,
      text: 'The device is persistent memory, so DAX stays on.',
      logs,
      about: ['dax'],
    };
  }
  if (kernel.hasDaxModes) {
    logs.push(
      `DAX ${disk.daxDevice ? 'not supported for blocksize' : 'unsupported by block device'}. Turning off DAX.`,
    );
  } else {
    logs.push(
      `${blocksFit ? 'Block device does not support DAX' : 'Filesystem block size invalid for DAX'} Turning DAX off.`,
    );
  }
  settings.dax = kernel.hasDaxModes ? 'never' : 'inode';
  const text = `This asks for DAX${kernel.hasDaxModes ? '' : ', whatever value it has'}, which needs persistent memory and blocks of 4 KiB, so the mount goes on without it.`;
  yield { ...ignored('dax', 'dax', text, logs), evidence };
}

export function* settleAttr2({ machine: { kernel, disk }, asked }: Call): Findings {
  const { switches } = asked.settings;
  if (!disk.attr2) return;
  if (!switches.has('noattr2')) {
    switches.add('attr2');
  } else if (kernel.noattr2ChangesDisk) {
    asked.toSave.attr2 = false;
    yield {
      rule: 'attr2',
      tone: 'warning',
      text: `Linux ${kernel.version} marks attr2 for removal from the disk, so “noattr2” will outlast this mount.`,
      about: ['noattr2'],
    };
  }
}

export function* settleInode32({ machine: { kernel, disk }, asked }: Call): Findings {
  if (!kernel.dropsNeedlessInode32 || isLarge(disk) || !asked.settings.switches.delete('inode32')) return;
  yield ignored(
    'inode32',
    'inode32',
    `Every inode number on a disk this small fits in 32 bits, so Linux ${kernel.version} drops “inode32” and prints “inode64”.`,
  );
}
