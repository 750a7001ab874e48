import { END_LABELS } from '../../engines/mailbox/constants.ts';
import { HEADER_LAYOUTS } from '../../engines/mailbox/header.ts';
import type { EndSnapshot, LinkKind } from '../../engines/mailbox/index.ts';
import { capitalised, hex } from '../../text/phrases.ts';
import type { Field } from '../parts/BitField.svelte';

/** `PF`, `Host`. */
export const titleOf = ({ name }: Pick<EndSnapshot, 'name'>): string => capitalised(END_LABELS[name]);

/** `PF`, `host`: for the middle of a sentence. */
export const nameOf = ({ name }: Pick<EndSnapshot, 'name'>): string => END_LABELS[name];

const UPPER_NAMES: Partial<Record<string, string>> = {
  data: 'CRC',
  disconnect: 'CRC',
  connect: 'size',
  error: 'error',
};

/** An end's header for a bit field, with `upper` named for what its type makes of it. */
export function headerFields(link: LinkKind, { header }: EndSnapshot): Field[] {
  const [kind] = header.label.split(' ');
  return Object.entries(HEADER_LAYOUTS[link]).map(([name, bits]) => {
    const value = header.fields[name];
    if (name === 'type') return { name, ...bits, shown: hex(value) };
    if (name !== 'upper') return { name, ...bits };
    return {
      name: UPPER_NAMES[kind] ?? name,
      ...bits,
      shown: kind === 'connect' ? undefined : hex(value, 4),
    };
  });
}

export const byteFields = (value: number): Field[] =>
  [3, 2, 1, 0].map((byte) => ({
    name: `byte ${byte}`,
    shift: byte * 8,
    width: 8,
    shown: hex((value >>> (byte * 8)) & 0xff, 2),
  }));
