// Reads the script API from the engines' source, as the compiler sees it.
import ts from 'typescript';
import { entryPoints, publicProgram } from '../../../../scripts/public-api.ts';

/** Something that a script can import, or a method of it. */
export interface Entry {
  kind: 'class' | 'method' | 'function' | 'constant' | 'type';
  name: string;
  /** Its signatures or declaration. For a constant, its type, which for a simple one is its value. */
  code: string;
  doc: string;
  examples: string[];
  methods: Entry[];
}

/** A longer union is better shown as the expression that makes it. */
const MOST_SPELT_OUT = 40;
const FULLY = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType;

const program: ts.Program = publicProgram();
const checker: ts.TypeChecker = program.getTypeChecker();

function commentOf(documented: ts.Symbol | ts.Signature): Pick<Entry, 'doc' | 'examples'> {
  const examples = documented.getJsDocTags(checker).filter(({ name }) => name === 'example');
  return {
    doc: ts.displayPartsToString(documented.getDocumentationComment(checker)),
    examples: examples.map(({ text }) => ts.displayPartsToString(text)),
  };
}

/** A signature as its author wrote it, since the compiler's own wording would expand every alias. */
function signatureText(name: string, signature: ts.Signature): string {
  const { typeParameters, parameters, type } = signature.getDeclaration();
  const written = (node: ts.Node): string => node.getText().replace(/\s*\n\s*/g, ' ');
  const generics = typeParameters ? `<${typeParameters.map(written).join(', ')}>` : '';
  const result = type ? `: ${written(type)}` : '';
  const line = `${name}${generics}(${parameters.map(written).join(', ')})${result}`;
  const stacked = parameters.map((parameter) => `  ${written(parameter)},\n`).join('');
  return line.length <= 80 || !stacked ? line : `${name}${generics}(\n${stacked})${result}`;
}

/** One entry for all overloads. */
function callable(kind: 'method' | 'function', name: string, symbol: ts.Symbol): Entry {
  const signatures = checker.getTypeOfSymbol(symbol).getCallSignatures();
  const code = signatures.map((signature) => signatureText(name, signature)).join('\n');
  return { kind, name, code, ...commentOf(symbol), methods: [] };
}

function classEntry(name: string, symbol: ts.Symbol): Entry {
  const [construct] = checker.getTypeOfSymbol(symbol).getConstructSignatures();
  const constructor: Entry = {
    kind: 'method',
    name: 'constructor',
    code: signatureText(`new ${name}`, construct),
    ...commentOf(construct),
    methods: [],
  };
  // The sandbox offers a class's own methods only.
  const methods = checker
    .getDeclaredTypeOfSymbol(symbol)
    .getProperties()
    .filter(
      (member) => /^[a-z]/i.test(member.name) && member.valueDeclaration?.parent === symbol.valueDeclaration,
    )
    .map((member) => callable('method', member.name, member));
  return { kind: 'class', name, code: '', ...commentOf(symbol), methods: [constructor, ...methods] };
}

function typeText(symbol: ts.Symbol): string {
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  if (
    type.isUnion() &&
    type.types.length <= MOST_SPELT_OUT &&
    type.types.every((member) => member.isLiteral())
  ) {
    const members = type.types.map((member) => checker.typeToString(member, undefined, FULLY));
    return `type ${symbol.name} = ${members.join(' | ')};`;
  }
  return (symbol.declarations ?? []).map((node) => node.getText().replace(/^export /, '')).join('\n');
}

function entryOf(name: string, symbol: ts.Symbol): Entry {
  if (symbol.flags & ts.SymbolFlags.Class) return classEntry(name, symbol);
  const common = { name, ...commentOf(symbol), methods: [] };
  if (!(symbol.flags & ts.SymbolFlags.Value)) return { kind: 'type', code: typeText(symbol), ...common };
  const type = checker.getTypeOfSymbol(symbol);
  if (type.getCallSignatures().length > 0) return callable('function', name, symbol);
  return { kind: 'constant', code: constantText(symbol, type), ...common };
}

/** A number keeps the base that the source gives it in. */
function constantText({ valueDeclaration: node }: ts.Symbol, type: ts.Type): string {
  const value = node && ts.isVariableDeclaration(node) ? node.initializer : undefined;
  if (value && (ts.isNumericLiteral(value) || ts.isBigIntLiteral(value))) return value.getText();
  return checker.typeToString(type, undefined, FULLY).replaceAll('readonly ', '');
}

const resolved = (symbol: ts.Symbol): ts.Symbol =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

function exportsOf(entryPoint: string): ts.Symbol[] {
  const file = program.getSourceFile(new Map(entryPoints()).get(entryPoint) ?? '');
  const module = file && checker.getSymbolAtLocation(file);
  if (!module) throw new Error(`There is no entry point kernel-playground/${entryPoint}.`);
  return checker.getExportsOfModule(module);
}

/** All that `kernel-playground/<entryPoint>` exports. */
export function entriesOf(entryPoint: string): Entry[] {
  return exportsOf(entryPoint).map((symbol) => entryOf(symbol.name, resolved(symbol)));
}
