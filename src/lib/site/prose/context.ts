import type { Demo } from '../content/page.ts';

/** What a `<Try>` asks the build to run: a named scenario, or a script with a title. */
export interface DemoRequest {
  scenario?: string;
  script?: string;
  title?: string;
  at?: string | number;
  panels?: string[];
  inline?: boolean;
}

/** A scenario's script or file, coloured. */
export interface Listing {
  name: string;
  html: string;
}

/** Gives nothing while the build is still collecting requests. */
export type ProseContext = (
  request: DemoRequest,
) => { index: number; demo: Demo; listings: Listing[] } | undefined;

export const PROSE_CONTEXT = Symbol('prose');
