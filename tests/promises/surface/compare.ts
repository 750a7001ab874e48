export interface Changes {
  removed: string[];
  added: string[];
}

/** How the lines of the surface differ from those promised. */
export function compare(promised: ReadonlySet<string>, present: ReadonlySet<string>): Changes {
  const references = [...present].flatMap((line) => {
    const [, path, module, name] = /^((?:export|type) (\w+) .*): ([A-Z]\w*)$/.exec(line) ?? [];
    return path ? [{ path, type: `type ${module} ${name}` }] : [];
  });
  // A type that was spelled out where it is used may since have been exported, and is now found under its name.
  const holds = (line: string): boolean =>
    present.has(line) ||
    references.some(({ path, type }) => line.startsWith(path) && holds(type + line.slice(path.length)));
  return {
    removed: [...promised].filter((line) => !holds(line)),
    added: [...present].filter((line) => !promised.has(line)).sort(),
  };
}
