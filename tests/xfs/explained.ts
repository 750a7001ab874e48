import { explain } from '../../src/lib/importers/explain.ts';
import type { Settings } from '../../src/lib/importers/importer.ts';
import type { XfsJson } from '../../src/lib/importers/xfs/index.ts';
import { readCases } from '../replay/replay.ts';

export async function explained(input: string | Uint8Array, settings: Settings = {}) {
  const bytes = typeof input === 'string' ? new TextEncoder().encode(input) : input;
  const explanation = await explain([{ name: 'fstab', bytes }], settings);
  return { ...explanation, json: explanation.json as XfsJson };
}

const outputs = readCases('tests/recordings/xfs/4-filesystems-6.12.jsonl');

/** What mkfs.xfs really printed for one of the recorded file systems. xfs_info prints the same. */
export function xfsInfo(fs: unknown): string | undefined {
  const found = outputs.find(({ setup, steps }) => setup.fs === fs && steps[0].op === 'mkfs');
  return (found?.steps[0].expect as { stdout: string } | undefined)?.stdout;
}
