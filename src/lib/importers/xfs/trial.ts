import type { Step } from '../../engines/engine.ts';
import { splitOptions } from '../../engines/xfs/flags.ts';
import { escapedField } from '../../engines/xfs/fstab.ts';
import { DEFAULT_DISK, type KernelVersion, type MountResult, Xfs } from '../../engines/xfs/index.ts';
import { devicesIn, type Ground } from './disks.ts';
import type { MountItem } from './items.ts';

/** A call of the engine. The report and the scenario are made from the same ones. */
export type PlannedCall =
  | { method: 'mount' | 'remount'; text: string; role?: 'verdict' | 'boot' }
  | { method: 'writeFstab'; text: string }
  | { method: 'useDisk' };

/** What one kernel makes of one mount. */
export interface Trial {
  kernel: KernelVersion;
  result: MountResult;
  /** For the root's line: the remount that a boot makes after mounting it read-only. */
  boot?: MountResult;
  /** The rule behind the first refusal. */
  refusedBy?: string;
  /** Refusals and surprises that are about no one option. */
  remarks: Step[];
  steps: number;
}

export const failureOf = ({ result, boot }: Trial): MountResult | undefined =>
  [result, boot].find((outcome) => outcome?.errno);

export function plan({ form, target }: MountItem, options: string, { disk }: Ground): PlannedCall[] {
  const words = splitOptions(options);
  // What a first mount cannot do without.
  const essentials = words.filter((word) => /^(logdev|rtdev)=.|^nouuid$/.test(word));
  if (words.includes('remount')) {
    return [
      { method: 'mount', text: [words.includes('rw') ? 'ro' : 'defaults', ...essentials].join(',') },
      { method: 'remount', text: words.filter((word) => word !== 'remount').join(','), role: 'verdict' },
    ];
  }
  const calls: PlannedCall[] = [{ method: 'mount', text: options, role: 'verdict' }];
  if (target !== '/' || form !== 'fstab') return calls;
  return calls.concat([
    { method: 'useDisk' },
    { method: 'mount', text: ['ro', ...essentials].join(',') },
    {
      method: 'writeFstab',
      text: `${escapedField(disk.device ?? DEFAULT_DISK.device)} / xfs ${escapedField(options || 'defaults')} 0 0`,
    },
    { method: 'remount', text: '', role: 'boot' },
  ]);
}

export function runTrial(kernel: KernelVersion, item: MountItem, options: string, ground: Ground): Trial {
  const machine = new Xfs({ kernel, disk: ground.disk, blockDevices: devicesIn(options) });
  const steps: Step[] = [];
  machine.observe((step) => steps.push(step));
  const outcomes: Partial<Record<'verdict' | 'boot', { result: MountResult; steps: Step[] }>> = {};
  let blocked: (typeof outcomes)['boot'];
  for (const call of plan(item, options, ground)) {
    const start = steps.length;
    if (call.method === 'useDisk') machine.useDisk(ground.disk);
    else if (call.method === 'writeFstab') machine.writeFstab(call.text);
    else {
      const outcome = {
        result: machine[call.method](call.text, { at: item.target }),
        steps: steps.slice(start),
      };
      // If the mount before a remount fails, that failure is the answer.
      if (call.role) outcomes[call.role] = blocked ?? outcome;
      else if (outcome.result.errno) blocked = outcome;
    }
  }
  const { verdict, boot } = outcomes;
  if (!verdict) throw new Error('Every plan has a call that gives the verdict.');
  const failed = [verdict, boot].find((outcome) => outcome?.result.errno);
  return {
    kernel,
    result: verdict.result,
    boot: boot?.result,
    refusedBy: failed?.steps.find(({ text }) => text === failed.result.reason)?.rule,
    remarks: verdict.steps.filter(
      ({ tone, rule, text }) =>
        (tone === 'warning' || tone === 'error') &&
        rule !== 'mount-fails' &&
        !verdict.result.verdicts.some(({ reason }) => reason === text),
    ),
    steps: steps.length,
  };
}
