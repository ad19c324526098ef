import { dirname } from "node:path";
import ts from "typescript";

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
const byName = ([a], [b]) => (a < b ? -1 : 1);

/** The statement that makes a declaration, if it stands at the top of its file. */
function statementOf(declaration) {
  const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  return statement.parent && ts.isSourceFile(statement.parent) ? statement : undefined;
}

/** A statement without its comments, with each identifier that `rename` knows replaced. */
function print(statement, rename) {
  const replace = (context) => {
    const visit = (node) => {
      const name = ts.isIdentifier(node) && rename(node);
      if (name) return ts.factory.createIdentifier(name);
      if (node.kind === ts.SyntaxKind.ExportKeyword || node.kind === ts.SyntaxKind.DeclareKeyword) return undefined;
      return ts.visitEachChild(node, visit, context);
    };
    return visit;
  };
  const [renamed] = ts.transform(statement, [replace]).transformed;
  return printer.printNode(ts.EmitHint.Unspecified, renamed, statement.getSourceFile());
}

/**
 * Describes the declaration file of one entry. `text` has every export and every declaration that they reach, whichever
 * chunk holds it. `values` names the exports that should exist at run time.
 */
export function apiReport(path) {
  // Only names are resolved, so neither the standard library nor Node's types need to load.
  const program = ts.createProgram([path], { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  // A catalogue lies one folder below the chunks.
  const folder = dirname(path).replace(/.locales$/, "");
  const checker = program.getTypeChecker();
  const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const statements = (symbol) =>
    (symbol.declarations ?? [])
      .filter((declaration) => declaration.getSourceFile().fileName.startsWith(folder))
      .flatMap((declaration) => statementOf(declaration) ?? []);

  const exported = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)))
    .map((symbol) => [symbol.name, resolve(symbol)])
    .sort(byName);
  const names = new Map(exported.map(([name, symbol]) => [symbol, name]));
  const imports = new Set();

  function rename(identifier) {
    const local = checker.getSymbolAtLocation(identifier);
    if (!local) return undefined;
    const symbol = resolve(local);
    if (statements(symbol).length === 0) {
      const source = ts.findAncestor(local.declarations?.[0], ts.isImportDeclaration)?.moduleSpecifier.text;
      if (source?.startsWith(".")) throw new Error(`${identifier.text} is not declared in ${source}.`);
      if (source) imports.add(`import { ${local.declarations[0].getText()} } from "${source}";`);
      return undefined;
    }
    if (!names.has(symbol)) {
      // The bundler numbers namesakes in file order. Here they are numbered in the order that the exports reach them.
      const base = symbol.name.replace(/\$\d+$/, "");
      const taken = new Set(names.values());
      let name = base;
      for (let count = 2; taken.has(name); count++) name = `${base}_${count}`;
      names.set(symbol, name);
    }
    return names.get(symbol);
  }

  const declare = (symbol, prefix) =>
    statements(symbol)
      .map((statement) => prefix + print(statement, rename))
      .join("\n");
  const exports = exported.map(([name, symbol]) => {
    if (statements(symbol).length === 0) throw new Error(`The export ${name} has no declaration.`);
    return names.get(symbol) === name ? declare(symbol, "export ") : `export { ${names.get(symbol)} as ${name} };`;
  });
  const reached = [];
  // Printing adds to `names`, and the loop goes on to what was added.
  for (const [symbol, name] of names) {
    if (!exported.some(([, other]) => other === symbol)) reached.push([name, declare(symbol, "")]);
  }

  const blocks = [[...imports].sort().join("\n"), ...exports, ...reached.sort(byName).map(([, text]) => text)];
  return {
    text: `${blocks.filter(Boolean).join("\n\n")}\n`,
    values: exported.filter(([, symbol]) => symbol.flags & ts.SymbolFlags.Value).map(([name]) => name),
  };
}
