import { codeToHtml, createCssVariablesTheme } from 'shiki';

const theme = createCssVariablesTheme({ variablePrefix: '--code-' });

/** Shiki has no grammar for device trees, and that of C colours them well enough. */
const ALIASES = new Map([
  ['dts', 'c'],
  ['dtsi', 'c'],
  ['fstab', 'text'],
]);

/** @type {(code: string, language?: string | null) => Promise<string>} */
export function highlight(code, language) {
  const lang = ALIASES.get(language ?? '') ?? language ?? 'text';
  // With a time limit, a busy machine silently gets less colour.
  return codeToHtml(code, { lang, theme, tokenizeTimeLimit: 0 });
}
