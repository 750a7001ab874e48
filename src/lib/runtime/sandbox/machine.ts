import releaseVariant from '@jitl/quickjs-ng-wasmfile-release-sync';
import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSContext,
  type QuickJSHandle,
  type QuickJSSyncVariant,
} from 'quickjs-emscripten-core';
import { LIMITS } from '../../text/limits.ts';
import { createExpect } from '../expect/matchers.ts';
import { LimitError } from '../limit.ts';
import { type Guest, installGuest } from './guest.ts';
import type { Host } from './host.ts';
import { GUEST } from './imports.ts';
import type { Thrown } from './problems.ts';
import { createTransfer } from './transfer.ts';

const WASM_PAGE_BYTES = 64 * 1024;
const INITIAL_PAGES = 256;
/** With more, deep recursion overflows the browser's own stack before QuickJS notices. */
const STACK_BYTES = 128 * 1024;
const TURNS_PER_TICK = 5000;
/** Stopping a little ahead of the watchdog keeps the steps, which ending the worker would lose. */
const PATIENCE_MS = (LIMITS.watchdogSeconds - 1) * 1000;

// Some TypeScript loaders wrap functions in a call to `__name`, which then shows in their source text.
const PRELUDE = `(door, files) => {
  const __name = (named) => named;
  Error.stackTraceLimit = 40;
  const guest = (${installGuest})(door, files, ${createTransfer}, ${createExpect});
  Object.defineProperty(globalThis, '${GUEST}', { value: guest });
  return guest;
}`;

/** One QuickJS instance for one run. It is never reused or disposed of: its whole memory is dropped. */
export class Machine {
  readonly #vm: QuickJSContext;
  readonly #host: Host;
  readonly #memory: WebAssembly.Memory;
  readonly #guest: QuickJSHandle;

  static async start(wasmModule: WebAssembly.Module, host: Host, files: readonly string[]): Promise<Machine> {
    // QuickJS's own memory limit leaks, so the cap is on the WebAssembly memory itself.
    const maximum = LIMITS.scriptMemoryBytes / WASM_PAGE_BYTES;
    const wasmMemory = new WebAssembly.Memory({ initial: INITIAL_PAGES, maximum });
    const variant = newVariant(releaseVariant as unknown as QuickJSSyncVariant, { wasmModule, wasmMemory });
    const runtime = (await newQuickJSWASMModuleFromVariant(variant)).newRuntime();
    return new Machine(runtime.newContext(), host, wasmMemory, files);
  }

  private constructor(vm: QuickJSContext, host: Host, memory: WebAssembly.Memory, files: readonly string[]) {
    this.#vm = vm;
    this.#host = host;
    this.#memory = memory;
    const deadline = performance.now() + PATIENCE_MS;
    let ticks = 0;
    vm.runtime.setMaxStackSize(STACK_BYTES);
    vm.runtime.setInterruptHandler(() => {
      if (++ticks * TURNS_PER_TICK > LIMITS.scriptTurns) host.stop(new LimitError('turns'));
      if (performance.now() > deadline) host.stop(new LimitError('time'));
      return host.stopped !== undefined;
    });

    const door = vm.newFunction('door', (request, stack) => {
      if (performance.now() > deadline) host.stop(new LimitError('time'), host.latestLine);
      return vm.newString(host.answer(vm.getString(request), vm.getString(stack)));
    });
    const texts = vm.newArray();
    files.forEach((text, index) => vm.setProp(texts, index, vm.newString(text)));
    const install = vm.unwrapResult(vm.evalCode(PRELUDE, 'prelude'));
    this.#guest = vm.unwrapResult(vm.callFunction(install, vm.undefined, door, texts));
  }

  /** Whether the memory has grown about as far as it can. */
  get isFull(): boolean {
    return this.#memory.buffer.byteLength > LIMITS.scriptMemoryBytes * 0.9;
  }

  serveImports(sourceOf: (specifier: string) => string): void {
    this.#vm.runtime.setModuleLoader(sourceOf, (_, specifier) => specifier);
  }

  /** Runs a module to its end, awaits included, and returns what it threw. */
  evaluate(code: string, name: string): Thrown | undefined {
    const vm = this.#vm;
    const result = vm.evalCode(code, name, { type: 'module' });
    if (result.error) return this.#describe(result.error);
    while (vm.runtime.hasPendingJob() && !this.#host.stopped) vm.runtime.executePendingJobs(100);
    const state = vm.getPromiseState(result.value);
    if (state.type === 'pending') this.#host.stop(new LimitError('await'));
    return state.type === 'rejected' ? this.#describe(state.error) : undefined;
  }

  /** Calls one of the guest's methods. The script may have broken it, and then the answer is undefined. */
  ask(method: keyof Guest, ...args: unknown[]): unknown {
    const handles = args.map((value) => this.#vm.evalCode(`(${JSON.stringify(value)})`, 'argument'));
    if (handles.some(({ error }) => error)) return undefined;
    return this.#call(
      method,
      handles.map((handle) => handle.unwrap()),
    );
  }

  #call(method: keyof Guest, args: QuickJSHandle[]): unknown {
    const vm = this.#vm;
    const result = vm.callFunction(vm.getProp(this.#guest, method), this.#guest, args);
    if (result.error || vm.typeof(result.value) !== 'string') return undefined;
    return this.#host.transfer.decode(vm.getString(result.value));
  }

  #describe(error: QuickJSHandle): Thrown {
    const vm = this.#vm;
    // With no memory left, QuickJS throws null, or an error that the guest has no room to describe.
    if (this.isFull && vm.eq(error, vm.null)) return { message: 'out of memory' };
    const described = this.#call('describe', [error]) as Thrown | undefined;
    return (
      described ?? { message: this.isFull ? 'out of memory' : 'The script threw something unprintable.' }
    );
  }
}
