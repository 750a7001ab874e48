import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import type { Step } from '../../src/lib/engines/opp/index.ts';
import { type Case, engineFor } from '../replay/adapters/opp.ts';
import { type Args, OPS } from '../replay/adapters/opp/ops.ts';
import { readCases } from '../replay/replay.ts';

const FOLDER = 'tests/recordings/opp';

test.each(readdirSync(FOLDER).filter((name) => name.endsWith('.jsonl')))(
  'in %s, every call says whole sentences, ends settled, and is the same unobserved',
  (file) => {
    for (const recorded of readCases(`${FOLDER}/${file}`) as Case[]) {
      const [watched, unwatched] = [engineFor(recorded, FOLDER), engineFor(recorded, FOLDER)];
      const steps: Step[] = [];
      let atLastStep;
      watched.observe((step) => {
        steps.push(step);
        atLastStep = watched.snapshot();
      });
      for (const { op, args, expect: wanted } of recorded.steps) {
        const where = `${recorded.name}: ${op}`;
        expect(OPS[op](watched, args as Args), where).toEqual(OPS[op](unwatched, args as Args));
        const said = steps.splice(0);
        expect(said.length, where).toBeGreaterThan(0);
        expect(JSON.stringify(atLastStep), where).toBe(JSON.stringify(unwatched.snapshot()));
        for (const { text } of said)
          expect(text, where).toMatch(/^(?!.*(NaN|\[object| undefined(?!\.$)))[A-Z].*\.$/);
        if (wanted.modelled)
          expect(
            said.map(({ evidence }) => evidence),
            where,
          ).toContain('modelled');
      }
    }
  },
  60_000,
);
