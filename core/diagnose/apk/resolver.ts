import { isReference, type TypedValue } from './chunk.ts';
import type { Bag, ResourcesArsc } from './resources-arsc.ts';
import { SEE_THROUGH_ATTRIBUTES } from './see-through-themes.ts';

/** Ends a cycle of references or of parents. */
const MOST_STEPS = 40;

/** Follows an APK's references as a device of one API level does when it installs the app. */
export class Resolver {
  private readonly table: ResourcesArsc | null;
  private readonly api: number;
  private readonly themes = new Map<number, boolean>();

  constructor(table: ResourcesArsc | null, api: number) {
    this.table = table;
    this.api = api;
  }

  /** The value at the end of the references, or the last reference if it leads to no plain value. */
  resolve(given: TypedValue): TypedValue {
    let value = given;
    for (let step = 0; step < MOST_STEPS && isReference(value); step++) {
      const entry = this.table?.entry(value.data, this.api);
      if (!entry || 'parent' in entry) break;
      value = entry;
    }
    return value;
  }

  string(index: number): string {
    return this.table?.string(index) ?? '';
  }

  /** As `ActivityInfo.isTranslucentOrFloating`. */
  isSeeThrough(theme: TypedValue): boolean {
    const { data: id } = this.resolve(theme);
    if (!this.themes.has(id)) this.themes.set(id, this.inheritsSeeThrough(id));
    return this.themes.get(id) as boolean;
  }

  private inheritsSeeThrough(theme: number): boolean {
    const styles: Bag[] = [];
    let base = theme;
    while (styles.length < MOST_STEPS) {
      const entry = this.table?.entry(base, this.api);
      if (!entry || !('parent' in entry)) break;
      styles.push(entry);
      base = entry.parent;
    }
    return SEE_THROUGH_ATTRIBUTES.some(({ id, themes }) => {
      const own = styles.map((style) => style.get(id)).find(Boolean);
      const value = own && this.resolve(own);
      return value ? !isReference(value) && value.data !== 0 : themes.has(base);
    });
  }
}
