import { Engine } from '../engines/engine.ts';
import { ENGINE_LOADERS, type Topic, TOPICS } from '../engines/topics.ts';
import type { Call } from './timeline.ts';

export type Exports = Record<string, unknown>;

export type Modules = Partial<Record<Topic, Exports>>;

type EngineClass = new (...args: unknown[]) => Engine;

/** The engines that a script mentions. They are fetched before it runs, since its imports cannot wait. */
export function topicsIn(source: string): Topic[] {
  return TOPICS.filter((topic) => source.includes(`kernel-playground/${topic}`));
}

export async function loadModules(topics: readonly Topic[]): Promise<Modules> {
  const entries = [...new Set(topics)].map(async (topic) => [topic, await ENGINE_LOADERS[topic]()]);
  return Object.fromEntries(await Promise.all(entries));
}

export function isEngineClass(value: unknown): value is EngineClass {
  return typeof value === 'function' && value.prototype instanceof Engine;
}

/** The methods that a script may call. */
export function methodsOf(prototype: object): string[] {
  return Object.getOwnPropertyNames(prototype).filter((name) => name !== 'constructor');
}

export function createEngine(modules: Modules, { creates, name, args }: Call): Engine {
  const Class = creates && modules[creates]?.[name];
  if (!isEngineClass(Class)) throw new TypeError(`There is no engine called ${name}.`);
  return new Class(...args);
}

export function callEngine(engine: Engine, { name, args }: Call): unknown {
  const prototype = Object.getPrototypeOf(engine);
  if (name === 'constructor' || !Object.hasOwn(prototype, name)) {
    throw new TypeError(`The engine has no method ${name}.`);
  }
  return prototype[name].apply(engine, args);
}
