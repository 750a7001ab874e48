import type { Tone } from '../../engines/engine.ts';
import { escapedField } from '../../engines/xfs/fstab.ts';
import { DEFAULT_DISK, type KernelVersion, type MountResult } from '../../engines/xfs/index.ts';
import { VERDICT_TONES } from '../../engines/xfs/verdicts.ts';
import { listed, shortened } from '../../text/phrases.ts';
import type { Finding, Fix, Section } from '../importer.ts';
import type { Problem } from './items.ts';
import type { Judgement, Unjudged } from './judge.ts';
import { failureOf, type Trial } from './trial.ts';

type Output = NonNullable<Section['outputs']>[number];

const onKernels = (kernels: KernelVersion[]): string => `Linux ${listed(kernels)}`;

export function fixOf({ item, correction, chosen }: Judgement): Fix | undefined {
  if (correction)
    return {
      text: `${correction.changes}, it mounts on ${onKernels(correction.mountsOn)}.`,
      code: item.rewrite(correction.options),
    };
  return (
    failureOf(chosen) && { text: `No change of options makes this disk mount on Linux ${chosen.kernel}.` }
  );
}

function optionFindings({ chosen, other }: Judgement): Finding[] {
  return chosen.result.verdicts.map(({ option, verdict, reason, rule }, at) => {
    const there = other.result.verdicts[at];
    const differs = there?.option === option && there.verdict !== verdict && there.verdict !== 'unread';
    const aside = !differs
      ? ''
      : there.verdict === 'accepted'
        ? ` Linux ${other.kernel} accepts it.`
        : ` On Linux ${other.kernel} it is ${there.verdict}: ${there.reason}`;
    const tone =
      differs && there.verdict === 'refused' && verdict !== 'refused' ? 'warning' : VERDICT_TONES[verdict];
    return { subject: shortened(option), verdict, tone, reason: reason + aside, rule };
  });
}

function otherFindings({ chosen, ground }: Judgement): Finding[] {
  const findings = chosen.remarks.map(({ text, rule, tone }): Finding => ({
    subject: 'the mount',
    verdict: text === chosen.result.reason ? 'refused' : 'note',
    tone: text === chosen.result.reason ? tone : 'warning',
    reason: text,
    rule,
  }));
  if (ground.madeToFit.length === 0) return findings;
  const reason = `The disk is assumed to have been made with ${listed(ground.madeToFit)}, because the options say so. If it was not, the mount can be refused. Add the output of xfs_info to be sure.`;
  return [
    ...findings,
    {
      subject: 'the disk',
      verdict: 'assumed',
      tone: 'warning',
      reason,
      rule: ground.disk.sunit ? 'stripe-fits-disk' : 'extra-devices',
    },
  ];
}

function bootFinding({ kernel, boot }: Trial): Finding[] {
  if (!boot) return [];
  const subject = `remount at boot, Linux ${kernel}`;
  if (boot.errno) {
    const fate =
      boot.options === undefined ? 'The root cannot even be mounted read-only.' : 'The root stays read-only.';
    return [
      {
        subject,
        verdict: 'refused',
        tone: 'error',
        reason: `${fate} ${boot.reason}`,
        rule: 'remount-ignores',
      },
    ];
  }
  const lost = boot.verdicts
    .filter(({ verdict }) => verdict === 'ignored')
    .map(({ option }) => `“${shortened(option)}”`);
  const state = `A root that was mounted read-only ${boot.options?.startsWith('ro') ? 'stays so, as the line asks' : 'becomes writable'}`;
  const reason =
    lost.length > 0
      ? `${state}, but the remount ignores ${listed(lost)}. XFS options for the root belong in rootflags= on the kernel’s command line.`
      : `${state}.`;
  return [
    {
      subject,
      verdict: 'succeeds',
      tone: lost.length > 0 ? 'warning' : 'good',
      reason,
      rule: 'remount-ignores',
    },
  ];
}

