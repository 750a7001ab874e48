import { describePlace, type Place } from '../../text/errors.ts';
import { LIMITS } from '../../text/limits.ts';
import { grouped, shortened } from '../../text/phrases.ts';
import { isExternal, lacksSource, type TreeNode } from '../tree.ts';
import type { TreeBuilder } from './builder.ts';
import { IntegerReader } from './expression.ts';
import type { NoteTaker } from './preprocess.ts';
import type { Scanner } from './scanner.ts';
import { ValueReader } from './values.ts';

const NAME = /\\?[\w,.+*#?@-]+/y;
const MACRO_NODE_NAME = /[\w,.+@-]+\([\w, ()-]*\)[\w,.+@-]*(?=\s*\{)/y;
const PLAIN_STATEMENT = /[\w#][\w,.@-]*\s*[={;]/y;
const NODE_NAME = /^[\w,.+-]*(?:@[\w,.+-]*)?$/;
const DELETION = /\/delete-(?:node|property)\//y;
const ROOT = /\/\s*\{/y;
const ELLIPSIS = /(?:\.{3,}|…|\[\.{3}\]);?/y;
const MACRO_STATEMENT = /[A-Za-z_]\w*\s*\(|[A-Z_][A-Z\d_]*\s+[\w}#/&]/y;

/** Deleting and writing one name again and again is slow in a large node. Real boards delete a few dozen. */
const MAX_DELETIONS = 10_000;

/** The braces being read. */
interface Block {
  node: TreeNode;
  /** Whether they make the node. dtc merges repeated names only in braces that change an existing one. */
  isNew: boolean;
  /** The children written in them so far. */
  children?: Set<TreeNode>;
}

/** The grammar of nodes and properties. */
export class Parser {
  readonly #scanner: Scanner;
  readonly #builder: TreeBuilder;
  readonly #values: ValueReader;
  readonly #note: NoteTaker | undefined;
  /** A few names make up most of a tree, so each is kept once. */
  readonly #names: Map<string, string> = new Map();
  /** In a fragment, or with a source file missing, any node may have been made elsewhere. */
  readonly #isComplete: boolean;
  #deletions: number = 0;

  constructor(scanner: Scanner, builder: TreeBuilder, note: NoteTaker | undefined) {
    this.#scanner = scanner;
    this.#builder = builder;
    this.#values = new ValueReader(scanner);
    this.#note = note;
    this.#isComplete = scanner.text.startsWith('/dts-v1/', scanner.at) && !lacksSource(builder.tree);
  }

  parse(): void {
    const scanner: Scanner = this.#scanner;
    const builder = this.#builder;
    const { root } = builder.tree;
    if (!this.#note && !this.#isComplete) scanner.expected('/dts-v1/;');
    let hasRoot = false;
    while (scanner.next) {
      const start = scanner.at;
      const place = scanner.place();
      const labels = scanner.labels();
      if (scanner.take(ROOT)) {
        if (!hasRoot) root.place = place;
        this.#block(root, !hasRoot, labels, place);
        hasRoot = true;
      } else if (scanner.next === '&') this.#block(this.#target('{'), false, labels, place);
      else if (!this.#command(hasRoot)) {
        if (!this.#note) scanner.expected("'/ {' or '&label {'");
        scanner.backTo(start);
        if (this.#statement({ node: root, isNew: false })) {
          this.#note('syntax', 'What stands outside any node was read as part of the root', place);
        }
      }
    }
    if (!hasRoot && !this.#note) scanner.expected("the root node, '/ {'");
  }

  /** Reads a top-level `/command/`, if one is next. */
  #command(hasRoot: boolean): boolean {
    const scanner: Scanner = this.#scanner;
    const builder = this.#builder;
    const start = scanner.at;
    const command = scanner.take(
      /\/(?:dts-v1|plugin|memreserve)\/|\/(?:delete-node|omit-if-no-ref)\/(?=\s*&)/y,
    );
    if (!command) return false;
    if (command === '/delete-node/') this.#countDeletion(start);
    if (command === '/delete-node/') builder.deleteNode(this.#target(), scanner.place(start));
    else if (command === '/omit-if-no-ref/') builder.optional.add(this.#target());
    else if (command === '/plugin/') this.#tolerate('an overlay cannot be compiled without its base', start);
    else if (hasRoot && !this.#note) scanner.fail(`${command} must come before the root node.`, start);
    else if (command === '/memreserve/') {
      const integers = new IntegerReader(scanner);
      const [address, size] = [integers.read(), integers.read()];
      if (address !== undefined && size !== undefined) builder.tree.reservations.push({ address, size });
    }
    scanner.expect(';');
    return true;
  }

  #target(followedBy?: string): TreeNode {
    const place = this.#scanner.place();
    const target = this.#scanner.reference() ?? this.#scanner.expected('&label or &{/path}');
    if (followedBy) this.#scanner.expect(followedBy);
    return this.#builder.resolve(target, place);
  }

  /** Reads from after a node's opening brace to its semicolon. */
  #block(node: TreeNode, isNew: boolean, labels: string[], place: Place): void {
    const scanner = this.#scanner;
    const block: Block = { node, isNew: isNew && this.#isComplete };
    let depth = 0;
    for (let above = node.parent; above; above = above.parent) depth++;
    if (depth > LIMITS.deviceTreeDepth) {
      scanner.fail(`nodes are nested past the limit of ${LIMITS.deviceTreeDepth} levels.`);
    }
    this.#builder.label(node, labels, place);
    while (scanner.next !== '}') {
      if (!scanner.next) scanner.expected(`'}' to close the node at ${describePlace(place)}`);
      this.#statement(block);
    }
    node.endLine ??= scanner.place().line;
    scanner.accept('}');
    // A selection often stops at the last brace.
    if (scanner.next || !this.#note) scanner.expect(';');
  }

  /** Reads one property, child or deletion. False if it was something that tolerant mode passes over. */
  #statement(block: Block): boolean {
    const scanner: Scanner = this.#scanner;
    const builder = this.#builder;
    const { node, isNew } = block;
    const labels = scanner.labels();
    const isOptional = scanner.accept('/omit-if-no-ref/');
    if (isOptional) scanner.labels(labels);
    const start = scanner.at;
    const place = scanner.place();
    const isOdd = this.#note && !scanner.sees(PLAIN_STATEMENT);
    const macroName = isOdd && scanner.take(MACRO_NODE_NAME);
    if (isOdd && !macroName && this.#passOver(node, place)) return false;

    const deletion = scanner.next === '/' && scanner.take(DELETION);
    const written = macroName || scanner.take(NAME) || scanner.expected('a property or a node');
    const name = this.#names.get(written) ?? this.#newName(written);
    const isNode = deletion ? deletion === '/delete-node/' : scanner.accept('{');
    if (!isNode && !deletion && scanner.next !== '=' && scanner.next !== ';')
      scanner.expected(`'=', ';' or '{' after ${shortened(name)}`);
    if (!isNode && block.children) this.#tolerate('properties must come before child nodes', start);
    if (isNode) block.children ??= new Set();
    const earlier = (isNode ? node.children : node.properties).get(name);

    if (deletion) {
      this.#countDeletion(start);
      scanner.expect(';');
      if (!earlier || isNew) return true;
      if ('children' in earlier) builder.deleteNode(earlier, place);
      else builder.deleteProperty(node, name);
      return true;
    }
    const kind = isNode ? 'node' : 'property';
    if (earlier && isNew)
      scanner.fail(
        `the ${kind} ${shortened(name)} is already written at ${describePlace(earlier.place)}.`,
        start,
      );
    if (isNode ? !macroName && !NODE_NAME.test(name) : name.includes('@')) {
      scanner.fail(`the ${kind} ${shortened(name)} has a character that its name may not have.`, start);
    }
    if (isNode) {
      const child = builder.child(node, name, place);
      if (earlier && block.children?.has(child)) {
        this.#note?.(
          'syntax',
          `Two nodes called ${shortened(name)} were merged. dtc refuses that in a new parent`,
          place,
        );
      }
      block.children?.add(child);
      if (isOptional) builder.optional.add(child);
      this.#block(child, !earlier && !isExternal(child), labels, place);
    } else builder.label(builder.setProperty(node, name, place, this.#values.read()), labels, place);
    return true;
  }

  #countDeletion(offset: number): void {
    if (++this.#deletions <= MAX_DELETIONS) return;
    this.#scanner.fail(`the source is past the limit of ${grouped(MAX_DELETIONS)} deletions.`, offset);
  }

  #newName(written: string): string {
    const name = written[0] === '\\' ? written.slice(1) : written;
    this.#names.set(written, name);
    return name;
  }

  /** Passes over `...`, or an unknown macro that stands for whole properties or nodes. */
  #passOver(node: TreeNode, place: Place): boolean {
    const scanner = this.#scanner;
    const start = scanner.at;
    if (scanner.take(ELLIPSIS)) {
      this.#note?.('syntax', 'Dots were taken to stand for lines that do not matter', place);
      return true;
    }
    if (!scanner.sees(MACRO_STATEMENT)) return false;
    scanner.macro();
    if (scanner.next === '(') new IntegerReader(scanner).read();
    (node.unread ??= []).push({ text: scanner.since(start), place });
    scanner.accept(';');
    return true;
  }

  #tolerate(fault: string, offset: number): void {
    if (!this.#note) this.#scanner.fail(`${fault}.`, offset);
    this.#note('syntax', `This was read as it stands, although ${fault}`, this.#scanner.place(offset));
  }
}
