import type { Step } from '../../engines/engine.ts';
import { type KernelVersion, type SysctlResult, Xfs } from '../../engines/xfs/index.ts';
import { readConfLine } from '../../engines/xfs/sysctl/conf.ts';
import { REMOVED_SYSCTLS, SYSCTL_PREFIX, SYSCTLS } from '../../engines/xfs/sysctl/table.ts';
import { shortened } from '../../text/phrases.ts';
import { closest } from '../../text/spelling.ts';
import type { Finding, Fix, Section } from '../importer.ts';
import type { SysctlItem } from './items.ts';
import { otherKernel } from './judge.ts';
import { worstTone } from './tones.ts';

/** What `explain --json` says of one setting. */
export interface SysctlVerdict {
  key: string;
  judged: boolean;
  errno: SysctlResult['errno'];
  verdict: 'accepted' | 'refused' | 'skipped' | 'not judged';
  reason: string;
  /** The value afterwards. */
  value?: number;
  log: string[];
  corrected?: string;
}

const NAMES: readonly string[] = SYSCTLS.map(({ name }) => name);

/** Applies one line after another to a machine, and keeps the step that each one makes. */
function lineApplier(kernel: KernelVersion): (text: string) => { verdict: SysctlVerdict; step: Step } {
  const machine = new Xfs({ kernel });
  let step: Step = machine.introduce();
  machine.observe((latest) => (step = latest));
  return (text) => {
    const line = readConfLine(text);
    const { key, value } = line === 'blank' ? { key: '', value: undefined } : line;
    const judged = key.startsWith(SYSCTL_PREFIX);
    if (!judged || value === undefined) {
      machine.sysctlConf(text);
      return {
        verdict: {
          key,
          judged,
          errno: null,
          verdict: judged ? 'skipped' : 'not judged',
          reason: step.text,
          log: [],
        },
        step,
      };
    }
    const result = machine.sysctl(key, `${value}\n`);
    const { errno, log } = result;
    return {
      verdict: {
        key,
        judged,
        errno,
        verdict: errno ? 'refused' : 'accepted',
        reason: step.text,
        value: result.value,
        log,
      },
      step,
    };
  };
}

function fixFor(text: string, kernel: KernelVersion): Fix {
  const [, typedName = '', typedValue = ''] = /^-?fs[./]xfs[./]([^\s=:]*)[\s=:"']*(.*)$/s.exec(text) ?? [];
  const name = closest(typedName, REMOVED_SYSCTLS) ? undefined : closest(typedName, NAMES);
  const sysctl = SYSCTLS.find((known) => known.name === name);
  if (!sysctl) return { text: 'Delete the line: nothing takes its place.' };
  const number = /^(on|yes|true)\b/i.test(typedValue)
    ? 1
    : /^(off|no|false)\b/i.test(typedValue)
      ? 0
      : parseInt(typedValue);
  const value = Number.isNaN(number)
    ? sysctl.default
    : Math.min(sysctl.max[kernel], Math.max(sysctl.min, number));
  const code = `${SYSCTL_PREFIX}${sysctl.aliasOf ?? sysctl.name} = ${value}`;
  const { exit, stderr } = new Xfs({ kernel }).sysctlConf(code);
  return exit === 0 ? { text: `Linux ${kernel} accepts this.`, code } : { text: stderr };
}

/** The settings on their own lines of a file, so that sysctl(8) reports the right numbers. */
function asConf(items: SysctlItem[]): string {
  let previous = 1;
  const lines = items.map(({ text, place: { line = 1 } }, at) => {
    const gap = Math.max(at > 0 ? 1 : 0, line - previous);
    previous = line;
    return '\n'.repeat(gap) + text;
  });
  return lines.join('');
}

export function judgeSysctls(
  items: SysctlItem[],
  kernel: KernelVersion,
): { verdicts: SysctlVerdict[]; section: Section } {
  const other = otherKernel(kernel);
  const [apply, applyThere] = [kernel, other].map(lineApplier);
  const verdicts: SysctlVerdict[] = [];
  const findings = items.map(({ text, place }): Finding => {
    const { verdict, step } = apply(text);
    const there = applyThere(text).verdict;
    const aside = there.errno === verdict.errno ? '' : ` ${there.reason}`;
    const fix = step.tone === 'error' ? fixFor(text, kernel) : undefined;
    verdicts.push({ ...verdict, corrected: fix?.code });
    const tone = aside && step.tone === 'good' ? 'warning' : step.tone;
    return {
      subject: shortened(text, 80),
      verdict: verdict.verdict,
      tone,
      reason: step.text + aside,
      rule: step.rule,
      place,
      fix,
    };
  });

  const conf = asConf(items);
  const outputs = [kernel, other].flatMap((version) => {
    const { exit, stdout, stderr, log } = new Xfs({ kernel: version }).sysctlConf(conf);
    return [
      { label: `Linux ${version}: sysctl -p, exit status ${exit}`, text: (stdout + stderr).trimEnd() },
      { label: `Linux ${version}: kernel log`, text: log.join('\n') },
    ].filter(({ text }) => text !== '');
  });
  return { verdicts, section: { title: 'Sysctls', tone: worstTone(findings), findings, outputs } };
}
