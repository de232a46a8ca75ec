// The public API as text: what each entry exports at run time and as types, and every declaration those reach.
import ts from 'typescript';
import { dist, entries } from '../../../wasm/scripts/package/layout.mjs';

export async function describeApi() {
  const paths = Object.keys(entries).map((name) => `${dist}/${name}.d.ts`);
  const program = ts.createProgram(paths, {
    module: ts.ModuleKind.Preserve,
    target: ts.ScriptTarget.ES2022,
    types: [],
  });
  const checker = program.getTypeChecker();
  const sections = [];
  const exported = [];
  let common = [];
  for (const [index, name] of Object.keys(entries).entries()) {
    const specifier = name === 'index' ? 'seminum' : `seminum/${name.replace(/(.*)-worker/, 'worker/$1')}`;
    const symbols = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(paths[index])),
    );
    exported.push(...symbols);
    const names = [
      ...runTimeNames(await import(specifier)),
      ...symbols.map((symbol) => `declared ${symbol.name}`),
    ];
    const hasCommon = common.length > 0 && common.every((item) => names.includes(item));
    const listed = hasCommon
      ? ['(all of seminum)', ...names.filter((item) => !common.includes(item))]
      : names;
    if (name === 'index') common = names;
    sections.push(`# ${specifier}\n${listed.sort().join('\n')}`);
  }
  sections.push(`# declarations\n${reachableDeclarations(checker, exported).join('\n')}`);
  return `${sections.join('\n\n')}\n`;
}

function runTimeNames(owner, prefix = 'value ') {
  return Object.entries(owner).flatMap(([name, value]) => [
    prefix + name,
    ...(Object(value) === value ? runTimeNames(value, `${prefix}${name}.`) : []),
  ]);
}

function reachableDeclarations(checker, roots) {
  const printer = ts.createPrinter({ removeComments: true });
  const resolve = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const symbols = new Set(roots.map(resolve));
  const texts = new Set();
  function collect(node) {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) symbols.add(resolve(symbol));
    ts.forEachChild(node, collect);
  }
  for (const symbol of symbols) {
    for (const declaration of symbol.declarations ?? []) {
      const file = declaration.getSourceFile();
      if (!file.fileName.startsWith(dist)) continue;
      if (declaration === file) {
        for (const member of checker.getExportsOfModule(symbol)) symbols.add(resolve(member));
        continue;
      }
      const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
      if (statement.parent !== file) continue;
      // Where a declaration lives is not part of the API.
      const text = printer.printNode(ts.EmitHint.Unspecified, statement, file);
      texts.add(text.replace(/^(export )?(declare )?/, '').replace(/import\("[^"]*"\)\./g, ''));
      collect(statement);
    }
  }
  return [...texts].sort();
}
