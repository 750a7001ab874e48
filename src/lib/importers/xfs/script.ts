import { type KernelVersion, KERNELS } from '../../engines/xfs/index.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { comment, literal, quoted } from '../../text/literal.ts';
import { counted, shortened } from '../../text/phrases.ts';
import { devicesIn } from './disks.ts';
import { STAND_IN_TARGET } from './items.ts';
import { type Judgement, otherKernel } from './judge.ts';
import { failureOf, plan, type PlannedCall } from './trial.ts';

/** Well within a run's limits, so that there is room to edit and click. */
const MOST_STEPS = 40_000;
const MOST_SETTINGS = 2000;
const MOST_CHARACTERS = 1_000_000;

const variable = (kernel: KernelVersion): string => `linux${kernel.replace('.', '')}`;

const severity = ({ chosen, other, correction }: Judgement): number =>
  failureOf(chosen) ? 3 : failureOf(other) ? 2 : correction ? 1 : 0;

/** The mounts that fit in a run, least alarming first, so that the timeline ends on a refusal if there is one. */
function selected(judgements: Judgement[]): Judgement[] {
  let steps = 0;
  let characters = 0;
  const fitting = judgements
    .toSorted((a, b) => severity(b) - severity(a))
    .filter(({ item, chosen, other }) => {
      steps += chosen.steps + other.steps + KERNELS.length;
      characters += item.options.length + item.target.length + (item.source?.length ?? 0);
      return steps <= MOST_STEPS && characters <= MOST_CHARACTERS;
    });
  return fitting.sort((a, b) => severity(a) - severity(b));
}

function callLine(call: PlannedCall, { item, ground }: Judgement): string {
  if (call.method === 'useDisk')
    return `linux.useDisk(${Object.keys(ground.disk).length > 0 ? literal(ground.disk) : ''});`;
  const where =
    call.method === 'writeFstab' || item.target === STAND_IN_TARGET
      ? ''
      : `, ${literal({ at: item.target })}`;
  return `linux.${call.method}(${quoted(call.text)}${where});`;
}

function mountBlock(judgement: Judgement, needsDisk: boolean): string[] {
  const { item, ground, correction } = judgement;
  const calls = plan(item, item.options, ground);
  const lines = calls.flatMap((call) => [
    ...(call.method === 'useDisk'
      ? [comment('A boot mounts the root read-only, and then remounts it as the fstab says.')]
      : []),
    callLine(call, judgement),
  ]);
  if (needsDisk) lines.unshift(callLine({ method: 'useDisk' }, judgement));
  if (correction) lines.push(comment(`Corrected: ${correction.options}`));
  return lines;
}

/** Only what concerns XFS goes in: the other lines of an fstab can hold passwords, and a scenario gets shared. */
export function scenarioOf(
  judgements: Judgement[],
  settings: string[],
  kernel: KernelVersion,
): { scenario: Scenario; notes: string[] } {
  const mounts = selected(judgements);
  const conf = settings.slice(0, MOST_SETTINGS);
  const [first] = mounts;
  const devices = [...new Set(mounts.flatMap(({ item }) => devicesIn(item.options)))];
  const setup = {
    disk: first && Object.keys(first.ground.disk).length > 0 ? first.ground.disk : undefined,
    blockDevices: devices.length > 0 ? devices : undefined,
  };
  const onBoth = (heading: string, lines: string[]): string[] => [
    '',
    comment(heading),
    `for (const linux of [${variable(otherKernel(kernel))}, ${variable(kernel)}]) {`,
    ...lines.map((line) => `  ${line}`),
    '}',
  ];
  const title =
    mounts.length === 1
      ? `Will ${shortened(first.item.form === 'options' ? first.item.options : first.item.target, 40)} mount?`
      : mounts.length > 0
        ? 'Will these lines mount?'
        : 'XFS on Linux 4.4 and 6.12';
  const script = [
    comment(title),
    "import { Xfs } from 'kernel-playground/xfs';",
    ...(conf.length > 0 ? ["import conf from './sysctl.conf';"] : []),
    '',
    ...KERNELS.map(
      (version) => `const ${variable(version)} = new Xfs(${literal({ kernel: version, ...setup })});`,
    ),
    ...(conf.length > 0 ? onBoth('The sysctls', ['linux.sysctlConf(conf);']) : []),
    ...mounts.flatMap((mount, at) =>
      onBoth(`Line ${mount.item.place.line}: ${shortened(mount.item.target)}`, mountBlock(mount, at > 0)),
    ),
    '',
  ].join('\n');

  const notes = [
    mounts.length < judgements.length &&
      `The report covers every line, but the scenario has room for only ${counted(mounts.length, 'mount')}, with refusals chosen first.`,
    conf.length < settings.length &&
      `The scenario has only the first ${counted(conf.length, 'sysctl setting')}.`,
  ].filter((note) => note !== false);
  return {
    scenario: {
      title,
      script,
      files: conf.length > 0 ? [{ name: 'sysctl.conf', text: `${conf.join('\n')}\n` }] : [],
    },
    notes,
  };
}
