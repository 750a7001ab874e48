import { describe, expect, it } from 'vitest';
import { runScript } from '../cli/launch.ts';
import { HOSTILE_CASES, type HostileCase, LOOK_AROUND } from './cases.ts';

async function endsWithItsProblem({ script, message, onlyWatchdog }: HostileCase) {
  const { code, stderr, ok, problem, steps } = await runScript(script);
  expect(problem.message).toMatch(message);
  // The others are stopped a second ahead of the watchdog, which a busy machine can use up.
  if (onlyWatchdog) expect(steps).toEqual([]);
  expect({ code, ok, stderr }).toEqual({ code: 1, ok: false, stderr: '' });
  expect(problem.line ?? 1).toBeGreaterThanOrEqual(1);
  expect(problem.line ?? 1).toBeLessThanOrEqual(script.split('\n').length);
  expect(problem.file).toBeUndefined();
}

const isEndedByTime = ({ message }: HostileCase) => /time limit|10 s/.test(message.source);

// Those that the time limit ends anyway lose nothing by sharing the processor. The others must not meet it.
describe('kernel-playground run ends', () => {
  it.concurrent.each(HOSTILE_CASES.filter(isEndedByTime))('$name', endsWithItsProblem);
  it.each(HOSTILE_CASES.filter((hostile) => !isEndedByTime(hostile)))('$name', endsWithItsProblem);
});

it('shows a script no network, storage, DOM, process or clock', async () => {
  const { code, console } = await runScript(LOOK_AROUND);
  expect([code, console[0].text]).toEqual([0, '[]']);
});
