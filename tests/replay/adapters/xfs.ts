import * as xfs from '../../../src/lib/engines/xfs/index.ts';
import type { Adapter, RecordedCase } from '../adapter.ts';

type Setup = Partial<xfs.Disk> & { fs?: string; quotaOnDisk?: string[]; firstSinceBoot?: boolean };
type Args = xfs.CreateOptions & {
  flags?: xfs.MountFlag[];
  data: string;
  at?: string;
  fstab: string;
  argv: string[];
  name: string;
  write?: string;
  text: string;
};
type Case = RecordedCase<Setup, { op: string; args: Args; expect: { stdout: string } }>;

const ofCall = ({ errno, options, blksize, log }: xfs.CallResult) => ({ errno, options, blksize, log });

/** These two ops are recorded without their errno, which is always null. */
const ofFileOp = ({ errno, ...rest }: { errno: string | null }) => (errno ? { errno } : rest);

function runMount(machine: xfs.Xfs, argv: string[]) {
  const options = argv.filter((_, at) => argv[at - 1] === '-o').join(',');
  const paths = argv.filter((word, at) => !word.startsWith('-') && !['-o', '-t'].includes(argv[at - 1]));
  const where = { at: paths.at(-1) };
  return paths.length > 1 ? machine.mount(options, where) : machine.mountFromFstab(options, where);
}

const OPS: Record<string, (machine: xfs.Xfs, args: Args) => object> = {
  mount: (machine, { flags, data, at }) => ofCall(machine.syscall({ flags, data, at })),
  remount: (machine, { flags = [], data, at }) =>
    ofCall(machine.syscall({ flags: [...flags, 'remount'], data, at })),
  umount(machine, { at }) {
    const result = machine.umount({ at });
    const { sunit, swidth, attr2 } = machine.disk();
    return { ...result, disk: { sunit, swidth, attr2 } };
  },
  mount8(machine, { fstab, argv }) {
    machine.writeFstab(fstab);
    const { exit, stderr, calls, options, blksize, log } = runMount(machine, argv);
    return { exit, stderr, calls, options, blksize, log };
  },
  create: (machine, args) => machine.create(args),
  write: (machine) => ofFileOp(machine.writeByte()),
  mkdirs: (machine) => ofFileOp(machine.makeDirectories()),
  sysctl: (machine, { name, write }) => machine.sysctl(name, write),
  'sysctl.conf': (machine, { text }) => machine.sysctlConf(text),
  stats: (machine) => machine.stats(),
};

const without = (setup: Setup, keys: string[]) =>
  Object.fromEntries(Object.entries(setup).filter(([key]) => !keys.includes(key)));

function machineFor({ kernel, setup }: Case) {
  const quota = Object.fromEntries((setup.quotaOnDisk ?? []).map((type) => [type, 'enforced']));
  return new xfs.Xfs({
    kernel: kernel as xfs.KernelVersion,
    disk: { ...without(setup, ['fs', 'quotaOnDisk', 'firstSinceBoot']), quota },
    firstSinceBoot: setup.firstSinceBoot,
  });
}

export const adapter: Adapter<Case> = {
  recognises: ({ setup, steps }) =>
    'fs' in setup || steps.every(({ op }) => ['sysctl', 'sysctl.conf', 'stats'].includes(op as string)),

  *replay(recorded) {
    const machine = machineFor(recorded);
    for (const { op, args, expect } of recorded.steps) {
      if (op === 'mkfs' || op === 'xfs_info') {
        const { stdout, ...surplus } = expect;
        const expected = {
          externalLog: false,
          realtime: false,
          ...without(recorded.setup, ['fs', 'rootino']),
          ...surplus,
        };
        yield { label: op, expected, actual: xfs.parseXfsInfo(stdout) };
      } else if (Object.hasOwn(OPS, op)) {
        yield { label: op, expected: expect, actual: OPS[op](machine, args) };
      } else {
        throw new Error(`there is no op ${op}`);
      }
    }
  },
};
