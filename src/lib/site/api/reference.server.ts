import { highlight } from '../../../../scripts/highlight.js';
import { entryPoints } from '../../../../scripts/public-api.ts';
import { entriesOf, type Entry } from './entries.server.ts';

/** An entry with its code coloured, as HTML. */
export interface Shown extends Entry {
  id: string;
  listing: string;
  exampleListings: string[];
  methods: Shown[];
}

export type Reference = Record<Exclude<Entry['kind'], 'method'>, Shown[]>;

async function shown(entry: Entry, id: string): Promise<Shown> {
  const hasListing = entry.kind !== 'class' && entry.kind !== 'constant';
  return {
    ...entry,
    id,
    listing: hasListing ? await highlight(entry.code, 'ts') : '',
    exampleListings: await Promise.all(entry.examples.map((example) => highlight(example, 'ts'))),
    methods: await Promise.all(entry.methods.map((method) => shown(method, `${id}.${method.name}`))),
  };
}

async function referenceOf(entryPoint: string): Promise<Reference> {
  const entries = await Promise.all(entriesOf(entryPoint).map((entry) => shown(entry, entry.name)));
  const ofKind = (kind: Entry['kind']): Shown[] =>
    entries.filter((entry) => entry.kind === kind).sort((a, b) => a.name.localeCompare(b.name, 'en'));
  return {
    class: ofKind('class'),
    function: ofKind('function'),
    constant: ofKind('constant'),
    type: ofKind('type'),
  };
}

/** By entry point. They are made ahead, since a page is rendered without waiting. */
export const REFERENCES: Record<string, Reference> = Object.fromEntries(
  await Promise.all(entryPoints().map(async ([name]) => [name, await referenceOf(name)])),
);
