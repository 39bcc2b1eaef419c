import { LIBRARIES, type Library } from '../../../core/trace/events.ts';
import type { Job } from './protocol.ts';

const IMPORT = /\b(?:from|import|require\s?\()\s*['"](\w+)['"]/g;

/** The libraries that a job imports, with those that they stand on, in the order in which to load them. */
export function neededLibraries({ code, modules = {} }: Job): Library[] {
  const imported = [code, ...Object.values(modules)].flatMap((text) =>
    [...text.matchAll(IMPORT)].map(([, name]) => name),
  );
  return LIBRARIES.slice(0, LIBRARIES.findLastIndex((name) => imported.includes(name)) + 1);
}
