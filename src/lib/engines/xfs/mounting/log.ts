import { type Findings, refusal } from '../attempt.ts';
import type { Call } from './call.ts';

const logPlace = ({ asked }: Call): string => `(logdev: ${asked.settings.logdev ?? 'internal'})`;

export function* openLog(call: Call): Findings {
  const {
    machine: { kernel, disk },
    asked,
  } = call;
  const uuid = kernel.logsUuid ? ` ${disk.uuid}` : '';
  if (asked.settings.switches.has('norecovery')) {
    return yield {
      rule: 'norecovery',
      tone: disk.dirtyLog ? 'warning' : 'neutral',
      text: disk.dirtyLog
        ? '“norecovery” leaves the dirty log alone, so the latest changes are missing and some files may be unreadable.'
        : '“norecovery” leaves the log alone. It is clean, so nothing is missed.',
      logs: [
        `Mounting V${disk.version} filesystem${uuid} in no-recovery mode. Filesystem will be inconsistent.`,
      ],
      about: ['norecovery'],
    };
  }
  yield {
    rule: 'log-recovery',
    text: 'The options fit the disk, so XFS opens the log.',
    logs: [`Mounting V${disk.version} Filesystem${uuid}`],
  };
  if (!disk.dirtyLog) return;
  if (disk.readOnlyDevice) {
    const text =
      'The log is dirty, and replaying it means writing to a device that is write-protected. “norecovery” would skip it.';
    const logs = [
      'recovery required on read-only device.',
      'write access unavailable, cannot proceed.',
      'log mount/recovery failed: error -30',
      'log mount failed',
    ];
    yield refusal('log-recovery', text, logs, [], 'EROFS');
  }
  const evenSo = asked.flags.has('ro') ? ', writing to the disk although the mount is read-only' : '';
  const forgets =
    Object.keys(asked.toSave).length > 0
      ? ' That reads the superblock afresh, so what was marked for saving is forgotten.'
      : '';
  asked.toSave = {};
  yield {
    rule: 'log-recovery',
    tone: 'warning',
    text: `The log is dirty, so XFS replays it${evenSo}.${forgets}`,
    logs: [`Starting recovery ${logPlace(call)}`],
  };
}

export function* finishLog(call: Call): Findings {
  if (call.asked.settings.switches.has('norecovery')) return;
  yield call.machine.disk.dirtyLog
    ? {
        rule: 'log-recovery',
        text: 'Every change in the log has reached its place.',
        logs: [`Ending recovery ${logPlace(call)}`],
      }
    : {
        rule: 'log-recovery',
        text: 'The log is clean, so there is nothing to replay.',
        logs: ['Ending clean mount'],
      };
}
