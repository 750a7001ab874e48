import { listed } from '../../../text/phrases.ts';
import { splitCommand } from '../../../text/shell.ts';
import type { DeviceNode } from '../core/device.ts';
import type { Kernel } from '../core/kernel.ts';
import { adjusted, answered, granted, type Verdict } from '../core/verdict.ts';
import type { CommandResult } from '../detail.ts';
import type { CommandView } from '../snapshot.ts';
import { carryOut } from './actions.ts';
import { argumentsOf } from './invocation.ts';
import { cited, Refusal, USAGE } from './options.ts';
import { readPlan } from './plan.ts';
import { Session } from './session.ts';

export const LONGEST_LINE = 4096;
const LINES_KEPT = 8;

/** Files that every Linux system has, and that are no V4L2 nodes. */
const OTHER_FILES = /^\/(dev(\/(null|zero|full|u?random|tty|console|kmsg))?|etc|proc|sys|tmp)?\/?$/;

function wordsOf(line: string): string[] {
  const text = line.trim();
  const { words, end, unclosed } = splitCommand(text);
  if (unclosed) throw new Refusal(`The quote ${unclosed} is never closed.`);
  if (!/^(#.*)?$/.test(text.slice(end))) {
    throw new Refusal(
      `There is no shell here to run ${cited(text.slice(end).trim())}. Give one v4l2-ctl command at a time.`,
    );
  }
  const own = argumentsOf(words);
  if (!own && words[0]?.startsWith('-') === false)
    throw new Refusal(`${cited(words[0])} is not v4l2-ctl, the only command here.`);
  return own ?? words;
}

function nodeAt(path: string, nodes: DeviceNode[]): DeviceNode {
  const plain = path.replace(/\/(\.?\/)+/g, '/');
  const node = nodes.find((candidate) => candidate.path === plain);
  if (node) return node;
  const has = `This device has ${listed(nodes.map((other) => other.path))}.`;
  if (OTHER_FILES.test(plain))
    throw new Refusal(
      `Unable to detect what device ${path} is, exiting.`,
      `${cited(path)} is no V4L2 node. ${has}`,
    );
  throw new Refusal(`Cannot open device ${path}, exiting.`, `There is no ${cited(path)}. ${has}`);
}

function ending({ failed, emptyLists }: Session): [exit: number, verdict: Verdict] {
  const names = (ioctls: string[]): string => listed([...new Set(ioctls)].map((name) => `VIDIOC_${name}`));
  if (failed.length > 0) {
    return [
      255,
      {
        rule: 'CTL-10',
        tone: 'error',
        why: () => `v4l2-ctl exits with status 255, because ${names(failed)} failed.`,
      },
    ];
  }
  if (emptyLists.length === 0) return [0, granted('CTL-10', () => 'v4l2-ctl exits with status 0.')];
  return [
    0,
    adjusted(
      'CTL-10',
      () =>
        `v4l2-ctl exits with status 0, though ${names(emptyLists)} listed nothing: it takes any error for the end of a list.`,
    ),
  ];
}

/** Runs `v4l2-ctl` lines, and keeps the latest few with what they printed. */
export class Terminal {
  readonly latest: CommandView[] = [];
  readonly #kernel: Kernel;

  constructor(kernel: Kernel) {
    this.#kernel = kernel;
  }

  run(line: string): CommandResult {
    const command: CommandView = {
      number: (this.latest.at(-1)?.number ?? -1) + 1,
      line,
      stdout: '',
      stderr: '',
    };
    if (this.latest.push(command) > LINES_KEPT) this.latest.shift();
    const [exit, verdict] = this.#attempt(command);
    command.exit = exit;
    const result = { stdout: command.stdout, stderr: command.stderr, exit };
    this.#kernel.tell(verdict, undefined, { kind: 'command', line, ...result });
    return result;
  }

  #attempt(command: CommandView): [exit: number, verdict: Verdict] {
    const kernel = this.#kernel;
    const print = (line: string): void => void (command.stdout += `${line}\n`);
    const warn = (line: string): void => void (command.stderr += `${line}\n`);
    let session: Session | undefined;
    try {
      const words = wordsOf(command.line);
      const plan = readPlan(words, { warn, remark: (verdict) => kernel.tell(verdict) });
      if (words.length === 0 || plan.options.help) {
        print(USAGE);
        return [0, answered('CTL-23', () => 'v4l2-ctl lists its options.')];
      }
      session = new Session(kernel, kernel.open(nodeAt(plan.path, kernel.device.nodes)), print);
      carryOut(session, plan);
      return ending(session);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      warn(error.message);
      const { rule, why } = error;
      return [1, { rule, tone: 'error', why: () => `v4l2-ctl stops with status 1. ${why}` }];
    } finally {
      if (session) kernel.handles.delete(session.handle.fd);
    }
  }
}
