import type { KernelVersion } from '../../engines/xfs/index.ts';
import { counted, grouped, shortened } from '../../text/phrases.ts';
import { type Judgement, otherKernel } from './judge.ts';
import type { SysctlVerdict } from './sysctls.ts';
import { failureOf } from './trial.ts';

function ofMounts(mounts: Judgement[], kernel: KernelVersion): string {
  const other = otherKernel(kernel);
  const refused = mounts.filter(({ chosen }) => failureOf(chosen));
  const refusedThere = mounts.filter((mount) => failureOf(mount.other));
  const name = (some: Judgement[]): string => {
    if (some.length > 1 && some.length === mounts.length) return 'every XFS mount';
    if (some.length > 1) return `${grouped(some.length)} of the ${counted(mounts.length, 'XFS mount')}`;
    return some[0].item.form === 'options'
      ? 'these options'
      : shortened(some[0].item.target).replace(/^\/$/, 'the root file system');
  };
  if (refused.length > 0) {
    const contrast = refusedThere.length === 0 ? `, which ${other} accepts` : '';
    const isSame =
      refusedThere.length === refused.length && refused.every((mount, at) => mount === refusedThere[at]);
    return isSame
      ? `Both kernels refuse ${name(refused)}.`
      : `Linux ${kernel} refuses ${name(refused)}${contrast}.`;
  }
  const all = mounts.length > 1 ? 'every XFS mount' : name(mounts);
  if (refusedThere.length > 0)
    return `Linux ${kernel} accepts ${all}, but ${other} refuses ${mounts.length > 1 ? name(refusedThere) : 'to mount'}.`;
  const misleads = mounts.some(({ chosen }) =>
    chosen.result.verdicts.some(({ verdict }) => verdict === 'altered' || verdict === 'ignored'),
  );
  return `Both kernels accept ${all}${misleads ? ', but not every word does what it says' : ''}.`;
}

/** A boot only remounts the root, so the kernels can differ there even if both refuse to mount its line. */
function ofRoot(mounts: Judgement[]): string | undefined {
  const root = mounts.find(({ chosen }) => chosen.boot);
  const stuck = root && [root.chosen, root.other].filter(({ boot }) => boot?.errno && boot.options);
  if (!stuck?.length) return undefined;
  return `At boot, ${stuck.length > 1 ? 'both leave' : `only ${stuck[0].kernel} leaves`} the root read-only.`;
}

function ofSysctls(settings: SysctlVerdict[], kernel: KernelVersion): string {
  const lost = settings.filter(({ verdict }) => verdict !== 'accepted').length;
  if (settings.length === 1)
    return `Linux ${kernel} ${lost > 0 ? 'does not take' : 'takes'} the XFS sysctl setting.`;
  return `Linux ${kernel} ${lost > 0 ? `does not take ${grouped(lost)} of the` : 'takes all'} ${counted(settings.length, 'XFS sysctl setting')}.`;
}

export function headlineOf(
  mounts: Judgement[],
  settings: SysctlVerdict[],
  unreadable: number,
  kernel: KernelVersion,
): string {
  const sentences = [
    mounts.length > 0 && ofMounts(mounts, kernel),
    ofRoot(mounts),
    settings.length > 0 && ofSysctls(settings, kernel),
    unreadable > 0 && `${counted(unreadable, 'line')} cannot be read.`,
  ].filter(Boolean);
  return sentences.join(' ') || 'Nothing here is for XFS, so nothing was judged.';
}
