import type { LogLine, Step, Tone } from '../engines/engine.ts';
import type { Topic } from '../engines/topics.ts';

/** One call of a scenario. Replaying the calls gives every step again, with no need for the script. */
export interface Call {
  /** Engines are numbered from 0 as they are made. */
  engine: number;
  /** The method, or the class if this call makes the engine. */
  name: string;
  args: unknown[];
  /** Present on the call that makes the engine. */
  creates?: Topic;
  /** The line of the script that it came from. */
  line?: number;
  /** The line outside every function that led to it. */
  topLine?: number;
}

/** What a script's author has to say at a step. */
export interface Note {
  step: number;
  text: string;
}

/** A step with its place on the timeline. */
export interface TimelineStep<Detail = unknown> extends Step<Detail> {
  index: number;
  topic: Topic;
  engine: number;
  line?: number;
  /** What the script's author has to say here. */
  notes?: string[];
}

/** All that a widget needs to draw one step. */
export interface Frame<Snapshot = unknown, Detail = unknown> {
  step: TimelineStep<Detail>;
  /** The engine of this step, at this step. */
  snapshot: Snapshot;
  /** The same engine at its step before, to show what changed. */
  previous: Snapshot | undefined;
  /** The latest steps of this engine, oldest first, ending with `step`. */
  history: TimelineStep<Detail>[];
  /** The latest few engines of the topic at this moment, this one included, in the order they were made. */
  peers: { engine: number; snapshot: Snapshot }[];
}

/** What one line of the script did. */
export interface LineSummary {
  line: number;
  /** Its first and last step, if it made any. */
  steps?: [number, number];
  /** Its latest result, in brief. */
  result?: string;
}

/** A timeline as the page knows it. The steps themselves stay in the worker until they are in view. */
export interface Outline {
  stepCount: number;
  lines: LineSummary[];
  log: (LogLine & { step: number })[];
  /** Steps to mark on the slider, thinned out on a long timeline. */
  marks: { step: number; kind: Tone | 'note' }[];
}

/** Why a run did not reach its end. */
export interface Problem {
  kind: 'syntax' | 'error' | 'expect' | 'limit';
  message: string;
  /** Set when the place is in one of the scenario's text files, and not in the script. */
  file?: string;
  line?: number;
  column?: number;
  /** The script's line that was running. */
  scriptLine?: number;
}

export interface ConsoleLine {
  level: 'log' | 'warn' | 'error';
  text: string;
  line?: number;
}

export interface GoalResult {
  title: string;
  met: boolean;
  /** What is still off. */
  reason?: string;
}

/** What a script did, apart from its steps. */
export interface Outcome {
  problem?: Problem;
  console: ConsoleLine[];
  goals: GoalResult[];
  /** For each engine, an expression that names it at the end of the script, if there is one. */
  engineNames: (string | null)[];
}

/** An exercise's way to judge a script. */
export interface Judge {
  /** A second script, which holds the goals. */
  check: string;
  /** The reader's choice in a prediction. */
  answer?: string;
}

/** The step to open at: its index, the id of a rule (the first step with it), or by default the last. */
export type StepChoice = number | string | undefined;
