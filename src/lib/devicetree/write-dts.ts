import { hex } from '../text/phrases.ts';
import { cells, type DeviceTree, pathOf, type Property, type TreeNode, u64s } from './tree.ts';

// A DTB does not say what its bytes mean, so the properties that explain OPPs are known by name.
const PHANDLE_LISTS = /^(operating-points-v2|required-opps|.*-supply)$/;
const QUANTITIES =
  /^(opp-(?!supported-hw)|operating-points$|regulator-|clock-(latency|frequency)|voltage-tolerance|#)/;
const LOOKS_LIKE_DIRECTIVE = /^#[a-z]+$/;

const isPrintable = (byte: number): boolean => byte >= 0x20 && byte < 0x7f;

function isStringList(value: Uint8Array): boolean {
  return (
    value.at(-1) === 0 && value.every((byte, at) => isPrintable(byte) || (byte === 0 && value[at - 1] > 0))
  );
}

function stringsText(value: Uint8Array): string {
  const texts = new TextDecoder().decode(value).split('\0').slice(0, -1);
  return texts.map((text) => `"${text.replace(/["\\]/g, '\\$&')}"`).join(', ');
}

function bytesText(value: Uint8Array): string {
  return `[${Array.from(value, (byte) => byte.toString(16).padStart(2, '0')).join(' ')}]`;
}

/** How source refers to a node: by its label, or else by its path. */
export function referenceTo(node: TreeNode): string {
  if (node.external) return node.name;
  return node.labels.length > 0 ? `&${node.labels[0]}` : `&{${pathOf(node).replace(/^&/, '')}}`;
}

/** Known bytes, with each unknown macro back in its place. */
function partlyUnknownText({ value, unknowns = [] }: Property): string {
  const parts: string[] = [];
  let copied = 0;
  for (const { text, offset, length } of unknowns) {
    if (offset > copied) parts.push(bytesText(value.subarray(copied, offset)));
    parts.push(text.startsWith('/') ? text : `${length === 4 ? '' : `/bits/ ${length * 8} `}<${text}>`);
    copied = offset + length;
  }
  if (copied < value.length) parts.push(bytesText(value.subarray(copied)));
  return parts.join(', ');
}

function valueText(tree: DeviceTree, node: TreeNode, property: Property): string {
  const { name, value } = property;
  const isQuantity = QUANTITIES.test(name) && name !== 'regulator-name';
  if (property.unknowns) return partlyUnknownText(property);
  if (name === 'opp-hz' && value.length % 8 === 0) return `/bits/ 64 <${u64s(node, name)?.join(' ')}>`;
  if (!(isQuantity && value.length % 4 === 0) && isStringList(value)) return stringsText(value);
  if (value.length % 4 !== 0) return bytesText(value);
  const words = (cells(node, name) ?? []).map((cell) => {
    const target = PHANDLE_LISTS.test(name) && tree.phandles.get(cell);
    return target ? referenceTo(target) : isQuantity ? String(cell) : hex(cell);
  });
  if (name !== 'operating-points') return `<${words.join(' ')}>`;
  return `<${words.map((word, at) => (at === 0 ? word : at % 2 ? ` ${word}` : `>, <${word}`)).join('')}>`;
}

function writeNode(tree: DeviceTree, node: TreeNode, indent: string, lines: string[]): void {
  const inside = `${indent}\t`;
  lines.push(`${indent}${node.labels.map((label) => `${label}: `).join('')}${node.name || '/'} {`);
  for (const property of node.properties.values()) {
    const name = LOOKS_LIKE_DIRECTIVE.test(property.name) ? `\\${property.name}` : property.name;
    lines.push(
      `${inside}${name}${property.value.length > 0 ? ` = ${valueText(tree, node, property)}` : ''};`,
    );
  }
  for (const { text } of node.unread ?? []) lines.push(`${inside}${text.includes('(') ? text : `${text}()`}`);
  for (const child of node.children.values()) {
    if (child.external) continue;
    if (!lines.at(-1)?.endsWith('{')) lines.push('');
    writeNode(tree, child, inside, lines);
  }
  lines.push(`${indent}};`);
}

/** Source that reads back to the same tree. What tolerant mode could not resolve is written as it was found. */
export function writeDts(tree: DeviceTree): string {
  const lines = ['/dts-v1/;', ''];
  for (const { kind, subject } of tree.notes) if (kind === 'include') lines.push(`#include "${subject}"`);
  for (const { address, size } of tree.reservations) {
    lines.push(`/memreserve/ 0x${address.toString(16)} 0x${size.toString(16)};`);
  }
  for (const node of [tree.root, ...[...tree.root.children.values()].filter(({ external }) => external)]) {
    if (lines.at(-1)) lines.push('');
    writeNode(tree, node, '', lines);
  }
  return `${lines.join('\n')}\n`;
}
