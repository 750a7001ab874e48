/**
 * What a step rests on: a real kernel did this (`recorded`), only the manual says so (`documented`),
 * or it is our stand-in for hardware (`modelled`).
 */
export type Evidence = 'recorded' | 'documented' | 'modelled';

/** How things went: nothing special, something achieved, a surprise or a loss, a refusal or a failure. */
export type Tone = 'neutral' | 'good' | 'warning' | 'error';

/** The kernels that the option `kernel` can name, oldest first. */
export const KERNELS = ['4.4', '6.12'] as const;

/** A version of Linux. */
export type KernelVersion = (typeof KERNELS)[number];

/** One line of the kernel's log. */
export interface LogLine {
  level: 'error' | 'warning' | 'info';
  text: string;
}

/** One thing worth seeing that happened during a call. */
export interface Step<Detail = unknown> {
  /** A plain sentence that says what happened and why. */
  text: string;
  /** The id of the rule that decided it. Every id is an anchor in the topic's pages. */
  rule: string;
  evidence: Evidence;
  tone: Tone;
  /** What the kernel logged in this step. */
  log?: LogLine[];
  /** The same facts as data. */
  detail?: Detail;
}

export type Observer<Detail = unknown> = (step: Step<Detail>) => void;

/** An engine's rules by id, each with the evidence that its steps usually have. */
export type RuleTable<Rule extends string = string> = Readonly<Record<Rule, Evidence>>;

/** A step as an engine writes it: the tone defaults to neutral, and the evidence to that of the rule. */
export interface StepDraft<Rule extends string, Detail> extends Partial<Step<Detail>> {
  text: string;
  rule: Rule;
}

/** Carries steps from the parts of an engine to its observer. Without an observer, no step is built. */
export class Narrator<Rule extends string, Detail> {
  readonly #rules: RuleTable<Rule>;
  #observer: Observer<Detail> | undefined = undefined;
  #toSkip: number = 0;

  constructor(rules: RuleTable<Rule>) {
    this.#rules = rules;
  }

  /** For hot paths, which should not even gather the facts for a step that nobody hears. */
  get isHeard(): boolean {
    return this.#observer !== undefined;
  }

  attach(observer: Observer<Detail> | undefined, skip: number): void {
    this.#observer = observer;
    this.#toSkip = skip;
  }

  /** Call it once the state has changed: the observer may take a snapshot. `describe` must change nothing. */
  say(describe: () => StepDraft<Rule, Detail>): void {
    if (this.#observer === undefined) return;
    if (this.#toSkip > 0) this.#toSkip--;
    else this.#observer(this.complete(describe()));
  }

  complete(draft: StepDraft<Rule, Detail>): Step<Detail> {
    return { ...draft, tone: draft.tone ?? 'neutral', evidence: draft.evidence ?? this.#rules[draft.rule] };
  }
}

/** The key of a hook for the runtime. Scripts are offered only the methods that have names. */
export const ADVICE_AT_STEP_LIMIT: unique symbol = Symbol();

/** A deterministic model of one kernel interface. Its arguments and results are plain data. */
export abstract class Engine<Snapshot = unknown, Detail = unknown> {
  readonly #narrator: Pick<Narrator<string, Detail>, 'attach'>;

  protected constructor(narrator: Pick<Narrator<string, Detail>, 'attach'>) {
    this.#narrator = narrator;
  }

  /**
   * Has `observer` called with every step from now on, apart from the first `skip`.
   * Pass `undefined` to stop. Observing never changes a result.
   */
  observe(observer: Observer<Detail> | undefined, skip: number = 0): void {
    this.#narrator.attach(observer, skip);
  }

  /** The step that opens a timeline: it says what has been set up. */
  abstract introduce(): Step<Detail>;

  /** A copy of everything there is to see, as plain data. */
  abstract snapshot(): Snapshot;

  /** Why a script that made these steps may never end, if the engine can tell. */
  [ADVICE_AT_STEP_LIMIT]?(latestSteps: Step[]): string | undefined;
}
