import { DEFAULT_DISK } from '../../engines/xfs/disk.ts';
import { describeDisk } from '../../engines/xfs/snapshot.ts';
import { describePlace } from '../../text/errors.ts';
import type { InputFile } from '../importer.ts';
import { type Disks, STAND_IN_DEVICE } from './disks.ts';
import type { InfoItem } from './items.ts';
import type { Judgement } from './judge.ts';

/** How a file was saved makes no difference here, but it can on a real system. */
export function notesOnForm({ name, form }: InputFile): string[] {
  if (!form) return [`${name} is not text, so it was left out.`];
  const { encoding, byteOrderMark, lineEnds } = form;
  const isWide = encoding !== 'UTF-8' && encoding !== 'Latin-1';
  return [
    isWide &&
      `${name} is saved as ${encoding}, which mount(8) and sysctl(8) cannot read at all. Save it as UTF-8.`,
    !isWide &&
      byteOrderMark &&
      `${name} begins with a byte-order mark. A real system takes that as part of the first line, and spoils it. Save the file without one.`,
    encoding === 'Latin-1' &&
      `${name} is saved as Latin-1. A real system compares bytes, so a path with accents will not match a name in UTF-8.`,
    lineEnds === 'CRLF' &&
      `${name} has Windows line ends (CRLF). Some programs that read it take the CR as part of the last field. Save it with LF.`,
    lineEnds === 'CR' &&
      `${name} has CR alone for line ends, so a real system sees one long line. Save it with LF.`,
  ].filter((note) => note !== false);
}

const MOST_DISKS_DESCRIBED = 8;

export function notesOnDisks(
  judgements: Judgement[],
  infos: InfoItem[],
  disks: Disks,
  state: string,
): string[] {
  const used = new Set(judgements.map(({ ground }) => ground.info));
  const notes = infos.slice(0, MOST_DISKS_DESCRIBED).map((info) => {
    const found = `The output of xfs_info at ${describePlace(info.place)} describes ${describeDisk({ ...DEFAULT_DISK, ...info.geometry })}.`;
    if (!used.has(info)) return `${found} It names no XFS mount here, so it was not used.`;
    return info === disks.forAll && judgements.length > 1
      ? `${found} It names none of the mounts, so it was used for all of them.`
      : found;
  });
  if (used.has(undefined)) {
    const which = infos.length > 0 ? 'For the other mounts' : 'With no output of xfs_info';
    notes.push(
      `${which}, the disk is assumed to be ${describeDisk(DEFAULT_DISK)}, which both kernels can mount. A disk from a recent mkfs.xfs does not mount on 4.4. Paste the output of xfs_info with the rest to judge your own.`,
    );
  }
  if (judgements.length > 0 && state === 'clean') {
    notes.push(
      'The log is assumed to be clean, with no quota on the disk, and every device to exist and be writable.',
    );
  }
  if (judgements.some(({ ground }) => ground.disk.device === STAND_IN_DEVICE)) {
    notes.push(`${STAND_IN_DEVICE} stands for a device whose name the input does not give.`);
  }
  return notes;
}
