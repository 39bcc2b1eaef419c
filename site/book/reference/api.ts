import ts from 'typescript';
import { LIBRARIES } from '../../../core/trace/events.ts';

export const MODULES = ['android', ...LIBRARIES] as const;
export type ModuleName = (typeof MODULES)[number];

export interface ApiMember {
  /** The key of its translation: `Device.rotate`, or `Device.killProcess#2` for a second overload. */
  readonly key: string;
  readonly name: string;
  readonly signature: string;
  readonly doc: string;
}

export interface ApiEntry extends ApiMember {
  /** The folder that declares it, within its module's or else within `core`. */
  readonly folder: string;
  /** False for a type or base class that is only mentioned by what can be imported. */
  readonly exported: boolean;
  readonly members: readonly ApiMember[];
}

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  allowImportingTsExtensions: true,
  lib: ['lib.es2023.d.ts'],
  types: [],
  strict: true,
  noEmit: true,
};

const barrelOf = (module: ModuleName): string => `core/scenario/modules/${module}.ts`;
const pathOf = (node: ts.Node): string[] =>
  node.getSourceFile().fileName.split('core/').at(-1)?.split('/') ?? [];
const moduleDeclaring = (node: ts.Node): ModuleName =>
  LIBRARIES.find((name) => name === pathOf(node)[0]) ?? 'android';

const isInternal = (node: ts.Node): boolean =>
  ts.getJSDocTags(node).some((tag) => tag.tagName.text === 'internal');

function docOf(node: ts.Node): string {
  const comment = ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc)?.comment;
  return (ts.getTextOfJSDocComment(comment) ?? '').replace(/\s*\n\s*/g, ' ');
}

function membersOf(node: ts.Node): readonly ts.NamedDeclaration[] {
  if (ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node)) return node.members;
  let value = ts.isVariableDeclaration(node) ? node.initializer : undefined;
  while (value && (ts.isAsExpression(value) || ts.isSatisfiesExpression(value))) value = value.expression;
  return value && ts.isObjectLiteralExpression(value) ? value.properties : [];
}

/** An override is listed only where it has something of its own to say. */
function isListed(member: ts.NamedDeclaration): boolean {
  const flags = ts.getCombinedModifierFlags(member);
  const named = member.name ? ts.isIdentifier(member.name) : ts.isConstructorDeclaration(member);
  if (!named || isInternal(member) || flags & ts.ModifierFlags.Private) return false;
  return !(flags & ts.ModifierFlags.Override) || docOf(member) !== '';
}

