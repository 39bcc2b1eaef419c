import { javaClass } from '../os/java-class.ts';
import { parseLocale } from './locale.ts';

type ListClass<T> = new (...tags: string[]) => T;

/** Languages in order of preference, as tags. Only the first chooses resources here. */
export class LocaleList {
  readonly #tags: readonly string[];

  constructor(...tags: string[]) {
    this.#tags = [...new Set(tags.map((tag) => parseLocale(tag).toString()))];
  }

  /** From tags with commas between them: `'fr-FR,en'`. */
  static forLanguageTags<T>(this: ListClass<T>, list: string | null): T {
    return new this(...(list ? String(list).split(',') : []));
  }

  /** As an app's languages, it means the system's. */
  static getEmptyLocaleList<T>(this: ListClass<T>): T {
    return new this();
  }

  get(index: number): string | null {
    return this.#tags[index] ?? null;
  }

  size(): number {
    return this.#tags.length;
  }

  isEmpty(): boolean {
    return this.#tags.length === 0;
  }

  toLanguageTags(): string {
    return this.#tags.join(',');
  }

  equals(other: LocaleList | null): boolean {
    return other instanceof LocaleList && other.toLanguageTags() === this.toLanguageTags();
  }

  toString(): string {
    return `[${this.toLanguageTags().replaceAll('-', '_')}]`;
  }
}

javaClass(LocaleList, 'android.os.LocaleList');
