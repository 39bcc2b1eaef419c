import { posix } from 'node:path';
import { closest } from '../../../core/common/suggest.ts';
import type { Job } from '../sandbox/protocol.ts';
import { packImports } from './imports.ts';

type Files = Required<Pick<Job, 'file' | 'code' | 'modules'>>;

const FOLDER = '/content/scenarios/';
const found = import.meta.glob<string>('/content/scenarios/**/*.{ts,diff}', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** The text of every file in content/scenarios, by its path from there. */
export const FILES: ReadonlyMap<string, string> = new Map(
  Object.entries(found).map(([path, text]) => [path.slice(FOLDER.length), text.replaceAll('\r\n', '\n')]),
);

export function fileText(file: string): string {
  const text = FILES.get(file);
  if (text !== undefined) return text;
  const guess = closest(file, [...FILES.keys()]);
  throw new Error(
    `There is no content/scenarios/${file}. ${guess ? `Did you mean ${guess}?` : 'Create it first.'}`,
  );
}

/** The file with all that it imports, directly or not. */
export function loadJob(file: string): Files {
  const reached = new Set([file]);
  for (const importer of reached) {
    for (const [, path] of fileText(importer).matchAll(/\b(?:from|import)\s+['"](\.[^'"]+?)(?:\.ts)?['"]/g)) {
      reached.add(posix.join(posix.dirname(importer), `${path}.ts`));
    }
  }
  const modules = Object.fromEntries([...reached].slice(1).map((path) => [path, fileText(path)]));
  return { file, code: fileText(file), modules };
}

/** The same as pages show and run it. Its line numbers are the cell's, and no longer the file's. */
export function loadShown(file: string): Files {
  const { code, modules } = loadJob(file);
  const packed = Object.entries(modules).map(([path, text]) => [path, packImports(text)]);
  return { file, code: packImports(code), modules: Object.fromEntries(packed) };
}
