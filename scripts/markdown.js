import { escapeSvelte, mdsvex } from 'mdsvex';
import { highlight } from './highlight.js';

/** @type {import('svelte/compiler').PreprocessorGroup} */
const withProseComponents = {
  name: 'prose-components',
  markup({ content, filename }) {
    if (!filename?.endsWith('.md')) return undefined;
    const opening = "<script module>import { Hint, Rule, Solution, Try } from '$lib/site/prose/index.ts';";
    return { code: content.replace('<script context="module">', opening) };
  },
};

export const markdown = [
  mdsvex({
    extensions: ['.md'],
    // It would turn `--flag` into a dash.
    smartypants: false,
    highlight: {
      // `escapeSvelte` leaves backslashes alone, and the template literal would eat them.
      highlighter: async (code, language) =>
        `{@html \`${escapeSvelte(await highlight(code, language)).replaceAll('\\', '\\\\')}\`}`,
    },
  }),
  withProseComponents,
];
