/** A piece of a line, and the `--code-token-…` colour that it takes. */
export interface Piece {
  text: string;
  token?: string;
}

const TOKENS =
  /(?<comment>\/\/.*|\/\*.*?\*\/)|(?<string>'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*")|(?<keyword>\b(?:import|from|const|let|new|for|of|if|else|while|function|return|await)\b)|(?<constant>\b(?:\d\w*|true|false|null)\b)|[\w$]+/g;

const LONGEST_COLOURED = 400;

/** Rough colours for one line, enough for the plain editor. */
export function colour(line: string): Piece[] {
  const pieces: Piece[] = [];
  let done = 0;
  for (const { 0: text, index, groups = {} } of line.length > LONGEST_COLOURED ? [] : line.matchAll(TOKENS)) {
    const token = Object.keys(groups).find((name) => groups[name]);
    if (!token) continue;
    pieces.push({ text: line.slice(done, index) }, { text, token });
    done = index + text.length;
  }
  return [...pieces, { text: line.slice(done) }];
}
