import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Engine, Observer } from '../../src/lib/engines/engine.ts';
import type { Opp } from '../../src/lib/engines/opp/index.ts';
import { type Topic, TOPICS } from '../../src/lib/engines/topics.ts';
import { callEngine, createEngine, isEngineClass, loadModules } from '../../src/lib/runtime/modules.ts';
import { Session } from '../../src/lib/runtime/session.ts';
import type { Call } from '../../src/lib/runtime/timeline.ts';
import { mailboxRuns } from './mailbox.ts';
import { oppRuns } from './opp.ts';
import { type Run, SETTINGS } from './runs.ts';
import { v4l2Runs } from './v4l2.ts';
import { xfsRuns } from './xfs.ts';

const RUNS: Record<Topic, fc.Arbitrary<Run>> = {
  mailbox: mailboxRuns,
  opp: oppRuns,
  v4l2: v4l2Runs,
  xfs: xfsRuns,
};
const modules = await loadModules(TOPICS);

function callsOf(topic: Topic, { options, calls }: Run): Call[] {
  const [className] = Object.entries(modules[topic]!).find(([, exported]) => isEngineClass(exported))!;
  const rest = calls.map(([name, ...args]) => ({ engine: 0, name, args }));
  return [{ engine: 0, creates: topic, name: className, args: [options] }, ...rest];
}

function play([creation, ...calls]: Call[], observerFor?: (engine: Engine) => Observer) {
  const engine = createEngine(modules, creation);
  engine.observe(observerFor?.(engine));
  return { results: calls.map((call) => callEngine(engine, call)), end: engine.snapshot() };
}

describe.each(TOPICS)('%s', (topic) => {
  const runs = RUNS[topic].map((run) => callsOf(topic, run));

  it('throws on no sequence of valid calls, and says each step in a sentence under a known rule', () => {
    const property = fc.property(runs, (calls) => {
      play(calls, () => ({ text, rule }) => {
        if (!Object.hasOwn(modules[topic]!.RULES as object, rule)) throw new Error(`unknown rule ${rule}`);
        if (/\bNaN\b|\[object |(?<!is |of )\bundefined\b(?! behaviour)|^$/.test(text)) throw new Error(text);
      });
    });
    fc.assert(property, SETTINGS);
  });

  it('gives the same results with and without an observer, even one that takes snapshots', () => {
    const property = fc.property(runs, (calls) => {
      let steps = 0;
      const observed = play(calls, (engine) => () => void (steps++ < 200 && engine.snapshot()));
      expect(observed).toEqual(play(calls));
    });
    fc.assert(property, SETTINGS);
  });

  it('shows the same at a step whether it seeks there or runs there', () => {
    const property = fc.property(runs, fc.array(fc.nat(), { minLength: 4, maxLength: 4 }), (calls, picks) => {
      const session = new Session(modules);
      for (const call of calls) session.run(call);
      const targets = picks.map((pick) => pick % session.steps.length);

      const engine = createEngine(modules, calls[0]);
      const steps = [engine.introduce()];
      const snapshots = [engine.snapshot()];
      const keep = (at: number) => {
        if (targets.includes(at) || targets.includes(at + 1)) snapshots[at] = engine.snapshot();
      };
      engine.observe((step) => keep(steps.push(step) - 1));
      for (const call of calls.slice(1)) {
        const before = steps.length;
        callEngine(engine, call);
        // A call's last step shows the engine as the call left it.
        if (steps.length > before) keep(steps.length - 1);
      }

      expect(session.steps).toHaveLength(steps.length);
      for (const target of targets) {
        const { step, snapshot, previous } = session.frame(target)!;
        expect([step.text, step.detail]).toEqual([steps[target].text, steps[target].detail]);
        expect([snapshot, previous]).toEqual([snapshots[target], snapshots[target - 1]]);
      }
    });
    fc.assert(property, SETTINGS);
  });
});

it('keeps every OPP table sorted by frequency', () => {
  const property = fc.property(oppRuns, (run) => {
    const [creation, ...calls] = callsOf('opp', run);
    const opp = createEngine(modules, creation) as Opp;
    for (const call of calls) {
      callEngine(opp, call);
      for (const { name } of opp.devices()) {
        const rates = opp.getOppTable(name).opps.map(({ hz }) => hz);
        expect(rates).toEqual(rates.toSorted((a, b) => a - b));
      }
    }
  });
  fc.assert(property, SETTINGS);
});
