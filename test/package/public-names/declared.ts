/** The public names that only the types know: exports, the members of `App`, and what the store keeps. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

const SOURCE_FOLDERS = ['server', 'bots', 'agents', 'tools', 'src'];
const MAX_DEPTH = 4;

export function declaredNames(root: string): Record<string, string[]> {
  const program = compile(root);
  const checker = program.getTypeChecker();
  const isOurs = (node: ts.Node): boolean => !node.getSourceFile().fileName.includes('/node_modules/');

  /** Each property as a dotted path, looking through unions but not into libraries' types. */
  function pathsOf(type: ts.Type, depth: number, intoLists = false): string[] {
    if (type.isUnion()) return type.types.flatMap((member) => pathsOf(member, depth, intoLists));
    const item = checker.isArrayLikeType(type) && type.getNumberIndexType();
    if (item) return intoLists ? pathsOf(item, depth, intoLists) : [];
    if (!depth || !(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return [];
    return type
      .getProperties()
      .filter(({ declarations }) => !declarations?.length || declarations.some(isOurs))
      .flatMap((property) => {
        const inner = pathsOf(checker.getTypeOfSymbol(property), depth - 1, intoLists);
        return [property.name, ...inner.map((path) => `${property.name}.${path}`)];
      });
  }

  /** Takes the name from a collection's spec, which is written in place or is a constant. */
  function collectionNameIn(spec: ts.Node): string | undefined {
    if (ts.isIdentifier(spec)) {
      const declaration = resolved(checker.getSymbolAtLocation(spec)).valueDeclaration;
      const value = declaration && ts.isVariableDeclaration(declaration) && declaration.initializer;
      return value ? collectionNameIn(value) : undefined;
    }
    return /^\{\s*name: '(\w+)'/.exec(spec.getText())?.[1];
  }

  const resolved = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  const names: Record<string, string[]> = {};
  const add = (owner: string, found: string[]): void => {
    names[owner] = [...(names[owner] ?? []), ...found];
  };

  function findCollections(node: ts.Node): void {
    if (ts.isCallExpression(node) && node.expression.getText().endsWith('.collection') && node.arguments[0]) {
      const name = collectionNameIn(node.arguments[0]);
      const [record] = name ? checker.getTypeArguments(checker.getTypeAtLocation(node) as ts.TypeReference) : [];
      if (record) add(`collection ${name}`, pathsOf(record, MAX_DEPTH, true));
    }
    ts.forEachChild(node, findCollections);
  }
  for (const file of program.getSourceFiles()) {
    if (isOurs(file) && file.text.includes('.collection')) findCollections(file);
  }

  const entry = checker.getSymbolAtLocation(program.getSourceFile(join(root, 'server/index.ts')));
  const exported = checker.getExportsOfModule(entry);
  const typeNamed = (wanted: string): ts.Type =>
    checker.getDeclaredTypeOfSymbol(resolved(exported.find(({ name }) => name === wanted)));
  add(
    'exports',
    exported.map(({ name }) => name),
  );
  for (const type of ['Settings', 'ExportBuilder']) add(`type ${type}`, pathsOf(typeNamed(type), 1));
  for (const member of typeNamed('App').getProperties()) {
    add(`app.${member.name}`, pathsOf(checker.getTypeOfSymbol(member), MAX_DEPTH - 1));
  }
  return names;
}

/** Of the libraries only zod shapes Arsip's own types, and leaving out the rest saves most of the time. */
function compile(root: string): ts.Program {
  const options = { strict: true, module: ts.ModuleKind.NodeNext, lib: ['lib.es2023.d.ts'], types: [] };
  const host = ts.createCompilerHost(options, true);
  host.resolveModuleNameLiterals = (literals, file) =>
    literals.map(({ text }) =>
      /^(\.|zod$)/.test(text) ? ts.resolveModuleName(text, file, options, host) : { resolvedModule: undefined },
    );
  const files = SOURCE_FOLDERS.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' }).map((file) => join(root, folder, file)),
  );
  return ts.createProgram(
    files.filter((file) => file.endsWith('.ts')),
    options,
    host,
  );
}
