// Writes each library's public types to its api.md, so that a change to them shows in review. It also
// fails on an export with no doc comment, and on `any`. With --check it writes nothing.
import { join } from 'node:path';
import ts from 'typescript';
import { writeGenerated } from './generated-file.mjs';
import { publishedPackages } from './workspace.mjs';

const libraries = publishedPackages()
  .filter(({ name }) => name !== 'cli' && name !== 'formstage')
  .map((library) => ({
    ...library,
    entries: Object.entries(library.manifest.exports)
      .filter(([, target]) => target.types)
      .map(([subpath, { types }]) => [
        library.manifest.name + subpath.slice(1),
        join(library.folder, types),
      ]),
  }));
const program = ts.createProgram(
  libraries.flatMap(({ entries }) => entries.map(([, path]) => path)),
  { module: ts.ModuleKind.NodeNext, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
const resolved = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const statementOf = (node) => (ts.isSourceFile(node.parent) ? node : statementOf(node.parent));
const hasAny = (node) =>
  node.kind === ts.SyntaxKind.AnyKeyword || Boolean(ts.forEachChild(node, hasAny));

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

/** The declarations of a symbol, and those of the package that they mention. */
function gather(symbol, dist, found) {
  for (const declaration of resolved(symbol).declarations ?? []) {
    if (
      ts.isSourceFile(declaration) ||
      !join(declaration.getSourceFile().fileName).startsWith(dist)
    )
      continue;
    const statement = statementOf(declaration);
    if (found.has(statement)) continue;
    found.add(statement);
    const visit = (node) => {
      const mentioned = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
      if (mentioned) gather(mentioned, dist, found);
      ts.forEachChild(node, visit);
    };
    visit(statement);
  }
}

for (const { name, folder, entries } of libraries) {
  const statements = new Set();
  const lists = entries.map(([specifier, path]) => {
    const exported = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(path)),
    );
    for (const symbol of exported) {
      gather(symbol, join(folder, 'dist'), statements);
      if (resolved(symbol).getDocumentationComment(checker).length === 0)
        fail(`${specifier}: ${symbol.name} has no doc comment.`);
    }
    const names = exported.map(
      (symbol) =>
        `- ${symbol.name}${resolved(symbol).flags & ts.SymbolFlags.Value ? '' : ' (type)'}`,
    );
    return `## ${specifier}\n\n${names.sort().join('\n')}`;
  });
  const declarations = [...statements].map((statement) => {
    const text = printer.printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile());
    if (hasAny(statement)) fail(`${name}: a public type holds "any": ${text.split('\n')[0]}`);
    return text;
  });
  const report = [
    '# Public API',
    '`pnpm reference` writes this report. Once released, nothing in it may break.',
    ...lists,
    '## Declarations',
    `\`\`\`ts\n${declarations.sort().join('\n\n')}\n\`\`\`\n`,
  ];
  writeGenerated(
    `packages/${name}/api.md`,
    report.join('\n\n'),
    '"pnpm reference", and review the change',
  );
}
