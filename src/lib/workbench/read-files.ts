import type { RawFile } from '../importers/input.ts';
import { InputError } from '../text/errors.ts';
import { LIMITS, mebibytes } from '../text/limits.ts';

/** A saved scenario is JSON, whose escapes and encoding can make it several times its content. */
const FILE_OVERHEAD = 6;

/** Reads dropped or chosen files. What is far too large is refused before it is read. */
export async function readFiles(files: Iterable<File>): Promise<RawFile[]> {
  const list = [...files];
  if (list.reduce((sum, { size }) => sum + size, 0) > FILE_OVERHEAD * LIMITS.scenarioBytes) {
    throw new InputError(`The input is over the limit of ${mebibytes(LIMITS.scenarioBytes)}.`);
  }
  const read = async (file: File): Promise<RawFile> => {
    try {
      return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
    } catch {
      throw new InputError('it cannot be read. If it is a folder, drop the files in it.', {
        file: file.name,
      });
    }
  };
  return Promise.all(list.map(read));
}
