import { createReadStream } from 'node:fs';
import { InputError } from '../lib/text/errors.ts';
import { mebibytes } from '../lib/text/limits.ts';
import { shortened } from '../lib/text/phrases.ts';

export const STANDARD_INPUT = '-';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file.',
  ENOTDIR: 'there is no such file.',
  ENAMETOOLONG: 'there is no such file.',
  EISDIR: 'it is a folder, not a file.',
  EACCES: 'you may not read it.',
  ELOOP: 'its symbolic links go round in a circle.',
};

export function causeOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? `it cannot be read (${message}).`;
}

export function nameOf(path: string): string {
  return path === STANDARD_INPUT ? 'stdin' : path;
}

/** Reads a file or standard input. It gives up at `mostBytes`, since a pipe or a device may have no end. */
export async function readBytes(path: string, limit: number, mostBytes: number = limit): Promise<Uint8Array> {
  const place = { file: shortened(nameOf(path), 300) };
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === STANDARD_INPUT ? process.stdin : createReadStream(path)) {
      size += chunk.length;
      if (size > mostBytes) break;
      chunks.push(chunk);
    }
  } catch (error) {
    throw new InputError(causeOf(error), place);
  }
  if (size > mostBytes) throw new InputError(`it is over the limit of ${mebibytes(limit)}.`, place);
  // A copy, since a Buffer may share its memory and its `slice` does not copy.
  return new Uint8Array(Buffer.concat(chunks));
}
