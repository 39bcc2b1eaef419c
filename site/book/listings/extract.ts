import ts from 'typescript';

function nameOf(node: ts.Node): string | undefined {
  if (ts.isConstructorDeclaration(node)) return 'constructor';
  if (ts.isVariableStatement(node)) return node.declarationList.declarations[0].name.getText();
  return (node as ts.NamedDeclaration).name?.getText();
}

/** Everything that can be listed, by `Class.member` or by its bare name. An overload's body comes last and wins. */
function declarationsOf(file: ts.SourceFile): Map<string, ts.Node> {
  const declarations = new Map<string, ts.Node>();
  for (const statement of file.statements) {
    const name = nameOf(statement);
    if (!name) continue;
    declarations.set(name, statement);
    if (!ts.isClassDeclaration(statement)) continue;
    for (const member of statement.members) declarations.set(`${name}.${nameOf(member)}`, member);
  }
  return declarations;
}

function textOf(node: ts.Node, file: ts.SourceFile): string {
  const start = node.getStart(file, true);
  const indent = new RegExp(`^ {0,${file.getLineAndCharacterOfPosition(start).character}}`, 'gm');
  return file.text.slice(start, node.end).replaceAll('\r\n', '\n').replace(indent, '');
}

/** The text of a method, function or constant, with its doc comment. */
export function extract(path: string, source: string, name: string): string {
  const file = ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true);
  const declarations = declarationsOf(file);
  const node = declarations.get(name) ?? declarations.get(name.replace('.', '.#'));
  if (!node)
    throw new Error(`${path} has no ${name} to list. It has: ${[...declarations.keys()].join(', ')}.`);
  return textOf(node, file);
}
