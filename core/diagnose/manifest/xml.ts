import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { lineAt } from '../../common/decode-text.ts';
import { quote } from '../../common/suggest.ts';
import { MANIFEST_DEPTH_LIMIT } from './limits.ts';
import { ManifestError } from './manifest-error.ts';
import { messages } from './read-messages.ts';

export const ANDROID_NAMESPACE = 'http://schemas.android.com/apk/res/android';
const TOOLS_NAMESPACE = 'http://schemas.android.com/tools';

/** An element with its namespaces resolved. Attribute values are trimmed. */
export interface Element {
  readonly name: string;
  readonly line: number;
  /** By local name, whatever prefix the file uses. */
  readonly android: ReadonlyMap<string, string>;
  readonly tools: ReadonlyMap<string, string>;
  /** The rest, by their names as written. */
  readonly others: ReadonlyMap<string, string>;
  readonly children: readonly Element[];
}

/** The namespace of each prefix. Inner scopes inherit from outer ones, so that nothing is copied. */
type Scope = Readonly<Record<string, string | undefined>>;

/** Snippets use these prefixes without declaring them. */
const USUAL_SCOPE: Scope = Object.assign(Object.create(null), {
  android: ANDROID_NAMESPACE,
  tools: TOOLS_NAMESPACE,
});

/** What a manifest, or a piece of one, can start with. */
const MANIFEST_TAG =
  /^(manifest|application|activity(-alias)?|uses-[\w-]+|permission|queries|supports-screens|service|receiver|provider|meta-data|property)$/;
const PROLOG_ITEM = /\s+|<!--.*?-->|<\?.*?\?>/sy;
const DOCTYPE = /<!DOCTYPE[^[>]*(\[.*?\]\s*)?>/isy;
const LOOKALIKE = /[\u00a0\u2000-\u200b\u2018\u2019\u201c-\u201e\u202f\u3000]/;

/** The top-level elements of a document, or of a snippet, which may have several. */
export function parseElements(text: string): Element[] {
  const start = skipProlog(text);
  const isSnippet = firstTag(text, start) !== 'manifest';
  // The prolog becomes blanks, so that it may be untidy and every position stays true.
  const body = text.slice(0, start).replace(/[^\n]/g, ' ') + text.slice(start).trimEnd();
  const lineOf = lineCounter(body, isSnippet ? SNIPPET_START.length : 0);
  return parse(body, isSnippet).map((node) => resolve(node, USUAL_SCOPE, 1, lineOf));
}

/** Checked before parsing, so that a web page is refused as such and not as broken XML. */
function firstTag(text: string, start: number): string {
  if (start === text.length) throw new ManifestError(messages.empty);
  const line = lineAt(text, start);
  const beginning = text.slice(start, start + 60).split('\n')[0];
  if (text[start] !== '<') throw new ManifestError(messages.notXml(line, quote(beginning)), line);
  const tag = /^<([\w:.-]+)/.exec(beginning)?.[1] ?? '';
  if (tag && !MANIFEST_TAG.test(tag)) throw new ManifestError(messages.otherXml(line, tag), line);
  return tag;
}

function skipProlog(text: string): number {
  let at = 0;
  for (;;) {
    PROLOG_ITEM.lastIndex = DOCTYPE.lastIndex = at;
    const doctype = DOCTYPE.exec(text);
    const entity = doctype?.[0].indexOf('<!ENTITY') ?? -1;
    if (entity >= 0) {
      const line = lineAt(text, at + entity);
      throw new ManifestError(messages.entities(line), line);
    }
    const item = doctype ?? PROLOG_ITEM.exec(text);
    if (!item) return at;
    at += item[0].length;
  }
}

const SNIPPET_START = '<snippet>';

function parse(body: string, isSnippet: boolean): XmlElement[] {
  try {
    const document = parseXml(isSnippet ? `${SNIPPET_START}${body}</snippet>` : body, {
      includeOffsets: true,
    });
    return childElements(isSnippet ? (document.root as XmlElement) : document);
  } catch (error) {
    // The parser recurses, so its only other failure is a full stack.
    if (!(error instanceof XmlError)) throw new ManifestError(messages.tooDeep);
    throw syntaxError(error, body, isSnippet ? SNIPPET_START.length : 0);
  }
}

function syntaxError(error: XmlError, body: string, shift: number): ManifestError {
  // The parser counts code points, not UTF-16 units.
  const before = [...body].slice(0, error.pos - shift).join('');
  const line = lineAt(before, before.length);
  const column = before.length - before.lastIndexOf('\n');
  const lookalike = LOOKALIKE.exec(body.slice(before.length, before.length + 1))?.[0];
  if (lookalike) {
    const code = `U+${lookalike.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
    return new ManifestError(messages.lookalike(line, code), line);
  }
  const cause = error.message
    .slice(0, error.message.search(/ \(line \d+, column \d+\)\n/))
    .replace('Missing end tag for element snippet', 'An end tag has no start tag')
    .slice(0, 120);
  const from = Math.max(0, column - 40);
  const excerpt = body
    .split('\n')
    [line - 1].slice(from, from + 80)
    .trim();
  return new ManifestError(messages.broken(line, column, cause, excerpt), line);
}

/** Lines of offsets that are asked for in rising order, in one pass over the text. */
function lineCounter(text: string, shift: number): (offset: number) => number {
  let line = 1;
  let at = 0;
  return (offset) => {
    for (; at < offset - shift; at++) if (text[at] === '\n') line++;
    return line;
  };
}

function childElements(parent: { children: readonly unknown[] }): XmlElement[] {
  return parent.children.filter((child) => child instanceof XmlElement);
}

function resolve(node: XmlElement, outer: Scope, depth: number, lineOf: (offset: number) => number): Element {
  const line = lineOf(node.start);
  if (depth > MANIFEST_DEPTH_LIMIT) throw new ManifestError(messages.tooDeep, line);
  const attributes = Object.entries(node.attributes);
  const declared = attributes.filter(([name]) => name.startsWith('xmlns:'));
  const scope = declared.length > 0 ? Object.create(outer) : outer;
  for (const [name, namespace] of declared) scope[name.slice('xmlns:'.length)] = namespace.trim();

  const [android, tools, others] = [0, 1, 2].map(() => new Map<string, string>());
  for (const [name, value] of attributes) {
    const [prefix, local] = name.split(':');
    const namespace = local && scope[prefix];
    if (namespace === ANDROID_NAMESPACE) android.set(local, value.trim());
    else if (namespace === TOOLS_NAMESPACE) tools.set(local, value.trim());
    else others.set(name, value.trim());
  }
  const children = childElements(node).map((child) => resolve(child, scope, depth + 1, lineOf));
  return { name: node.name, line, android, tools, others, children };
}
