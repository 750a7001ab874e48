import type { KernelVersion } from '../../engines/xfs/index.ts';
import { InputError } from '../../text/errors.ts';
import { grouped } from '../../text/phrases.ts';
import {
  type Explanation,
  type Importer,
  type InputFile,
  KERNEL_CONTROL,
  type Settings,
} from '../importer.ts';
import { DISK_STATES, Disks, STATE_CONTROL } from './disks.ts';
import { headlineOf } from './headline.ts';
import { bareOptions, type Item } from './items.ts';
import { type MountJson, mountJson, type ProblemJson, problemJson } from './json.ts';
import { isJudged, judge, type Unjudged } from './judge.ts';
import { mountSection, unjudgedSection, type Unreadable, unreadableSection } from './mount-section.ts';
import { notesOnDisks, notesOnForm } from './notes.ts';
import { readItems } from './read.ts';
import { scenarioOf } from './script.ts';
import { judgeSysctls, type SysctlVerdict } from './sysctls.ts';
import { worstTone } from './tones.ts';

/** What `explain --json` prints. */
export interface XfsJson {
  /** `sysctl` if the input has settings and no mounts. */
  kind: 'fstab' | 'sysctl';
  kernel: KernelVersion;
  mounts: MountJson[];
  sysctls: SysctlVerdict[];
  problems: ProblemJson[];
  notes: string[];
}

const MOST_LINES = 50_000;
const LINES_TO_RECOGNISE = 500;

const itemsOf = (files: readonly InputFile[], most: number): Item[] =>
  files.flatMap(({ text = '', name }) => readItems(text, name, most));

function likelihood(item: Item): number {
  if (item.kind === 'info') return 0.95;
  if (item.kind === 'sysctl') return item.text.includes('xfs') ? 0.9 : 0.4;
  if (item.kind === 'problem') return item.meant || /^meta-data|^\S+\s+\S+\s+xfs\s/.test(item.text) ? 0.6 : 0;
  return item.form === 'options' ? 0.3 : item.type === 'xfs' ? 0.9 : 0.5;
}

function confidence(files: readonly InputFile[]): number {
  const items = itemsOf(files, LINES_TO_RECOGNISE);
  const best = items.reduce((most, item) => Math.max(most, likelihood(item)), 0);
  // One line that could be ours does not make a page of something else an fstab.
  const understood = items.filter((item) => likelihood(item) > 0).length;
  return best >= 0.6 || understood * 2 >= items.length ? best : 0;
}

function explain(files: readonly InputFile[], settings: Settings): Explanation {
  const kernel = (settings.kernel ?? '6.12') as KernelVersion;
  const state = settings[STATE_CONTROL.name] ?? 'clean';
  const items = itemsOf(files, MOST_LINES + 1);
  if (items.length > MOST_LINES) {
    throw new InputError(
      `there are more than ${grouped(MOST_LINES)} lines to judge, which is the limit.`,
      items[MOST_LINES].place,
    );
  }
  const infos = items.filter((item) => item.kind === 'info');
  const sysctlItems = items.filter((item) => item.kind === 'sysctl');
  const problems = items.filter((item) => item.kind === 'problem');
  let mounts = items.filter((item) => item.kind === 'mount');
  if (mounts.length === 0) {
    mounts = infos.map(({ place, names }) => ({ ...bareOptions('defaults', place), source: names[0] }));
  }

  const disks = new Disks(infos, mounts, DISK_STATES[state]);
  const outcomes = mounts.map((mount) => judge(mount, kernel, disks));
  const judgements = outcomes.filter(isJudged);
  const unjudged = outcomes.filter((outcome): outcome is Unjudged => !isJudged(outcome));
  const unreadable = problems.map((problem): Unreadable => {
    const meant = problem.meant && judge(problem.meant, kernel, disks);
    return { problem, meant: meant && isJudged(meant) ? meant : undefined };
  });
  const sysctls = judgeSysctls(sysctlItems, kernel);
  const xfsSettings = sysctlItems.filter((_, at) => sysctls.verdicts[at].judged).map(({ text }) => text);

  const sections = [
    ...(unreadable.length > 0 ? [unreadableSection(unreadable)] : []),
    ...judgements.map(mountSection),
    ...(sysctlItems.length > 0 ? [sysctls.section] : []),
    ...(unjudged.length > 0 ? [unjudgedSection(unjudged)] : []),
  ];
  const { scenario, notes: leftOut } = scenarioOf(judgements, xfsSettings, kernel);
  const notes = [...files.flatMap(notesOnForm), ...notesOnDisks(judgements, infos, disks, state), ...leftOut];
  const json: XfsJson = {
    kind: mounts.length === 0 && sysctlItems.length > 0 ? 'sysctl' : 'fstab',
    kernel,
    mounts: outcomes.map(mountJson),
    sysctls: sysctls.verdicts,
    problems: unreadable.map(problemJson),
    notes,
  };
  const headline = headlineOf(
    judgements,
    sysctls.verdicts.filter(({ judged }) => judged),
    unreadable.length,
    kernel,
  );
  const tone = worstTone(sections);
  return {
    report: { headline, tone, notes, sections },
    json,
    scenario,
    controls: judgements.length > 0 ? [KERNEL_CONTROL, STATE_CONTROL] : [KERNEL_CONTROL],
  };
}

export const importer: Importer = {
  topic: 'xfs',
  accepts: 'an fstab (also a mount command, XFS options, sysctl.conf, xfs_info)',
  controls: [KERNEL_CONTROL, STATE_CONTROL],
  confidence,
  explain,
};
