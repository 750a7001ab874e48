import fc from 'fast-check';

/** A way to make an engine, and valid calls to make on it. */
export interface Run {
  options: object;
  calls: [name: string, ...args: unknown[]][];
}

export type Arbitraries = Record<string, fc.Arbitrary<unknown>[]>;

/** Seeded, so that a failure can be repeated. PROPERTY_RUNS and PROPERTY_SEED widen the search. */
export const SETTINGS = {
  numRuns: Number(process.env.PROPERTY_RUNS ?? 60),
  seed: Number(process.env.PROPERTY_SEED ?? 612),
};

export const pick = fc.constantFrom;

export const some = <Fields extends Record<string, fc.Arbitrary<unknown>>>(fields: Fields) =>
  fc.record(fields, { requiredKeys: [], noNullPrototype: true });

/** Up to 30 calls after `opening`. Those in `common` are four times as likely as those in `rare`. */
export function runsOf(
  options: object,
  opening: Run['calls'],
  common: Arbitraries,
  rare: Arbitraries,
): fc.Arbitrary<Run> {
  const weighted = (methods: Arbitraries, weight: number) =>
    Object.entries(methods).map(([name, args]) => ({
      weight,
      arbitrary: fc.tuple(fc.constant(name), ...args),
    }));
  const call = fc.oneof(...weighted(common, 4), ...weighted(rare, 1));
  return fc
    .array(call, { maxLength: 30, size: 'max' })
    .map((calls) => ({ options, calls: [...opening, ...calls] as Run['calls'] }));
}
