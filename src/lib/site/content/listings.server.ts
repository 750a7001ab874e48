import { highlight } from '../../../../scripts/highlight.js';
import { SCRIPT_NAME, type TextFile } from '../../scenario/scenario.ts';
import type { Listing } from '../prose/context.ts';

/** Text files and a script, coloured. */
export function listingsOf(files: TextFile[], script: string | undefined): Promise<Listing[]> {
  const sources = script === undefined ? files : [...files, { name: SCRIPT_NAME, text: script }];
  const colour = async ({ name, text }: TextFile): Promise<Listing> => ({
    name,
    html: await highlight(text.trimEnd(), /\.(ts|dtsi?)$/.exec(name)?.[1]),
  });
  return Promise.all(sources.map(colour));
}
