import wasmUrl from '@jitl/quickjs-ng-wasmfile-release-sync/wasm?url';
import { expose } from 'comlink';
import { loadModules, topicsIn } from './modules.ts';
import { Stage } from './stage.ts';

let wasm: Promise<WebAssembly.Module> | undefined;

async function compileSandbox(): Promise<WebAssembly.Module> {
  // Not `compileStreaming`, which fails on a host that does not know the type of a .wasm file.
  return WebAssembly.compile(await (await fetch(wasmUrl)).arrayBuffer());
}

// A page that only replays calls never fetches the sandbox.
expose(
  new Stage(async (scenario, judge) => {
    wasm ??= compileSandbox();
    const [{ runScenario }] = await Promise.all([
      import('./sandbox/run.ts'),
      loadModules(topicsIn(scenario.script)),
    ]);
    return runScenario(scenario, wasm, judge);
  }),
);
