import { InputError } from '../../text/errors.ts';
import { asString, UsageError } from '../arguments.ts';
import { FEATURES, type Geometry } from './disk.ts';
import { asDisk } from './setup.ts';

/** The start of a line that opens a section, with the section's name and the word after its `=`. */
export const INFO_HEADING = /^\s*(meta-data|data|naming|log|realtime)\s*=(\S*)/;

/** Every value of the text, under a key such as `log.sunit`. A section's first word is under its bare name. */
function valuesOf(text: string): Map<string, string> {
  const values = new Map<string, string>();
  let section = '';
  for (const line of text.split(/[\r\n]/)) {
    const heading = INFO_HEADING.exec(line);
    if (heading) values.set((section = heading[1]), heading[2]);
    else if (!/^\s*=/.test(line)) continue;
    for (const word of line.split(/[\s,]+/)) {
      const pair = /^([\w-]+)=(\d+)$/.exec(word);
      // Older versions of xfs_info call sparse inodes "spinodes".
      if (pair) values.set(`${section}.${pair[1] === 'spinodes' ? 'sparse' : pair[1]}`, pair[2]);
    }
  }
  return values;
}

/**
 * Reads what `xfs_info` or `mkfs.xfs` printed, as in `new Xfs({ disk: parseXfsInfo(text) })`.
 * The text does not tell whether the log is dirty, which quota is on, or anything about the device.
 */
export function parseXfsInfo(text: string): Geometry {
  const values = valuesOf(asString('text', text));
  const number = (section: string, name: string, fallback?: number): number => {
    const value = values.get(`${section}.${name}`) ?? fallback;
    if (value !== undefined) return Number(value);
    throw new InputError(
      `the output of xfs_info has no ${name}= in its ${section} section. It may be cut short.`,
    );
  };
  const isOn = (section: string, name: string): boolean => number(section, name, 0) === 1;
  const geometry: Geometry = {
    version: isOn('meta-data', 'crc') ? 5 : 4,
    attr2: number('meta-data', 'attr', 0) === 2,
    isize: number('meta-data', 'isize'),
    agcount: number('meta-data', 'agcount'),
    agsize: number('meta-data', 'agsize'),
    sectsz: number('meta-data', 'sectsz'),
    bsize: number('data', 'bsize'),
    sunit: number('data', 'sunit'),
    swidth: number('data', 'swidth'),
    logVersion: number('log', 'version') as Geometry['logVersion'],
    logSunit: number('log', 'sunit') * number('log', 'bsize'),
    features: FEATURES.filter((feature) => isOn(feature === 'ascii-ci' ? 'naming' : 'meta-data', feature)),
    externalLog: values.get('log') !== 'internal',
    realtime: number('realtime', 'blocks', 0) > 0,
  };
  try {
    asDisk(geometry);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    throw new InputError(
      `the output of xfs_info describes no possible file system: ${error.message.replaceAll('disk.', '')}`,
    );
  }
  return geometry;
}
