import ts from 'typescript';
import { LANGUAGES, type Language } from '../../../core/common/text.ts';

/** Source text by path from the top of the project, with forward slashes. */
export type Files = ReadonlyMap<string, string>;

const BLOCK = /<(Cell|Exercise|Predict|Diagram|Listing|Belief|InYourApp|Versions)\b((?:"[^"]*"|[^>"])*)/g;
const SUBJECT = /\b(?:scenario|name|file)=["']([^"']+)["']/;

/** A page's cells, exercises and figures, such as `<Cell saved-state/counter>`. */
function blocksOf(page: string): string[] {
  return [...page.matchAll(BLOCK)].map(([, tag, attributes]) => {
    const subject = tag === 'Diagram' ? undefined : SUBJECT.exec(attributes)?.[1];
    return subject ? `<${tag} ${subject}>` : `<${tag}>`;
  });
}

function without(blocks: readonly string[], others: readonly string[]): string[] {
  const left = [...blocks];
  for (const other of others) {
    if (left.includes(other)) left.splice(left.indexOf(other), 1);
  }
  return left;
}

function gapsInTranslation(path: string, into: Language, pages: Files): string[] {
  const twinPath = path.replace(/^content\/[^/]+/, `content/${into}`);
  const twin = pages.get(twinPath);
  if (twin === undefined) return [`${path} has no ${twinPath}.`];
  const missing = without(blocksOf(pages.get(path) ?? ''), blocksOf(twin));
  return missing.map((block) => `${path} has a ${block} that ${twinPath} lacks.`);
}

/** Pages, and blocks within pages, that some language lacks. */
export function pagesInOneLanguage(pages: Files): string[] {
  return [...pages.keys()].flatMap((path) =>
    LANGUAGES.flatMap((lang) => gapsInTranslation(path, lang, pages)),
  );
}

function keyOf(property: ts.ObjectLiteralElementLike): string {
  return property.name?.getText().replace(/['"]/g, '') ?? '';
}

function isBlank(property: ts.ObjectLiteralElementLike): boolean {
  return ts.isPropertyAssignment(property) && /^(['"`])\1$/.test(property.initializer.getText());
}

/** An object with languages for keys is a `Text`. One that is empty in all of them says nothing on purpose. */
function languagesMissingFrom({ properties }: ts.ObjectLiteralExpression): Language[] {
  if (!properties.every((property) => LANGUAGES.some((lang) => lang === keyOf(property)))) return [];
  const written = properties.filter((property) => !isBlank(property)).map(keyOf);
  return written.length > 0 ? LANGUAGES.filter((lang) => !written.includes(lang)) : [];
}

function gapsInStrings(path: string, source: string): string[] {
  const file = ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true);
  const gaps: string[] = [];
  const visit = (node: ts.Node): void => {
    for (const lang of ts.isObjectLiteralExpression(node) ? languagesMissingFrom(node) : []) {
      const line = file.getLineAndCharacterOfPosition(node.getStart()).line + 1;
      gaps.push(`${path}:${line} has a string with no ${lang}.`);
    }
    node.forEachChild(visit);
  };
  visit(file);
  return gaps;
}

/** Interface strings that some language lacks. They are read as syntax, so those inside functions count too. */
export function stringsInOneLanguage(sources: Files): string[] {
  return [...sources].flatMap(([path, source]) => gapsInStrings(path, source));
}
