import { readFileSync } from 'node:fs';
import ts from 'typescript';

const printer = ts.createPrinter({ removeComments: true });

/** Config schemas are long, and docs/models.md already tracks them. */
function isShown(member) {
  const isPrivate =
    ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private ||
    (member.name && ts.isPrivateIdentifier(member.name));
  return !isPrivate && !['schema', 'example', 'exampleContext'].includes(member.name?.getText());
}

function shownPart(declaration) {
  if (!ts.isClassDeclaration(declaration)) return declaration;
  const { modifiers, name, typeParameters, heritageClauses, members } = declaration;
  const shown = members.filter(isShown);
  return ts.factory.updateClassDeclaration(
    declaration,
    modifiers,
    name,
    typeParameters,
    heritageClauses,
    shown,
  );
}

function print(declaration) {
  const mark = ts.getJSDocDeprecatedTag(declaration) ? '// Deprecated\n' : '';
  return (
    mark +
    printer
      .printNode(ts.EmitHint.Unspecified, shownPart(declaration), declaration.getSourceFile())
      .replace(/^(export )?(declare )?/, ts.isVariableDeclaration(declaration) ? 'const ' : '')
      .replace(/import\("[^"]+"\)\./g, '')
  );
}

function printAll(symbols) {
  const sorted = [...symbols].sort((a, b) => (a.name < b.name ? -1 : 1));
  return `${sorted.map((symbol) => symbol.declarations.map(print).join('\n')).join('\n\n')}\n`;
}

/** The names of the types that a node mentions or extends. */
function typeNames(node, found = []) {
  if (ts.isTypeReferenceNode(node)) found.push(node.typeName);
  if (ts.isExpressionWithTypeArguments(node)) found.push(node.expression);
  if (ts.isImportTypeNode(node) && node.qualifier) found.push(node.qualifier);
  ts.forEachChild(node, (child) => void typeNames(child, found));
  return found;
}

function isOwnType({ flags, declarations }) {
  const isType = flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias);
  return isType && !declarations[0].getSourceFile().fileName.includes('/node_modules/');
}

/**
 * The declarations that each subpath exports, as the text of `api/NAME.txt`. What they inherit or
 * mention follows, since users depend on its members too.
 */
export function apiReports() {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const entries = Object.entries(exports).filter(([, target]) => target.types);
  const options = { module: ts.ModuleKind.NodeNext, noLib: true, types: [] };
  const program = ts.createProgram(
    entries.map(([, { types }]) => types),
    options,
  );
  const checker = program.getTypeChecker();
  const resolve = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const exported = entries.map(([, { types }]) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types))).map(resolve),
  );
  const root = exported[entries.findIndex(([subpath]) => subpath === '.')];
  const deprecated = root.filter((symbol) => symbol.getJsDocTags().some(({ name }) => name === 'deprecated'));
  if (deprecated.length > 0)
    throw new Error(
      `The root import holds deprecated names: ${deprecated.map(({ name }) => name).join(', ')}.`,
    );
  const named = new Set(exported.flat());

  const unnamedFrom = (symbols) => {
    const reached = new Set(symbols);
    for (const { declarations } of reached) {
      for (const name of declarations.flatMap((declaration) => typeNames(shownPart(declaration)))) {
        const symbol = checker.getSymbolAtLocation(name);
        const type = symbol && resolve(symbol);
        if (type?.declarations && isOwnType(type) && !named.has(type)) reached.add(type);
      }
    }
    return [...reached].filter((symbol) => !named.has(symbol));
  };

  return Object.fromEntries(
    entries.map(([subpath], index) => {
      const unnamed = unnamedFrom(exported[index]);
      const rest =
        unnamed.length > 0 ? `\n// Not exported, but reached from the above\n\n${printAll(unnamed)}` : '';
      return [`api/${subpath.slice(2) || 'index'}.txt`, printAll(exported[index]) + rest];
    }),
  );
}
