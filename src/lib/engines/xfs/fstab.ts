/** A line of an fstab or of /proc/mounts, with escapes such as `\040` undone. */
export interface FstabEntry {
  source: string;
  target: string;
  type: string;
  options: string;
}

const unescaped = (field: string): string =>
  field.replace(/\\([0-3][0-7]{2})/g, (_, octal: string) => String.fromCharCode(parseInt(octal, 8)));

/** Writes a field so that it stays one field. */
export const escapedField = (field: string): string =>
  field.replace(/[ \t\n\\]/g, (char) => `\\${char.charCodeAt(0).toString(8).padStart(3, '0')}`);

export const fieldsOf = (line: string): string[] => line.split(/[ \t]+/).filter((field) => field !== '');

export const isNumberField = (field: string): boolean => /^[+-]?\d+$/.test(field);

/** Reads one line as mount(8) does. Empty lines and comments are `blank`. */
export function readFstabLine(line: string): FstabEntry | 'blank' | 'unreadable' {
  const fields = fieldsOf(line.replace(/\r$/, ''));
  if (fields.length === 0 || fields[0].startsWith('#')) return 'blank';
  if (fields.length < 3 || !fields.slice(4, 6).every(isNumberField)) return 'unreadable';
  const [source, target, type, options = ''] = fields.slice(0, 4).map(unescaped);
  return { source, target, type, options };
}

export interface Fstab {
  entries: FstabEntry[];
  /** The numbers of the lines that mount(8) cannot read. */
  unreadable: number[];
}

export function readFstab(text: string): Fstab {
  const lines = text.split('\n').map(readFstabLine);
  return {
    entries: lines.filter((line) => typeof line === 'object'),
    unreadable: lines.flatMap((line, at) => (line === 'unreadable' ? at + 1 : [])),
  };
}

const withoutLastSlash = (path: string): string =>
  path.length > 1 && path.endsWith('/') ? path.slice(0, -1) : path;

export function findEntry({ entries }: Fstab, at: string): FstabEntry | undefined {
  return entries.find(({ target }) => withoutLastSlash(target) === withoutLastSlash(at));
}