/** A declaration's own text up to its body, on one line. */
function headOf(node: ts.Node): string {
  const { body, members } = node as { body?: ts.Node; members?: ts.NodeArray<ts.Node> };
  const end = body?.pos ?? (members ? members.pos - 1 : node.end);
  return node
    .getSourceFile()
    .text.slice(node.getStart(), end)
    .replace(/\/\*.*?\*\//gs, '')
    .replace(/\s+/g, ' ')
    .replace(/^(export |declare |override )+|;$/g, '')
    .replace(/^get (\w+)\(\)/, 'readonly $1')
    .replace(/(?<=\() |,? (?=\))|(?<=[( ])_(?=\w+\??:)/g, '')
    .trim();
}

function signatureOf(node: ts.NamedDeclaration, checker: ts.TypeChecker): string {
  if (ts.isVariableDeclaration(node) && membersOf(node).length > 0) return `const ${node.name.getText()}`;
  const { initializer, type } = node as { initializer?: ts.Node; type?: ts.Node };
  if (!initializer) return headOf(node);
  const isStatic = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Static;
  const shown = type?.getText() ?? checker.typeToString(checker.getTypeAtLocation(node));
  return `${isStatic ? 'static ' : ''}${node.name?.getText()}: ${shown}`;
}

function declarationOf(symbol: ts.Symbol | undefined, checker: ts.TypeChecker): ts.Declaration | undefined {
  const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return target?.declarations?.[0];
}

const isClassOrInterface = (node: ts.Node): boolean =>
  ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node);

/** What a heritage clause extends, or what a property is set to. Either may be a class. */
function classNamedBy(node: ts.Node): ts.Node | undefined {
  if (ts.isExpressionWithTypeArguments(node)) return node.expression;
  return ts.isPropertyDeclaration(node) ? node.initializer : undefined;
}

/** The interfaces, base classes and nested classes (`AlertDialog.Builder`) that a declaration names outside its bodies. */
function mentionedBy(node: ts.Node, checker: ts.TypeChecker): ts.Declaration[] {
  const found: ts.Declaration[] = [];
  const visit = (child: ts.Node): void => {
    if (ts.isBlock(child) || ((ts.isClassElement(child) || ts.isTypeElement(child)) && !isListed(child)))
      return;
    const name = ts.isTypeReferenceNode(child) ? child.typeName : classNamedBy(child);
    const target = name && declarationOf(checker.getSymbolAtLocation(name), checker);
    const isOurs = target && !target.getSourceFile().isDeclarationFile && !isInternal(target);
    const isKind = ts.isTypeReferenceNode(child) ? ts.isInterfaceDeclaration : isClassOrInterface;
    if (isOurs && isKind(target)) found.push(target);
    child.forEachChild(visit);
  };
  visit(node);
  return found;
}

function listMembers(node: ts.NamedDeclaration, owner: string, checker: ts.TypeChecker): ApiMember[] {
  const counts = new Map<string, number>();
  // Another file may add to a class, as a Kotlin extension does.
  const symbol =
    ts.isClassDeclaration(node) && node.name ? checker.getSymbolAtLocation(node.name) : undefined;
  return (symbol?.declarations ?? [node])
    .flatMap(membersOf)
    .filter(isListed)
    .flatMap((member) => {
      const name = member.name?.getText() ?? 'constructor';
      const count = (counts.get(name) ?? 0) + 1;
      counts.set(name, count);
      // The body that follows a method's overloads is not one of its signatures.
      if (count > 1 && (member as ts.MethodDeclaration).body) return [];
      const key = `${owner}.${name}${count > 1 ? `#${count}` : ''}`;
      return { key, name, signature: signatureOf(member, checker), doc: docOf(member) };
    });
}

function entryOf(node: ts.NamedDeclaration, exported: boolean, checker: ts.TypeChecker): ApiEntry {
  const key = node.name?.getText() ?? '';
  const members = listMembers(node, key, checker);
  const [top, inner] = pathOf(node);
  const folder = MODULES.some((name) => name === top) || inner === 'adapter' ? inner : top;
  return {
    key,
    name: key,
    signature: signatureOf(node, checker),
    doc: docOf(node),
    folder,
    exported,
    members,
  };
}

const baseOf = ({ signature }: ApiEntry): string | undefined =>
  /class \S+ extends (\w+)/.exec(signature)?.[1];

/** A base class that cannot be imported only splits a file, so its members are shown as its subclass's. */
function foldHiddenBases(entries: readonly ApiEntry[]): ApiEntry[] {
  const hidden = entries.filter(({ key, exported }) => !exported && entries.some((it) => baseOf(it) === key));
  const fold = (entry: ApiEntry): ApiEntry => {
    const base = hidden.find(({ key }) => key === baseOf(entry));
    if (!base) return entry;
    const inherited = base.members
      .map((member) => ({ ...member, key: member.key.replace(base.key, entry.key) }))
      .filter(({ key }) => !entry.members.some((own) => own.key === key));
    const signature = entry.signature.replace(
      ` extends ${base.key}`,
      / extends .*/.exec(base.signature)?.[0] ?? '',
    );
    return fold({ ...entry, signature, members: [...entry.members, ...inherited] });
  };
  return entries.filter((entry) => !hidden.includes(entry)).map(fold);
}

/** What a module exports, and the types that those exports mention, less what another module's folder declares. */
function readModule(module: ModuleName, program: ts.Program): ApiEntry[] {
  const checker = program.getTypeChecker();
  const file = program.getSourceFile(barrelOf(module));
  const symbol = file && checker.getSymbolAtLocation(file);
  if (!symbol) throw new Error(`${barrelOf(module)} exports nothing. Build from the top of the project.`);
  const isOwn = (node: ts.Node): boolean => moduleDeclaring(node) === module;
  const exported = checker
    .getExportsOfModule(symbol)
    .flatMap((name) => declarationOf(name, checker) ?? [])
    .filter((node) => isOwn(node) && !isInternal(node));
  const all = new Set(exported);
  for (const node of all)
    for (const mentioned of mentionedBy(node, checker).filter(isOwn)) all.add(mentioned);
  return foldHiddenBases([...all].map((node) => entryOf(node, exported.includes(node), checker)));
}

let read: Readonly<Record<ModuleName, readonly ApiEntry[]>> | undefined;

/** A module that a scenario can import, with its doc comments. All are read once, for every language. */
export function apiOf(module: ModuleName): readonly ApiEntry[] {
  if (!read) {
    const program = ts.createProgram(MODULES.map(barrelOf), OPTIONS);
    read = {
      android: readModule('android', program),
      androidx: readModule('androidx', program),
      compose: readModule('compose', program),
    };
  }
  return read[module];
}

/** A name's anchor is the name itself, unless an earlier module has taken it. */
export function anchorOf(module: ModuleName, key: string): string {
  const first = MODULES.find((other) => apiOf(other).some((entry) => entry.key === key));
  return first === module ? key : `${module}-${key}`;
}
