import { ScenarioError } from '../../common/errors.ts';
import { closest, oneOf, quote } from '../../common/suggest.ts';
import type { Facts } from '../platform/facts.ts';
import { messages } from './messages.ts';
import { LOCALE, QUALIFIER_KINDS, type QualifierKind } from './qualifiers.ts';

export type ResourceValue = string | number | boolean | (() => unknown);

/**
 * An app's `res/`, by folder and then by name:
 * `{ values: { columns: 1 }, 'values-land': { columns: 2 }, layout: { main: () => new TextView() } }`.
 */
export type ResourceSpec = Readonly<Record<string, Readonly<Record<string, ResourceValue>>>>;

export type ResourceType = 'string' | 'integer' | 'bool' | 'layout' | 'drawable';

export interface Folder {
  readonly name: string;
  readonly qualifiers: ReadonlyMap<QualifierKind, string>;
}

export interface Candidate {
  readonly folder: Folder;
  readonly value: ResourceValue;
}

type FolderType = keyof typeof TYPES;

/** For each type of folder, the resource type that each JavaScript type stands for. */
const TYPES = {
  values: { string: 'string', number: 'integer', boolean: 'bool' },
  layout: { function: 'layout' },
  drawable: { string: 'drawable' },
} as const;

/** An app's resources, checked once at install, as the resource compiler would. */
export class ResourceTable {
  readonly facts: Facts;
  /** The folders that this level can see. */
  readonly folders: Folder[] = [];
  /** The configuration changes for which the app has alternative resources. */
  qualifiedBy = 0;
  private readonly entries = new Map<string, Candidate[]>();

  constructor(spec: ResourceSpec | undefined, facts: Facts) {
    this.facts = facts;
    for (const [name, contents] of entriesOf('resources', spec ?? {})) this.addFolder(name, contents);
  }

  candidates(type: ResourceType, name: string): readonly Candidate[] {
    return this.entries.get(`${type}/${name}`) ?? [];
  }

  /** Every word of one kind of qualifier that some folder uses. */
  wordsOf(kindName: string): string[] {
    return this.folders.flatMap(({ qualifiers }) =>
      [...qualifiers].filter(([kind]) => kind.name === kindName).map(([, word]) => word),
    );
  }

  private addFolder(name: string, contents: ResourceSpec[string]): void {
    // A region belongs to the language before it: zh-rCN is one qualifier.
    const [prefix, ...words] = name.split(/-(?!r[a-z]{2}\b)/i);
    const type = oneOf(messages.resourceType, prefix, Object.keys(TYPES) as FolderType[]);
    const folder = { name, qualifiers: parseQualifiers(name, type, words) };
    const resources = entriesOf(`resources['${name}']`, contents).map(
      ([key, value]) => [`${typeOf(type, `${name}/${key}`, value)}/${key}`, value] as const,
    );
    if ([...folder.qualifiers].some(([kind, word]) => kind.since(word) > this.facts.apiLevel)) return;
    this.folders.push(folder);
    for (const kind of folder.qualifiers.keys()) this.qualifiedBy |= kind.change;
    for (const [key, value] of resources) {
      this.entries.set(key, [...(this.entries.get(key) ?? []), { folder, value }]);
    }
  }
}

function entriesOf<T>(what: string, value: Readonly<Record<string, T>>): [string, T][] {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw new ScenarioError(messages.notFolders(what, quote(value)));
  }
  return Object.entries(value);
}

function typeOf(folderType: FolderType, path: string, value: unknown): ResourceType {
  const types: Partial<Record<string, ResourceType>> = TYPES[folderType];
  const type = types[typeof value];
  if (!type) throw new ScenarioError(messages.wrongResource[folderType](path, quote(value)));
  return type;
}

function kindOf(word: string, folder: string): QualifierKind {
  const kind = QUALIFIER_KINDS.find(({ accepts }) => accepts(word.toLowerCase()));
  if (kind) return kind;
  const known = QUALIFIER_KINDS.flatMap(({ words }) => words);
  const guess =
    [`${word}dp`, ...known].find((other) => other !== word && isSlipFor(word, other)) ?? closest(word, known);
  throw new ScenarioError(messages.unknownQualifier(word, folder, guess));
}

/** `landscape` for `land`, and `w600` for `w600dp`. */
function isSlipFor(word: string, other: string): boolean {
  return other === `${word}dp` ? /^(sw|w|h)\d+$/.test(word) : word.startsWith(other);
}

/** The resource compiler ignores case. */
function parseQualifiers(folder: string, type: string, words: readonly string[]): Map<QualifierKind, string> {
  const written = new Map<QualifierKind, string>();
  for (const word of words) {
    const kind = kindOf(word, folder);
    const earlier = written.get(kind);
    if (earlier && kind === LOCALE && /^[A-Z]{2}$/.test(word)) {
      throw new ScenarioError(messages.unknownQualifier(word, folder, `r${word}`));
    }
    if (earlier) throw new ScenarioError(messages.repeatedQualifier(folder, earlier, word));
    written.set(kind, word);
  }
  const ordered = [type, ...QUALIFIER_KINDS.flatMap((kind) => written.get(kind) ?? [])].join('-');
  if (ordered !== folder) throw new ScenarioError(messages.misorderedQualifiers(folder, ordered));
  return new Map([...written].map(([kind, word]) => [kind, word.toLowerCase()]));
}
