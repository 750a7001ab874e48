import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { runScenario } from '../lib/runtime/sandbox/run.ts';
import type { RunScenario } from '../lib/runtime/stage.ts';

let wasm: Promise<WebAssembly.Module> | undefined;

/** Runs a scenario on the calling thread, with no watchdog. */
export const runInNode: RunScenario = (scenario, judge) => {
  const path = createRequire(import.meta.url).resolve('@jitl/quickjs-ng-wasmfile-release-sync/wasm');
  wasm ??= readFile(path).then((bytes) => WebAssembly.compile(bytes));
  return runScenario(scenario, wasm, judge);
};
