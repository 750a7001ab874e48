import { checkSize, type Scenario, SCRIPT_NAME } from '../../scenario/scenario.ts';
import { InputError } from '../../text/errors.ts';
import { LIMITS } from '../../text/limits.ts';
import { asLimit } from '../limit.ts';
import { loadModules, topicsIn } from '../modules.ts';
import { Session } from '../session.ts';
import type { GoalResult, Judge, Outcome, Problem } from '../timeline.ts';
import { withWatchedAsync } from './async.ts';
import { compile, compileAsFarAsPossible } from './compile.ts';
import { Host } from './host.ts';
import { GUEST, moduleSource } from './imports.ts';
import { Machine } from './machine.ts';
import { asText, problemOf } from './problems.ts';

const MOST_GOALS = 100;
const LONGEST_GOAL_TEXT = 2000;
const MOST_VARIABLES = 3 * LIMITS.engines;

/** The words on lines that declare something outside every block. Some of them will be the engines' names. */
function candidateNames(script: string): string[] {
  const declarations = script.match(/^(?:export )?(?:const|let|var) [^=\n]{1,200}/gm) ?? [];
  const words = declarations.join(' ').match(/[A-Za-z_$][\w$]*/g) ?? [];
  return [...new Set(words)].slice(-MOST_VARIABLES);
}

/** A click writes this into the script, so it must be no more than a variable, or one of its members. */
const ENGINE_NAME =
  /^[A-Za-z_$][\w$]{0,200}(\.\w{1,200}|\[\d{1,9}\]|\["([^"\\\p{C}\p{Zl}\p{Zp}]|\\["\\]){0,200}"\])?$/u;

function nameEngines(machine: Machine, session: Session, script: string): Outcome['engineNames'] {
  const names = machine.ask('nameEngines', candidateNames(script));
  return (Array.isArray(names) ? names : [])
    .slice(0, session.engineCount)
    .map((name) => (typeof name === 'string' && ENGINE_NAME.test(name) ? name : null));
}

function asGoalResult(value: unknown): GoalResult {
  const { title, met, reason } = Object(value);
  const result = { title: asText(title, LONGEST_GOAL_TEXT), met: met === true };
  return reason === undefined ? result : { ...result, reason: asText(reason, LONGEST_GOAL_TEXT) };
}

/** `interruptedAt` is the line of the script's own exception, for a limit that was met outside any request. */
function limitProblem(host: Host, session: Session, interruptedAt?: number): Problem | undefined {
  if (!host.stopped) return undefined;
  const { error, line = interruptedAt } = host.stopped;
  const isEndless = ['steps', 'stepText', 'calls', 'time'].includes(error.limit);
  const advice = isEndless && session.adviceAtLimit;
  return {
    kind: 'limit',
    message: advice ? `${error.message} ${advice}` : error.message,
    line,
    scriptLine: line,
  };
}

function judgeGoals(machine: Machine, session: Session, judge?: Judge): Pick<Outcome, 'goals' | 'problem'> {
  const failure = (message: string): ReturnType<typeof judgeGoals> => ({
    goals: [],
    problem: { kind: 'error', message },
  });
  const check = judge && compile(judge.check);
  const checkFailure = typeof check === 'string' ? machine.evaluate(check, 'check.ts') : check;
  if (checkFailure) return failure(`The check failed to run: ${checkFailure.message}`);
  const rules = [...new Set(session.steps.map(({ rule }) => rule))];
  const results = machine.ask('judgeGoals', rules, judge?.answer);
  if (!Array.isArray(results))
    return failure('The goals cannot be judged, because the script has changed built-ins that they need.');
  if (results.length > MOST_GOALS)
    return failure(`The script sets more goals than the limit of ${MOST_GOALS}.`);
  return { goals: results.map(asGoalResult) };
}

/** Fills in `outcome` as it goes, since a limit can end the whole machine at any point. */
function execute(
  machine: Machine,
  host: Host,
  session: Session,
  scenario: Scenario,
  outcome: Outcome,
  judge?: Judge,
): void {
  const { code, syntaxProblem } = compileAsFarAsPossible(scenario.script);
  outcome.problem = syntaxProblem;
  // On the first line, so that the others keep their numbers.
  const thrown = machine.evaluate(
    `${GUEST}.shareScope((name) => eval(name));${withWatchedAsync(code)}`,
    SCRIPT_NAME,
  );
  const problem = thrown && problemOf(thrown, scenario);
  outcome.problem ??= limitProblem(host, session, problem?.scriptLine) ?? problem;

  // What goals do to the engines is no part of the timeline.
  const calls = session.callCount;
  try {
    outcome.engineNames = nameEngines(machine, session, scenario.script);
    if (outcome.problem) return;
    const judged = judgeGoals(machine, session, judge);
    outcome.goals = judged.goals;
    outcome.problem = limitProblem(host, session) ?? judged.problem;
  } finally {
    session.truncate(calls);
  }
}

function problemOfCrash(crash: unknown, host: Host, session: Session): Problem {
  if (crash instanceof InputError) return { kind: 'limit', message: crash.message };
  const limit = asLimit(crash);
  if (limit) host.stop(limit);
  return limitProblem(host, session) ?? { kind: 'error', message: `The sandbox itself failed: ${crash}` };
}

/** Runs a scenario in a fresh sandbox. Whatever the script does ends up in the outcome, never as an exception. */
export async function runScenario(
  scenario: Scenario,
  wasm: WebAssembly.Module | Promise<WebAssembly.Module>,
  judge?: Judge,
): Promise<{ session: Session; outcome: Outcome }> {
  const startedAt = performance.now();
  const { script, files } = scenario;
  const [modules, wasmModule] = await Promise.all([
    loadModules(topicsIn(script + (judge?.check ?? ''))),
    wasm,
  ]);
  const session = new Session(modules);
  const host = new Host(session, scenario, startedAt);
  const outcome: Outcome = { console: host.console, goals: [], engineNames: [] };
  try {
    checkSize(scenario);
    const machine = await Machine.start(wasmModule, host, files);
    machine.serveImports((specifier) => moduleSource(specifier, modules, files));
    execute(machine, host, session, scenario, outcome, judge);
  } catch (crash) {
    outcome.problem ??= problemOfCrash(crash, host, session);
  }
  return { session, outcome };
}
