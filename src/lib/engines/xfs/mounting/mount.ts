import { type Findings, refusal } from '../attempt.ts';
import { FILE_SYSTEM_FLAGS } from '../flags.ts';
import { deviceName, type Mounted } from '../machine.ts';
import { allocationBytes, preferredIoSize } from '../proc-mounts.ts';
import { inBytes } from '../units.ts';
import type { Call } from './call.ts';
import { checkOptions } from './checks.ts';
import { checkRealtime, checkUuid, checkWriteProtection, openDevices } from './devices.ts';
import { finishLog, openLog } from './log.ts';
import { attach } from './mount-point.ts';
import { giveNotices, settleAttr2, settleInode32 } from './notices.ts';
import { parse } from './parse.ts';
import { compareQuota, startQuota } from './quota.ts';
import { settleStripe } from './stripe.ts';
import { fitOptions, readSuperblock } from './superblock.ts';

/** What XFS does once its options are in order. The first refusal ends the call. */
const STAGES: readonly ((call: Call) => Findings)[] = [
  openDevices,
  readSuperblock,
  fitOptions,
  giveNotices,
  settleAttr2,
  settleStripe,
  checkUuid,
  checkRealtime,
  settleInode32,
  openLog,
  compareQuota,
  finishLog,
  startQuota,
  explainSizes,
];

export function* mount(call: Call): Findings {
  const { kernel, mounted } = call.machine;
  const { asked } = call;
  const parsesFirst = kernel.parser === 'shared';
  if (parsesFirst) yield* parse(call);
  if (!parsesFirst || !mounted) yield* checkWriteProtection(call);
  if (mounted) return yield* mountAgain(call, mounted);
  if (!parsesFirst) yield* parse(call);

  yield* checkOptions(kernel, asked.settings, asked.flags.has('ro'));
  if (asked.flags.has('sync')) asked.settings.switches.add('wsync');
  for (const stage of STAGES) yield* stage(call);
  yield* attach(call, asked);
}

function* mountAgain(call: Call, mounted: Mounted): Findings {
  const {
    machine: { kernel, disk },
    asked,
    attempt,
    words,
  } = call;
  if (asked.flags.has('ro') !== mounted.flags.has('ro')) {
    const text = `The device is already mounted ${mounted.flags.has('ro') ? 'read-only' : 'for writing'}, and a second mount cannot differ in that.`;
    const logsBare =
      kernel.parser === 'shared' ? [`${deviceName(disk)}: Can't mount, would change RO state`] : [];
    yield { ...refusal('already-mounted', text, [], [], 'EBUSY'), logsBare };
  }
  if (mounted.points.has(attempt.at)) {
    yield refusal('already-mounted', 'The device is already mounted at this very place.', [], [], 'EBUSY');
  }
  yield {
    rule: 'already-mounted',
    text: 'The device is already mounted, so this mount shares the first one’s XFS options and its own count for nothing.',
    about: [
      ...words,
      ...FILE_SYSTEM_FLAGS.filter((flag) => asked.flags.has(flag) !== mounted.flags.has(flag)),
    ],
    verdict: 'ignored',
  };
  yield* attach(call, mounted);
}

function* explainSizes({ machine: { disk }, asked }: Call): Findings {
  const { allocExponent, switches } = asked.settings;
  const allocation = allocationBytes(disk, asked.settings);
  if (allocExponent !== undefined && 2 ** allocExponent < disk.bsize) {
    const text = `XFS sets aside whole blocks, so allocsize grows to ${inBytes(disk.bsize)}.`;
    yield { rule: 'allocsize', text, about: ['allocsize'], verdict: 'altered' };
  }
  if (!switches.has('largeio')) return;
  const size = inBytes(preferredIoSize(disk, asked));
  yield asked.stripe || allocation
    ? {
        rule: 'largeio',
        text: `With “largeio”, st_blksize is the ${asked.stripe ? 'stripe width' : 'allocsize'}: ${size}.`,
        about: ['largeio'],
        verdict: 'accepted',
      }
    : {
        rule: 'largeio',
        text: `“largeio” has neither a stripe nor an allocsize to report, so st_blksize stays ${size}.`,
        about: ['largeio'],
        verdict: 'ignored',
      };
}
