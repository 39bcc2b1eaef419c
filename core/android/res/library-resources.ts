import type { ResourceSpec } from './resource-table.ts';

const foldersByClass = new Map<{ prototype: object }, readonly string[]>();

/** Says that an app which uses this class of a library has the library's resource folders too. */
export function libraryResources(type: { prototype: object }, folders: readonly string[]): void {
  foldersByClass.set(type, folders);
}

/** An app's resources as the build merges them. Only the libraries' folders are modelled, not what is in them. */
export function withLibraryResources(
  own: ResourceSpec,
  classes: readonly { prototype: object }[],
): ResourceSpec {
  const folders = [...foldersByClass].flatMap(([library, names]) =>
    classes.some((type) => type === library || Object.prototype.isPrototypeOf.call(library, type))
      ? names
      : [],
  );
  const isValid = typeof own === 'object' && !Array.isArray(own);
  return isValid ? { ...Object.fromEntries(folders.map((name) => [name, {}])), ...own } : own;
}
