/** Where something stands in a user's file. Lines and columns count from 1. */
export interface Place {
  file?: string;
  line?: number;
  column?: number;
}

/** `board.dts:12:5`, or `line 12` when the text has no name. */
export function describePlace({ file, line, column }: Place): string {
  if (file !== undefined) return [file, line, column].filter((part) => part !== undefined).join(':');
  if (line === undefined) return '';
  return column === undefined ? `line ${line}` : `line ${line}, column ${column}`;
}

/** A file, a link or pasted text that cannot be read. The message names the place and the cause. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
  /** The cause alone, without the place. */
  readonly reason: string;
  readonly place: Place;

  constructor(reason: string, place: Place = {}) {
    const where = describePlace(place);
    super(where ? `${where}: ${reason}` : reason);
    this.reason = reason;
    this.place = place;
  }
}
