// Monaco, set up once. Import it lazily: it is most of the site's weight.
import * as monaco from 'monaco-editor/editor';
import 'monaco-editor/features/register.all';
import 'monaco-editor/languages/definitions/typescript/register';
import * as typescript from 'monaco-editor/languages/features/typescript/register';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import TypeScriptWorker from 'monaco-editor/languages/features/typescript/ts.worker?worker';
import declarations from 'virtual:engine-types';
import { isDark } from '../theme.ts';
import { dtsLanguage } from './dts-language.ts';

const SANDBOX_GLOBALS = `
/** Prints to the Console tab, or to the terminal. */
declare const console: Record<'log' | 'info' | 'debug' | 'table' | 'warn' | 'error', (...values: unknown[]) => void>;
`;

const TEXT_FILE = '/** The text of the file. */\ndeclare const text: string;\nexport default text;';

self.MonacoEnvironment = {
  getWorker: (_, label) => (label === 'typescript' ? new TypeScriptWorker() : new EditorWorker()),
};

typescript.typescriptDefaults.setCompilerOptions({
  target: typescript.ScriptTarget.ESNext,
  module: typescript.ModuleKind.ESNext,
  moduleResolution: typescript.ModuleResolutionKind.NodeJs,
  strict: true,
  lib: ['lib.es2023.d.ts'],
  // "force": a script with no import is a module too.
  moduleDetection: 3,
});

monaco.languages.register({ id: 'dts' });
monaco.languages.setMonarchTokensProvider('dts', dtsLanguage);
monaco.languages.setLanguageConfiguration('dts', {
  comments: { lineComment: '//', blockComment: ['/*', '*/'] },
  brackets: [['{', '}']],
});

/** Tells the type checker what a script can import. */
export function declareImports(fileNames: readonly string[]): void {
  typescript.typescriptDefaults.setExtraLibs([
    { filePath: 'file:///sandbox.d.ts', content: SANDBOX_GLOBALS },
    ...Object.entries(declarations).map(([path, content]) => ({
      filePath: `file:///node_modules/kernel-playground/${path}`,
      content,
    })),
    ...fileNames.map((name) => ({ filePath: `file:///${name}.d.ts`, content: TEXT_FILE })),
  ]);
}

/** Monaco wants plain hexadecimal, so each token is resolved by painting an element with it. */
function tokenColour(name: string): string {
  const probe = document.body.appendChild(document.createElement('i'));
  probe.style.color = `var(--${name})`;
  const channels = getComputedStyle(probe).color.match(/\d+/g) ?? [];
  probe.remove();
  return `#${channels
    .slice(0, 3)
    .map((channel) => Number(channel).toString(16).padStart(2, '0'))
    .join('')}`;
}

const TOKEN_COLOURS = {
  '': 'ink',
  comment: 'code-token-comment',
  keyword: 'code-token-keyword',
  string: 'code-token-string',
  regexp: 'code-token-string',
  number: 'code-token-constant',
  'number.hex': 'code-token-constant',
  type: 'code-token-function',
  tag: 'code-token-keyword',
  variable: 'code-token-keyword',
  delimiter: 'code-token-punctuation',
};

function followTheme(): void {
  monaco.editor.defineTheme('playground', {
    base: isDark() ? 'vs-dark' : 'vs',
    inherit: false,
    rules: Object.entries(TOKEN_COLOURS).map(([token, name]) => ({ token, foreground: tokenColour(name) })),
    colors: {
      'editor.background': tokenColour('surface'),
      'editor.foreground': tokenColour('ink'),
      'editorLineNumber.foreground': tokenColour('muted'),
      'editorLineNumber.activeForeground': tokenColour('ink'),
      'editorWidget.background': tokenColour('page'),
      'editorWidget.border': tokenColour('line-strong'),
    },
  });
  monaco.editor.setTheme('playground');
}

followTheme();
new MutationObserver(followTheme).observe(document.documentElement, { attributeFilter: ['data-theme'] });
matchMedia('(prefers-color-scheme: dark)').addEventListener('change', followTheme);
void document.fonts.ready.then(() => monaco.editor.remeasureFonts());

export { monaco };
