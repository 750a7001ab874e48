import type { languages } from 'monaco-editor';

/** Syntax colours for device-tree source, with the C preprocessor's lines. */
export const dtsLanguage: languages.IMonarchLanguage = {
  defaultToken: '',
  tokenPostfix: '.dts',
  tokenizer: {
    root: [
      { include: '@anywhere' },
      [/[\w,.+@-]+(?=\s*\{)/, 'type'],
      [/[\w,.+*#?@-]+/, 'attribute.name'],
      [/=/, 'delimiter', '@value'],
      [/[{};/]/, 'delimiter'],
    ],
    // Names and numbers share their characters, so only what follows `=` is read as numbers.
    value: [
      { include: '@anywhere' },
      [/\[/, 'delimiter', '@bytes'],
      [/0[xX][\da-fA-F]+[UL]*/, 'number.hex'],
      [/\d\w*/, 'number'],
      [/'(?:[^'\\]|\\.)+'/, 'string'],
      [/[A-Za-z_]\w*/, 'constant'],
      [/[;}]/, 'delimiter', '@pop'],
      [/[<>(),]/, 'delimiter'],
    ],
    bytes: [{ include: '@anywhere' }, [/[\da-fA-F]{2}/, 'number.hex'], [/\]|(?=;)/, 'delimiter', '@pop']],
    anywhere: [
      [/^(\s*#\s*include)(\s*<[^>]*>)/, ['keyword', 'string']],
      [
        /^\s*#\s*(?:include|define|undef|if|ifn?def|elif|else|endif|pragma|error|warning)(?![\w,-])/,
        'keyword',
      ],
      [/\/\*/, 'comment', '@comment'],
      [/\/\/.*/, 'comment'],
      [/"(?:[^"\\]|\\.)*"?/, 'string'],
      [
        /\/(?:dts-v1|plugin|include|incbin|memreserve|bits|delete-node|delete-property|omit-if-no-ref)\//,
        'keyword',
      ],
      [/&(?:[A-Za-z_]\w*|\{[^}]*\})|[A-Za-z_]\w*:/, 'tag'],
    ],
    comment: [
      [/\*\//, 'comment', '@pop'],
      [/[^*]+|\*/, 'comment'],
    ],
  },
};
