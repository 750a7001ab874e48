import { crc32, deflateRawSync } from 'node:zlib';
import { readDts } from '../../src/lib/devicetree/read-dts.ts';
import { parseXfsInfo } from '../../src/lib/engines/xfs/index.ts';
import { explainWith, loadImporters } from '../../src/lib/importers/explain.ts';
import { compile } from '../../src/lib/runtime/sandbox/compile.ts';
import { readScenarioFile, writeScenarioFile } from '../../src/lib/scenario/file.ts';
import { fromData } from '../../src/lib/scenario/format.ts';
import { decodeLink, encodeFragment } from '../../src/lib/scenario/link.ts';
import { InputError } from '../../src/lib/text/errors.ts';
import { flattened } from './dtb.ts';
import { oneOf, type Random } from './mutate.ts';
import { DEVICE_TREES, FSTABS, PREPROCESSED_TREE, SCRIPTS, V4L2_CTL_LINES, XFS_INFOS } from './samples.ts';

export interface Target {
  name: string;
  samples: Uint8Array[];
  /** Returns, or throws an `InputError`. Anything else is a fault. */
  read(bytes: Uint8Array, random: Random): unknown;
}

const importers = await loadImporters();
const encoded = (texts: string[]) => texts.map((text) => new TextEncoder().encode(text));
const textOf = (bytes: Uint8Array) => new TextDecoder().decode(bytes);

/** As the paste box does, with the menus set by chance. The scenario that it offers must be sound. */
const explained =
  (name: string): Target['read'] =>
  (bytes, random) => {
    const menus = importers
      .flatMap(({ controls }) => controls)
      .filter(({ choices }) => choices && random(3) === 0);
    const settings = Object.fromEntries(menus.map(({ name, choices }) => [name, oneOf(random, choices!)]));
    const { json, report, scenario } = explainWith(importers, [{ name, bytes }], settings);
    JSON.stringify([json, report]);
    const compiled = compile(scenario.script);
    if (typeof compiled !== 'string') throw new Error(`its script does not compile: ${compiled.message}`);
    try {
      fromData(scenario, 'scenario');
    } catch (error) {
      throw new Error(`its scenario cannot be saved: ${error}`, { cause: error });
    }
  };

/** Runs both, as the first one's refusal must not hide the second one's fault. */
const both =
  (first: Target['read'], second: Target['read']): Target['read'] =>
  (bytes, random) => {
    try {
      first(bytes, random);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
    second(bytes, random);
  };

/** A link with a right length and checksum around any bytes, as a stranger could make. */
export function sealedLink(packed: Uint8Array): string {
  const bytes = Buffer.concat([Buffer.alloc(8), packed, Buffer.alloc(1)]);
  bytes.writeUInt32LE(bytes.length, 0);
  bytes.writeUInt32LE(crc32(packed), 4);
  return `#v1.${bytes.toString('base64url')}`;
}

const scenarios = SCRIPTS.slice(0, 8).map((script, step) => ({
  title: 'A title',
  script,
  files: [{ name: 'board.dts', text: '/ { };' }],
  step,
}));

export const TARGETS: Target[] = [
  {
    name: 'dts',
    samples: encoded([...DEVICE_TREES, ...Array(8).fill(PREPROCESSED_TREE)]),
    read: both((bytes) => readDts(textOf(bytes), { mode: 'strict' }), explained('board.dts')),
  },
  {
    name: 'dtb',
    samples: DEVICE_TREES.map((dts) => flattened(readDts(dts, { mode: 'tolerant' }).root)),
    read: explained('board.dtb'),
  },
  {
    name: 'fstab',
    samples: encoded([
      ...FSTABS,
      ...Array(10).fill(
        '$ sudo mount -t xfs -o noatime,logbsize=64k /dev/sdb1 /srv\nfs.xfs.error_level = 5\n',
      ),
    ]),
    read: explained('fstab'),
  },
  {
    name: 'xfs_info',
    samples: encoded(XFS_INFOS.map((info, at) => `${info}\n${FSTABS[at % FSTABS.length]}`)),
    read: both((bytes) => parseXfsInfo(textOf(bytes)), explained('pasted.txt')),
  },
  {
    name: 'v4l2-ctl',
    samples: encoded(V4L2_CTL_LINES.map((line) => `${line}\n`)),
    read: explained('pasted.txt'),
  },
  {
    name: 'link',
    samples: encoded(scenarios.map((scenario) => `https://example.org/play/#${encodeFragment(scenario)}`)),
    read: (bytes) => decodeLink(textOf(bytes)),
  },
  {
    name: 'link-deflate',
    samples: scenarios.map((scenario) => deflateRawSync(JSON.stringify(scenario))),
    read: (bytes) => decodeLink(sealedLink(bytes)),
  },
  {
    name: 'scenario',
    samples: encoded(scenarios.map(writeScenarioFile)),
    read: both(
      (bytes) => decodeLink(sealedLink(deflateRawSync(bytes))),
      (bytes) => readScenarioFile(bytes, 'saved'),
    ),
  },
];
