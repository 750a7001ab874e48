import type { CallView, Reading } from '../../engines/v4l2/snapshot.ts';

function valueInC({ text, names }: Reading): string {
  if (names.length > 0) return names.join(' | ');
  if (text.startsWith("'")) return `"${text.slice(1, -1).replaceAll('"', '\\"')}"`;
  return text.includes(', ') ? `{ ${text} }` : text.replaceAll(',', '');
}

/** The call as a C program would make it, naming only the fields that are not zero. */
export function inC({ name, struct, fields, fd }: CallView): string {
  const members = fields
    .filter(({ before }) => before.text !== '0' && before.text !== "''")
    .map((field) => `.${field.name} = ${valueInC(field.before)}`);
  const isBare = fields[0].name === 'value';
  const declaration = isBare
    ? `${struct} arg = ${valueInC(fields[0].before)}`
    : `struct ${struct} arg = { ${members.join(', ') || 0} }`;
  return `${declaration};\nioctl(${fd}, ${name}, &arg);`;
}
