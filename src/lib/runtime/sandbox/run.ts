import { checkSize, type Scenario, SCRIPT_NAME } from '../../scenario/scenario.ts';
import { InputError } from '../../text/errors.ts';
import { LIMITS } from '../../text/limits.ts';
import { shortened } from '../../text/phrases.ts';
import { LIMIT_MESSAGES } from '../limit.ts';
import { loadModules } from '../modules.ts';
import { Session } from '../session.ts';
import type { GoalResult, Judge, Outcome, Problem } from '../timeline.ts';
import { compile, compileAsFarAsPossible } from './compile.ts';
import { Host } from './host.ts';
import { GUEST, moduleSource, topicsIn } from './imports.ts';
import { Machine } from './machine.ts';
import { problemOf } from './problems.ts';

const MOST_GOALS = 100;
const MOST_VARIABLES = 3 * LIMITS.engines;

/** The words on lines that declare something outside every block. Some of them will be the engines' names. */
function candidateNames(script: string): string[] {
  const declarations = script.match(/^(?:export )?(?:const|let|var) [^=\n]{1,200}/gm) ?? [];
  const words = declarations.join(' ').match(/[A-Za-z_$][\w$]*/g) ?? [];
  return [...new Set(words)].slice(-MOST_VARIABLES);
}

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

function asGoalResult(value: unknown): GoalResult {
  const { title, met, reason } = Object(value);
  const text = (part: unknown): string => shortened(String(part), 2000);
  return { title: text(title), met: met === true, ...(reason !== undefined && { reason: text(reason) }) };
}

function limitProblem(host: Host, session: Session): Problem | undefined {
  if (!host.stopped) return undefined;
  const { error, line } = host.stopped;
  const isEndless = ['steps', 'calls', 'time'].includes(error.limit);
  const frame = isEndless ? session.frame(session.steps.length - 1) : undefined;
  const advice = frame && session.modules[frame.step.topic]?.adviceAtStepLimit?.(frame.history);
  return {
    kind: 'limit',
    message: advice ? `${error.message} ${advice}` : error.message,
    line,
    scriptLine: line,
  };
}

function judgeGoals(machine: Machine, session: Session, judge: Judge | undefined): GoalResult[] {
  const rules = [...new Set(session.steps.map(({ rule }) => rule))];
  const results = listOf(machine.ask('judgeGoals', rules, judge?.answer));
  return results.slice(0, MOST_GOALS).map(asGoalResult);
}

function execute(
  machine: Machine,
  host: Host,
  session: Session,
  script: string,
  judge?: Judge,
): Partial<Outcome> {
  const { code, syntaxProblem } = compileAsFarAsPossible(script);
  // On the first line, so that the others keep their numbers.
  const thrown = machine.evaluate(`${GUEST}.shareScope((name) => eval(name));${code}`, SCRIPT_NAME);
  const problem = syntaxProblem ?? limitProblem(host, session) ?? (thrown && problemOf(thrown, script));

  // What goals do to the engines is no part of the timeline.
  const calls = session.callCount;
  const engineNames = listOf(machine.ask('nameEngines', candidateNames(script)))
    .slice(0, LIMITS.engines)
    .map((name) => (typeof name === 'string' ? name : null));
  if (problem) return { problem, engineNames };
  const check = judge && compile(judge.check);
  const checkFailure = typeof check === 'string' ? machine.evaluate(check, 'check.ts') : check;
  const goals = judgeGoals(machine, session, judge);
  const lateProblem = limitProblem(host, session);
  session.truncate(calls);
  const brokenCheck: Problem | undefined = checkFailure && {
    kind: 'error',
    message: `The check failed to run: ${checkFailure.message}`,
  };
  return { engineNames, goals, problem: lateProblem ?? brokenCheck };
}

/** Runs a scenario in a fresh sandbox. Whatever the script does ends up in the outcome, never as an exception. */
export async function runScenario(
  scenario: Scenario,
  wasm: WebAssembly.Module | Promise<WebAssembly.Module>,
  judge?: Judge,
): Promise<{ session: Session; outcome: Outcome }> {
  const { script, files } = scenario;
  const [modules, wasmModule] = await Promise.all([
    loadModules(topicsIn(script + (judge?.check ?? ''))),
    wasm,
  ]);
  const session = new Session(modules);
  const texts = files.map(({ text }) => text);
  const host = new Host(session, texts);
  const outcome: Outcome = { console: host.console, goals: [], engineNames: [] };
  try {
    checkSize(scenario);
    const machine = await Machine.start(wasmModule, host, texts);
    machine.serveImports((specifier) => moduleSource(specifier, modules, files));
    Object.assign(outcome, execute(machine, host, session, script, judge));
  } catch (crash) {
    // Deep nesting can overflow the host's stack, and a full memory can trap the whole instance.
    const cause = crash instanceof RangeError && /stack/i.test(crash.message) ? 'stack' : 'memory';
    const message =
      crash instanceof InputError ? crash.message : (host.stopped?.error.message ?? LIMIT_MESSAGES[cause]);
    outcome.problem = { kind: 'limit', message };
  }
  return { session, outcome };
}
