import releaseVariant from '@jitl/quickjs-ng-wasmfile-release-sync';
import {
  type EmscriptenModuleLoaderOptions,
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSContext,
  type QuickJSSyncVariant,
  type QuickJSWASMModule,
} from 'quickjs-emscripten-core';
import { LIMITS } from '../../text/limits.ts';
import { LimitError } from '../limit.ts';
import type { Host } from './host.ts';

const WASM_PAGE_BYTES = 64 * 1024;
const INITIAL_PAGES = 256;
/** How often a stopped instance may still call out. It needs a few calls to say where it was. */
const LAST_CALLS = 32;

/** QuickJS's own memory limit leaks, so the cap is on the WebAssembly memory itself. */
class CappedMemory extends WebAssembly.Memory {
  /** Whether the latest request to grow was refused. The allocator tries smaller ones before it gives up. */
  isFull: boolean = false;

  constructor() {
    super({ initial: INITIAL_PAGES, maximum: LIMITS.scriptMemoryBytes / WASM_PAGE_BYTES });
  }

  override grow(pages: number): number {
    this.isFull = true;
    const before = super.grow(pages);
    this.isFull = false;
    return before;
  }
}

function withCheck(imports: WebAssembly.Imports, check: () => void): WebAssembly.Imports {
  for (const members of Object.values(imports)) {
    for (const [name, member] of Object.entries(members)) {
      if (typeof member !== 'function') continue;
      members[name] = (...args: unknown[]): unknown => {
        const result = member(...args);
        check();
        return result;
      };
    }
  }
  return imports;
}

/**
 * A QuickJS for one run. A script can swallow QuickJS's interrupt and its "out of memory", so one that carries on
 * after a limit is ended by an exception thrown through the whole instance, which no script can catch.
 */
export async function newInstance(wasmModule: WebAssembly.Module, host: Host): Promise<QuickJSContext> {
  const wasmMemory = new CappedMemory();
  let callsLeft = LAST_CALLS;
  const check = (): void => {
    if (wasmMemory.isFull) host.stop(new LimitError('memory'));
    if (host.stopped && --callsLeft < 0) throw host.stopped.error;
  };
  const quickJs = await new Promise<QuickJSWASMModule>((resolve, reject) => {
    const emscriptenModule: EmscriptenModuleLoaderOptions = {
      instantiateWasm(imports, done) {
        WebAssembly.instantiate(wasmModule, withCheck(imports, check)).then(done).catch(reject);
        return {};
      },
    };
    const variant = newVariant(releaseVariant as unknown as QuickJSSyncVariant, {
      wasmMemory,
      emscriptenModule,
    });
    newQuickJSWASMModuleFromVariant(variant).then(resolve, reject);
  });
  return quickJs.newRuntime().newContext();
}
