import type { Component } from 'svelte';
import type { Frame } from '../runtime/timeline.ts';
import type { TextFile } from '../scenario/scenario.ts';
import type { Place } from '../text/errors.ts';

/** A call that a click asks for. It runs at once and becomes a line of the script. */
export interface Proposal {
  method: string;
  /** Plain data. Wrap a value in `spelled` or `inHex` to choose how the line writes it. */
  args: unknown[];
  /** A position in `frame.peers`, or all of them. By default, the engine of the current step. */
  peer?: number | 'all';
  /** Play its steps one by one, for a call that is worth watching. Otherwise the last one is shown. */
  play?: boolean;
}

export interface PanelProps<Snapshot = unknown, Detail = unknown> {
  frame: Frame<Snapshot, Detail>;
  /** Calls with the same `gesture` replace each other, so that a whole drag leaves one line. */
  act: (proposals: Proposal | Proposal[], gesture?: string) => void;
  /** Goes to another step. */
  seek: (step: number) => void;
  /** The scenario's text files. */
  files: TextFile[];
  /** Shows a place of one of those files in the editor, where there is an editor. */
  reveal?: (place: Place) => void;
}

/** One drawing of a topic. A page names the panels that it wants; the workbench offers all that apply. */
export interface Panel<Snapshot = never, Detail = never> {
  id: string;
  title: string;
  load: () => Promise<{ default: Component<PanelProps<Snapshot, Detail>> }>;
  /** Whether it has anything to show at this step. Always, if absent. */
  applies?: (frame: Frame<Snapshot, Detail>) => boolean;
}