function outputsOf(
  { item, ground }: Judgement,
  title: string,
  { options, stderr, log }: MountResult,
): Output[] {
  const device = escapedField(ground.disk.device ?? DEFAULT_DISK.device);
  return [
    { label: `${title}: mount(8)`, text: stderr.trimEnd() },
    {
      label: `${title}: /proc/mounts`,
      text: options === undefined ? '' : `${device} ${escapedField(item.target)} xfs ${options} 0 0`,
    },
    { label: `${title}: kernel log`, text: log.join('\n') },
  ].filter(({ text }) => text !== '');
}

function outcomeOf({ kernel, result, boot }: Trial): string {
  if (result.errno)
    return `Linux ${kernel} refuses it with ${result.errno}${boot && !boot.errno ? ', although its remount at boot succeeds' : ''}.`;
  return `Linux ${kernel} ${result.calls[0].flags.includes('remount') ? 'remounts' : 'mounts'} it${result.options?.startsWith('ro') ? ' read-only' : ''}${boot?.errno ? ', but refuses the remount at boot' : ''}.`;
}

export function mountSection(judgement: Judgement): Section {
  const { item, chosen, other } = judgement;
  const findings = [
    ...optionFindings(judgement),
    ...otherFindings(judgement),
    ...bootFinding(chosen),
    ...bootFinding(other),
  ];
  const hasDoubts =
    failureOf(other) !== undefined || findings.some(({ tone }) => tone === 'warning' || tone === 'error');
  const tone: Tone = failureOf(chosen) ? 'error' : hasDoubts ? 'warning' : 'good';
  const otherCause = other.result.reason === chosen.result.reason ? undefined : other.result.reason;
  return {
    title: item.form === 'options' ? shortened(item.options) : shortened(item.target, 120),
    verdict: failureOf(chosen) ? 'refused' : failureOf(other) ? `mounts on ${chosen.kernel} only` : 'mounts',
    tone,
    summary: [outcomeOf(chosen), chosen.result.reason, outcomeOf(other), otherCause]
      .filter(Boolean)
      .join(' '),
    place: item.place,
    findings,
    outputs: [chosen, other].flatMap(({ kernel, result, boot }) => [
      ...outputsOf(judgement, `Linux ${kernel}`, result),
      ...(boot ? outputsOf(judgement, `Linux ${kernel}, remount at boot`, boot) : []),
    ]),
    fix: fixOf(judgement),
  };
}

export function unjudgedSection(lines: Unjudged[]): Section {
  return {
    title: 'Other file systems',
    verdict: 'not judged',
    tone: 'neutral',
    findings: lines.map(({ item, reason }) => ({
      subject: shortened(item.target),
      verdict: 'not judged',
      tone: 'neutral',
      reason,
      place: item.place,
    })),
  };
}

/** A line that cannot be read, with the engine's opinion of what it was meant to be. */
export interface Unreadable {
  problem: Problem;
  meant?: Judgement;
}

export function repairOf({ meant }: Unreadable): Fix | undefined {
  if (!meant) return undefined;
  const { item, chosen, other } = meant;
  const mountsOn = [chosen, other]
    .filter((trial) => !failureOf(trial))
    .map(({ kernel }) => kernel)
    .sort();
  if (!failureOf(chosen))
    return {
      text: `Written like this, it mounts on ${onKernels(mountsOn)}.`,
      code: item.rewrite(item.options || 'defaults'),
    };
  const fix = fixOf(meant);
  return fix && { ...fix, text: `It has a second fault. ${failureOf(chosen)?.reason} ${fix.text}` };
}

export function unreadableSection(lines: Unreadable[]): Section {
  return {
    title: 'Lines that cannot be read',
    verdict: 'unreadable',
    tone: 'error',
    findings: lines.map((line) => {
      const { text, reason, place } = line.problem;
      return {
        subject: shortened(text, 100),
        verdict: 'unreadable',
        tone: 'error',
        reason,
        place,
        rule: 'fstab-line',
        fix: repairOf(line),
      };
    }),
  };
}
