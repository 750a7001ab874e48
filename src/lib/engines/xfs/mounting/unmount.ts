import { listed } from '../../../text/phrases.ts';
import { type Attempt, type Findings, named, refusal } from '../attempt.ts';
import type { Machine, Mounted } from '../machine.ts';
import { isSameQuota, typesOf } from './quota.ts';

/** Whether a mount got to write its superblock, and how it leaves the log. */
function legacyOf(
  { kernel, disk }: Machine,
  { settings, wasWritable }: Mounted,
): { saves: boolean; log: 'clean' | 'dirty' | 'as it was' } {
  if (wasWritable) return { saves: true, log: 'clean' };
  if (disk.readOnlyDevice) return { saves: false, log: 'as it was' };
  if (kernel.writesWhenReadOnly) {
    return settings.switches.has('norecovery')
      ? { saves: false, log: 'as it was' }
      : { saves: true, log: 'clean' };
  }
  const changedQuota = typesOf(settings.quota).length > 0 && !isSameQuota(settings.quota, disk.quota);
  return changedQuota ? { saves: true, log: 'dirty' } : { saves: false, log: 'as it was' };
}

export function* unmount(machine: Machine, attempt: Attempt): Findings {
  const { kernel, disk, mounted } = machine;
  if (!mounted?.points.delete(attempt.at)) {
    attempt.errno = 'EINVAL';
    return yield refusal(
      'unmount',
      `Nothing is mounted at ${named(attempt.at)}, so there is nothing to unmount.`,
    );
  }
  attempt.errno = null;
  if (mounted.points.size > 0) {
    return yield {
      rule: 'unmount',
      text: `${named(attempt.at)} is gone, but the file system is still mounted elsewhere.`,
    };
  }

  const { saves, log } = legacyOf(machine, mounted);
  const { toSave, settings } = mounted;
  const changes = listed([
    ...(toSave.stripe ? ['the new stripe'] : []),
    ...(toSave.attr2 === false ? ['the removal of attr2'] : []),
    ...(isSameQuota(settings.quota, disk.quota) ? [] : ['the change of quota']),
  ]);
  if (saves)
    Object.assign(disk, toSave.stripe, { attr2: toSave.attr2 ?? disk.attr2, quota: { ...settings.quota } });
  if (log !== 'as it was') disk.dirtyLog = log === 'dirty';
  machine.mounted = undefined;

  const kept = !changes
    ? ''
    : saves
      ? `, and ${changes}`
      : `, but not ${changes}, because this mount was read-only`;
  yield {
    rule: 'unmount',
    tone: disk.dirtyLog ? 'warning' : 'neutral',
    text: `Linux ${kernel.version} unmounts the file system. The next mount will find a ${disk.dirtyLog ? 'dirty' : 'clean'} log${kept}.`,
    logs: [`Unmounting Filesystem${kernel.logsUuid ? ` ${disk.uuid}` : ''}`],
  };
}
