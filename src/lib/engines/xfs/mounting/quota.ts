import { listed } from '../../../text/phrases.ts';
import { type Findings, refusal } from '../attempt.ts';
import { type Quota, QUOTA_TYPES, type QuotaType } from '../disk.ts';
import { QUOTA_WORDS } from '../proc-mounts.ts';
import type { Call } from './call.ts';

export const typesOf = (quota: Quota): QuotaType[] => QUOTA_TYPES.filter((type) => quota[type]);

export const isSameQuota = (a: Quota, b: Quota): boolean => QUOTA_TYPES.every((type) => a[type] === b[type]);

/** The mount that left the log dirty left its quota state in there too, so only a replay brings that to light. */
function visibleQuota({ machine: { disk }, asked }: Call): Quota {
  return disk.dirtyLog && asked.settings.switches.has('norecovery') ? {} : disk.quota;
}

export function* compareQuota(call: Call): Findings {
  const { kernel, disk } = call.machine;
  const { settings } = call.asked;
  const wanted = typesOf(settings.quota);
  const onDisk = typesOf(visibleQuota(call));
  if (wanted.join() === onDisk.join()) return;
  if (wanted.length === 0) {
    const text = `The last mount had ${listed(onDisk)} quota and this one asks for none, so counting stops.`;
    return yield { rule: 'quota-check', tone: 'warning', text, logs: ['resetting quota flags'] };
  }
  if (!disk.readOnlyDevice && !(kernel.writesWhenReadOnly && settings.switches.has('norecovery'))) return;
  const logs = disk.readOnlyDevice
    ? ['changing quota state required on read-only device.', 'write access unavailable, cannot proceed.']
    : [];
  logs.push(
    `please mount ${onDisk.length > 0 ? `with ${onDisk.map((type) => QUOTA_WORDS[type].enforced).join(' ')}` : 'without quota'}.`,
  );
  const obstacle = disk.readOnlyDevice ? 'the device is write-protected' : '“norecovery” forbids that';
  const isHidden = onDisk.length < typesOf(disk.quota).length;
  const text = `The disk ${isHidden ? 'shows no quota until its log is replayed' : `has ${listed(onDisk) || 'no'} quota`}. Changing to ${listed(wanted)} quota means writing, and ${obstacle}.`;
  yield refusal('quota-needs-writing', text, logs, wanted, 'EPERM');
}

export function* startQuota(call: Call): Findings {
  const { kernel, disk } = call.machine;
  const { asked } = call;
  const { quota, switches } = asked.settings;
  const wanted = typesOf(quota);
  if (wanted.length === 0) return;
  if (disk.realtime) {
    asked.settings.quota = {};
    const text = 'Quota does not work with a realtime section, so the mount goes on with none.';
    return yield {
      rule: 'quota-limits',
      text,
      logs: ['Cannot turn on quotas for realtime filesystem'],
      about: wanted,
      verdict: 'ignored',
    };
  }
  const fresh = wanted.filter((type) => !visibleQuota(call)[type]);
  if (fresh.length > 0) {
    const text = `The disk has no counts for ${listed(fresh)} quota, so XFS reads every inode first. On a full disk that takes a while.`;
    yield {
      rule: 'quota-check',
      text,
      logs: ['Quotacheck needed: Please wait.', 'Quotacheck: Done.'],
      about: fresh,
    };
  }
  if (quota.user === 'counted' && !kernel.printsUqnoenforce) {
    yield {
      rule: 'quota-printed',
      tone: 'warning',
      text: `User limits are not enforced, yet Linux ${kernel.version} prints “usrquota” as if they were.`,
      about: ['user'],
    };
  }
  if (
    kernel.writesWhenReadOnly &&
    disk.readOnlyDevice &&
    !switches.has('norecovery') &&
    !isSameQuota(quota, disk.quota)
  ) {
    asked.isShutDown = true;
    yield {
      rule: 'quota-needs-writing',
      tone: 'error',
      text: 'XFS tries to save the new enforcement on a write-protected device, fails, and shuts down. The call still succeeds.',
      logs: [
        'log I/O error -5',
        'Filesystem has been shut down due to log error (0x2).',
        'Please unmount the filesystem and rectify the problem(s).',
      ],
      about: wanted.filter((type) => quota[type] !== disk.quota[type]),
      verdict: 'altered',
    };
  }
}
