import { listed } from '../../text/phrases.ts';
import { type FileRequest, INODE_FLAGS, type InodeFlag } from './file-request.ts';
import type { Traits } from './kernels.ts';
import type { Draft } from './rules.ts';
import type { SysctlStore } from './sysctl/store.ts';

/** What a new file is like. */
export interface NewFile {
  gid: number;
  mode: string;
  /** Absent for a symbolic link. */
  flags?: InodeFlag[];
}

export interface Surroundings {
  kernel: Traits;
  sysctls: SysctlStore;
  hasGrpid: boolean;
}

const SETUID = 0o4000;
const SETGID = 0o2000;
const GROUP_EXECUTE = 0o010;

const bits = (octal: string): number => parseInt(octal, 8);
const inOctal = (mode: number): string => `0${mode.toString(8).padStart(3, '0')}`;
const belongs = ({ gid, groups }: FileRequest, group: number): boolean =>
  gid === group || groups.includes(group);

/** Why the parent directory does not allow this, if it does not. */
export function obstacleTo(request: FileRequest): (Draft & { errno: 'EACCES' | 'EPERM' }) | undefined {
  const { type, uid, parent } = request;
  const writeAndSearch = belongs(request, parent.gid) ? 0o030 : 0o003;
  if (uid !== 0 && (bits(parent.mode) & writeAndSearch) !== writeAndSearch) {
    return {
      errno: 'EACCES',
      rule: 'create-refused',
      evidence: 'documented',
      text: `The directory’s mode, ${parent.mode}, does not let user ${uid} create anything in it.`,
    };
  }
  if (type !== 'symlink' || !parent.flags.includes('nosymlinks')) return undefined;
  return {
    errno: 'EPERM',
    rule: 'create-refused',
    text: 'The directory has the nosymlinks flag, so not even root can make a symbolic link in it.',
  };
}

export function newFile(request: FileRequest, around: Surroundings): { file: NewFile; story: Draft[] } {
  const { parent } = request;
  const cause =
    bits(parent.mode) & SETGID
      ? 'the directory is setgid'
      : around.hasGrpid
        ? 'the mount has “grpid”'
        : undefined;
  const gid = cause ? parent.gid : request.gid;
  const whose = cause
    ? `the directory’s, because ${cause}`
    : 'its creator’s, because the directory is not setgid and the mount has no “grpid”';
  const [mode, reasons] = modeOf(request, belongs(request, gid), around);
  const file: NewFile = { gid, mode: inOctal(mode) };
  const story: Draft[] = [
    { rule: 'new-file-group', text: `The group is ${gid}, ${whose}.` },
    {
      rule: 'new-file-mode',
      text: `On Linux ${around.kernel.version} the mode is ${file.mode}: ${reasons.join('; ')}.`,
    },
  ];
  if (request.type === 'symlink') return { file, story };

  const given = INODE_FLAGS.filter((flag) => parent.flags.includes(flag));
  const flags = given.filter(
    (flag) =>
      flag === 'filestream' ||
      (flag === 'projinherit' ? request.type === 'dir' : around.sysctls.isOn(`inherit_${flag}`)),
  );
  const lost = given
    .filter((flag) => !flags.includes(flag))
    .map((flag) =>
      flag === 'projinherit' ? ' Only a directory takes projinherit.' : ` inherit_${flag} is 0.`,
    );
  if (given.length > 0)
    story.push({
      rule: 'inherited-flags',
      text: `Of the directory’s flags it takes ${listed(flags) || 'none'}.${lost.join('')}`,
    });
  return { file: { ...file, flags }, story };
}

function modeOf(
  request: FileRequest,
  isMember: boolean,
  { kernel, sysctls }: Surroundings,
): [mode: number, reasons: string[]] {
  const umask = bits(request.umask) & 0o777;
  if (request.type === 'symlink') {
    return sysctls.isOn('irix_symlink_mode')
      ? [0o777 & ~umask, ['irix_symlink_mode applies the umask to a link']]
      : [0o777, ['a link ignores the umask']];
  }
  const inSetgidParent = (bits(request.parent.mode) & SETGID) !== 0;
  const reasons = [`${request.mode} was asked for`];
  let mode = bits(request.mode);
  const change = (to: number, why: string): void => {
    if (to !== mode) reasons.push(why);
    mode = to;
  };
  if (request.type === 'dir') {
    change(mode & ~(SETUID | SETGID), 'a directory cannot ask for setuid or setgid');
    if (inSetgidParent) change(mode | SETGID, 'it takes setgid from its parent');
  } else if (
    kernel.stripsSetgidFirst &&
    inSetgidParent &&
    mode & GROUP_EXECUTE &&
    !isMember &&
    request.uid !== 0
  ) {
    change(mode & ~SETGID, 'someone outside the group may not make a setgid program for it');
  }
  change(mode & ~umask, `the umask takes away ${request.umask}`);
  if (sysctls.isOn('irix_sgid_inherit') && !isMember)
    change(mode & ~SETGID, 'irix_sgid_inherit takes setgid from someone outside the group');
  return [mode, reasons];
}
