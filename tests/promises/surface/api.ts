import ts from 'typescript';
import { entryPoints, publicProgram } from '../../../scripts/public-api.ts';

const HIDDEN = ts.ModifierFlags.Private | ts.ModifierFlags.Protected;

/**
 * One line for each thing that a script can rely on: an export, a member, a number of arguments, a member of a union.
 * A type that is not exported is spelled out where it is used, so that its name stays free.
 */
class ApiReport {
  readonly lines: string[] = [];
  readonly #program: ts.Program;
  readonly #checker: ts.TypeChecker;
  /** The exported types, which are spelled out once, under their own names. */
  readonly #names = new Map<ts.Type, string>();
  readonly #open = new Set<ts.Type>();

  constructor(program: ts.Program, name: string, file: string) {
    this.#program = program;
    const checker = (this.#checker = program.getTypeChecker());
    const exports = checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!)
      .map(
        (alias) =>
          [alias.name, alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias] as const,
      );
    const types = exports
      .filter(([, symbol]) => symbol.flags & ts.SymbolFlags.Type)
      .map(([exported, symbol]) => [exported, checker.getDeclaredTypeOfSymbol(symbol)] as const);
    for (const [exported, type] of types) this.#names.set(type, exported);
    for (const [exported, type] of types) this.#spellOut(`type ${name} ${exported}`, type);
    for (const [exported, symbol] of exports) {
      if (!(symbol.flags & ts.SymbolFlags.Value)) continue;
      this.lines.push(`export ${name} ${exported}`);
      // Rule ids are listed by themselves, since a rule's evidence may get better.
      if (exported !== 'RULES') this.#describe(`export ${name} ${exported}`, checker.getTypeOfSymbol(symbol));
    }
  }

  #describe(path: string, type: ts.Type) {
    const name = this.#names.get(type) ?? this.#names.get((type as ts.TypeReference).target);
    if (name) this.lines.push(`${path}: ${name}`);
    else if (!this.#open.has(type)) this.#spellOut(path, type);
  }

  #spellOut(path: string, type: ts.Type) {
    const checker = this.#checker;
    this.#open.add(type);
    if (type.isUnionOrIntersection()) this.#describeParts(path, type.types);
    else if (checker.isArrayType(type) || checker.isTupleType(type)) {
      for (const item of checker.getTypeArguments(type as ts.TypeReference))
        this.#describe(`${path}[]`, item);
    } else if (type.flags & ts.TypeFlags.Instantiable) {
      const constraint = type.isTypeParameter() && type.getConstraint();
      if (constraint) this.#describe(path, constraint);
      else this.lines.push(`${path}: generic`);
    } else if (type.flags & ts.TypeFlags.Object && !this.#isBuiltIn(type)) this.#describeObject(path, type);
    else if (!(type.flags & ts.TypeFlags.Undefined)) {
      this.lines.push(
        `${path}: ${type.flags & ts.TypeFlags.BooleanLike ? 'boolean' : checker.typeToString(type)}`,
      );
    }
    this.#open.delete(type);
  }

  /** The compiler flattens `Errno | null`, so an exported union is looked for among the parts. */
  #describeParts(path: string, parts: ts.Type[]) {
    let rest = parts;
    for (const [union, name] of this.#names) {
      if (!union.isUnion() || union.types.length >= parts.length) continue;
      if (!union.types.every((part) => parts.includes(part))) continue;
      this.lines.push(`${path}: ${name}`);
      rest = rest.filter((part) => !union.types.includes(part));
    }
    for (const part of rest) this.#describe(path, part);
  }

  #describeObject(path: string, type: ts.Type) {
    for (const signature of type.getConstructSignatures()) this.#describeCall(`${path}.new`, signature);
    for (const signature of type.getCallSignatures()) this.#describeCall(path, signature);
    for (const index of this.#checker.getIndexInfosOfType(type)) this.#describe(`${path}[key]`, index.type);
    for (const member of type.getProperties()) {
      const modifiers = member.valueDeclaration ? ts.getCombinedModifierFlags(member.valueDeclaration) : 0;
      if (modifiers & HIDDEN || /^(#|__[@#]|prototype$)/.test(member.name)) continue;
      if (member.flags & ts.SymbolFlags.Optional) this.lines.push(`${path}.${member.name} is optional`);
      this.#describe(`${path}.${member.name}`, this.#checker.getTypeOfSymbol(member));
    }
  }

  #describeCall(path: string, signature: ts.Signature) {
    signature.parameters.forEach((parameter, at) => {
      const declaration = parameter.valueDeclaration as ts.ParameterDeclaration;
      if (this.#checker.isOptionalParameter(declaration)) this.lines.push(`${path} arguments: ${at}`);
      this.#describe(`${path}(${at + 1})`, this.#checker.getTypeOfSymbol(parameter));
    });
    this.lines.push(`${path} arguments: ${signature.parameters.length}`);
    this.#describe(`${path}()`, signature.getReturnType());
  }

  #isBuiltIn({ symbol }: ts.Type) {
    if (!symbol || !(symbol.flags & ts.SymbolFlags.Interface)) return false;
    return this.#program.isSourceFileDefaultLibrary(symbol.declarations![0].getSourceFile());
  }
}

export function apiSurface(): string[] {
  const program = publicProgram();
  return entryPoints().flatMap(([name, file]) => new ApiReport(program, name, file).lines);
}
