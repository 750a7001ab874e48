import { readdirSync, readFileSync } from 'node:fs';
import { readCases } from '../replay/replay.ts';

function recordedSteps(file: string) {
  return readCases(`tests/recordings/${file}`).flatMap(({ steps }) => steps) as {
    op?: string;
    command: string;
    args: { fstab: string; text: string };
    expect: { stdout: string };
  }[];
}

function scenarioFiles(topic: string, ending: string): string[] {
  const folder = `content/${topic}/scenarios`;
  return readdirSync(folder)
    .filter((name) => name.endsWith(ending))
    .map((name) => readFileSync(`${folder}/${name}`, 'utf8'));
}

export const DEVICE_TREES = scenarioFiles('opp', '.dts');

/** What the pages' trees leave out. */
export const PREPROCESSED_TREE = `/dts-v1/;
/memreserve/ 0x1000 0x20;
#include "missing.dtsi"
#define MHZ(n) ((n) * 1000000)
#define OPP(n, uv) opp-##n { opp-hz = /bits/ 64 <MHZ(n)>; opp-microvolt = <uv>; }
#if defined(MHZ) && 1 < 2
/ { table: t { compatible = "operating-points-v2"; OPP(300, 950000); OPP(600, (1 ? 'a' << 14 : ~0)); };
  /omit-if-no-ref/ spare { bytes = [00 ff], "a\\x41\\n", &table; }; /* a comment */ };
#endif
&cpu0 { operating-points-v2 = <&{/t}>; /delete-property/ status; };
&table { /delete-node/ opp-300; opp-9 { opp-hz = /bits/ 64 <UNKNOWN>; opp-supported-hw = <1 2>; }; };
`;

export const SCRIPTS = scenarioFiles('mailbox', '.ts');

export const V4L2_CTL_LINES = [...new Set(recordedSteps('v4l2/v4l2-ctl.json').map(({ command }) => command))];

export const FSTABS = recordedSteps('xfs/3-fstab-6.12.jsonl')
  .filter(({ op, args }) => op === 'mount8' && args.fstab)
  .map(({ args }) => args.fstab);

export const XFS_INFOS = recordedSteps('xfs/4-filesystems-6.12.jsonl')
  .filter(({ op }) => op === 'xfs_info' || op === 'mkfs')
  .map(({ expect }) => expect.stdout);
