import { escapedField, fieldsOf, isNumberField, readFstabLine } from '../../engines/xfs/fstab.ts';
import type { Place } from '../../text/errors.ts';
import type { MountItem, Problem } from './items.ts';

const isTarget = (field: string): boolean => field.startsWith('/') || field === 'none' || field === 'swap';

/** Whether a line is trying to be one of an fstab, however badly. */
export function looksLikeFstab(line: string): boolean {
  const [source, target, type] = fieldsOf(line);
  return (
    /^(\/dev\/|(PART)?(UUID|LABEL)=)/.test(source) ||
    (type !== undefined && (type === 'xfs' || (isTarget(target) && /^[a-z][\w.,+-]*$/i.test(type))))
  );
}

function entryOf(line: string, place: Place): MountItem | undefined {
  const entry = readFstabLine(line);
  if (typeof entry === 'string' || isNumberField(entry.type)) return undefined;
  // The user's own spacing stays in a corrected line.
  const [, before = `${line} `, after = ''] = /^((?:[^ \t]+[ \t]+){3})[^ \t]+(.*)$/s.exec(line) ?? [];
  return {
    kind: 'mount',
    form: 'fstab',
    place,
    ...entry,
    rewrite: (options) => before + escapedField(options) + after,
  };
}

/** Why a line does not fall into six fields, and the fields that it was meant to have. */
function diagnose(fields: string[]): [reason: string, meant?: string[]] {
  if (fields.length < 3 || isNumberField(fields[2]))
    return ['A line needs at least a device, a mount point and a type.'];
  const typeAt = fields.indexOf('xfs');
  const targetAt = fields.findIndex((field, at) => at > 0 && field.startsWith('/'));
  if (typeAt > 2 && targetAt > 0 && targetAt < typeAt) {
    const names = [fields.slice(0, targetAt), fields.slice(targetAt, typeAt)].map((parts) =>
      parts.join('\\040').replaceAll('"', ''),
    );
    return ['A space in a name ends its field. Write it as \\040.', [...names, ...fields.slice(typeAt)]];
  }
  const commentAt = fields.findIndex((field) => field.startsWith('#'));
  const kept = commentAt < 0 ? fields : fields.slice(0, commentAt);
  const end = kept.findIndex((field, at) => at > 3 && isNumberField(field) && !kept[at - 1].endsWith('='));
  const options = kept.slice(3, end < 0 ? undefined : end);
  if (options.length > 1) {
    const joined = options.join(',').replace(/,?=,?/g, '=').split(',').filter(Boolean).join(',');
    return [
      'A space ends the options field, and what follows is not the number that the fifth field must be.',
      [...kept.slice(0, 3), joined, ...(end < 0 ? [] : kept.slice(end))],
    ];
  }
  return commentAt < 0
    ? ['The fifth and sixth fields must be numbers.', [...kept.slice(0, 4), '0', '0']]
    : ['A comment cannot stand in place of the fifth or sixth field.', kept];
}

/** Reads a trimmed line of an fstab or of /proc/mounts. */
export function readEntry(line: string, place: Place): MountItem | Problem {
  const fields = fieldsOf(line);
  const entry = entryOf(line, place);
  // With a space in its path, a short line can still fall into fields: the wrong ones.
  if (entry && (entry.type === 'xfs' || entry.options !== 'xfs')) return entry;
  const [reason, meantFields] = diagnose(fields);
  const meant = meantFields && entryOf(meantFields.join(' '), place);
  return { kind: 'problem', place, text: line, reason: `${reason} mount(8) cannot use this line.`, meant };
}

/** Reads a line as mount(8) lists it: `/dev/sda1 on /data type xfs (rw,…)`. */
export function readListing(line: string, place: Place): MountItem | undefined {
  const [, source, target, type, options] = /^(\S+) on (\/.*) type (\S+) \((\S*)\)$/.exec(line) ?? [];
  if (source === undefined) return undefined;
  const rewrite = (others: string): string =>
    `${[source, target, type, others].map(escapedField).join(' ')} 0 0`;
  return { kind: 'mount', form: 'listing', place, source, target, type, options, rewrite };
}
