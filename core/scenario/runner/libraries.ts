import { LIBRARIES, type Library } from '../../trace/events.ts';
import * as androidx from '../modules/androidx.ts';
import * as compose from '../modules/compose.ts';
import type { Exports } from './module-loader.ts';

const libraries: Readonly<Record<Library, Exports>> = { androidx, compose };

/** The first library that exports a name. */
export function libraryExporting(name: string): Library | undefined {
  return LIBRARIES.find((library) => Object.hasOwn(libraries[library], name));
}

/** What a library exports, or `undefined` if the specifier names none. */
export function libraryNamed(specifier: string): Exports | undefined {
  return Object.hasOwn(libraries, specifier) ? libraries[specifier as Library] : undefined;
}
