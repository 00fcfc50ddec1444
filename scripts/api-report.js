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

const isHidden = (declaration) =>
  ts.getJSDocTags(declaration).some(({ tagName }) => tagName.text === 'hidden');

/** A class and the bases that are tagged `@hidden`, nearest first. Other declarations stand alone. */
function lineage(declaration, resolveName) {
  if (!ts.isClassDeclaration(declaration)) return [declaration];
  const parent = declaration.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
  const base = parent && resolveName(parent.types[0].expression)?.declarations?.[0];
  return base && isHidden(base) ? [declaration, ...lineage(base, resolveName)] : [declaration];
}

/** A class is shown with the members of its hidden bases as its own, since those bases may be rearranged. */
function shownPart(declaration, resolveName) {
  if (!ts.isClassDeclaration(declaration)) return declaration;
  const classes = lineage(declaration, resolveName);
  const nameOf = (member) => member.name?.getText() ?? 'constructor';
  const members = classes.flatMap(({ members }, depth) => {
    const overridden = classes.slice(0, depth).flatMap((nearer) => nearer.members.map(nameOf));
    return members.filter((member) => isShown(member) && !overridden.includes(nameOf(member)));
  });
  const { modifiers, name, typeParameters } = declaration;
  const heritage = declaration.heritageClauses?.map((clause) => {
    if (classes.length === 1 || clause.token !== ts.SyntaxKind.ExtendsKeyword) return clause;
    const [shownBase] = classes.at(-1).heritageClauses[0].types;
    // The one type argument is the config's schema, which the nearest class that has one gives.
    const schema = classes.map((each) => each.heritageClauses[0].types[0].typeArguments).find(Boolean);
    const base = ts.factory.createExpressionWithTypeArguments(shownBase.expression, schema);
    return ts.factory.createHeritageClause(clause.token, [base]);
  });
  return ts.factory.updateClassDeclaration(declaration, modifiers, name, typeParameters, heritage, members);
}

const textOf = (node, file) => printer.printNode(ts.EmitHint.Unspecified, node, file);

/** A member may come from a hidden base in another file, and the printer reads literals from the file it is given. */
function classText(shown, file) {
  const { modifiers, name, typeParameters, heritageClauses, members } = shown;
  const empty = ts.factory.createClassDeclaration(modifiers, name, typeParameters, heritageClauses, []);
  const body = members.map((member) => `${textOf(member, member.getSourceFile()).replace(/^/gm, '    ')}\n`);
  return `${textOf(empty, file).slice(0, -1)}${body.join('')}}`;
}

function print(declaration, resolveName) {
  const mark = ts.getJSDocDeprecatedTag(declaration) ? '// Deprecated\n' : '';
  const [shown, file] = [shownPart(declaration, resolveName), declaration.getSourceFile()];
  const text = ts.isClassDeclaration(shown) ? classText(shown, file) : textOf(shown, file);
  return (
    mark +
    text
      .replace(/^(export )?(declare )?/, ts.isVariableDeclaration(declaration) ? 'const ' : '')
      .replace(/import\("[^"]+"\)\./g, '')
  );
}

function printAll(symbols, resolveName) {
  const sorted = [...symbols].sort((a, b) => (a.name < b.name ? -1 : 1));
  return `${sorted.map((symbol) => symbol.declarations.map((each) => print(each, resolveName)).join('\n')).join('\n\n')}\n`;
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
  const resolveName = (name) => {
    const symbol = checker.getSymbolAtLocation(name);
    return symbol && resolve(symbol);
  };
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
      for (const name of declarations.flatMap((declaration) =>
        typeNames(shownPart(declaration, resolveName)),
      )) {
        const type = resolveName(name);
        if (type?.declarations && isOwnType(type) && !named.has(type)) reached.add(type);
      }
    }
    return [...reached].filter((symbol) => !named.has(symbol));
  };

  return Object.fromEntries(
    entries.map(([subpath], index) => {
      const unnamed = unnamedFrom(exported[index]);
      const rest =
        unnamed.length > 0
          ? `\n// Not exported, but reached from the above\n\n${printAll(unnamed, resolveName)}`
          : '';
      return [`api/${subpath.slice(2) || 'index'}.txt`, printAll(exported[index], resolveName) + rest];
    }),
  );
}
