import type { AppPackage } from '../ipc/package.ts';
import { ClassCastException } from '../os/exceptions.ts';
import { javaClass } from '../os/java-class.ts';

type JavaType = 'String' | 'Integer' | 'Long' | 'Float' | 'Boolean';

interface Entry {
  readonly type: JavaType;
  readonly value: unknown;
}

/** A file of values. Every write reaches the disk at once. */
export class SharedPreferences {
  readonly #entries = new Map<string, Entry>();

  getString<D extends string | null>(key: string, defValue: D): string | D {
    return this.#get<string | D>('String', key, defValue);
  }

  getInt(key: string, defValue: number): number {
    return this.#get('Integer', key, defValue);
  }

  getLong(key: string, defValue: number): number {
    return this.#get('Long', key, defValue);
  }

  getFloat(key: string, defValue: number): number {
    return this.#get('Float', key, defValue);
  }

  getBoolean(key: string, defValue: boolean): boolean {
    return this.#get('Boolean', key, defValue);
  }

  contains(key: string): boolean {
    return this.#entries.has(key);
  }

  /** Nothing changes until the editor's `apply()` or `commit()`. With a function, as in Kotlin, it applies by itself. */
  edit(action?: (editor: Editor) => void): Editor {
    const editor = new Editor(this.#entries);
    if (action) {
      action(editor);
      editor.apply();
    }
    return editor;
  }

  #get<T>(type: JavaType, key: string, defValue: T): T {
    const entry = this.#entries.get(key);
    if (!entry) return defValue;
    if (entry.type === type) return entry.value as T;
    throw new ClassCastException(`java.lang.${entry.type} cannot be cast to java.lang.${type}`);
  }
}

class Editor {
  readonly #entries: Map<string, Entry>;
  readonly #changes = new Map<string, Entry | null>();
  #clears = false;

  constructor(entries: Map<string, Entry>) {
    this.#entries = entries;
  }

  putString(key: string, value: string | null): this {
    return this.#change(key, value === null ? null : { type: 'String', value });
  }

  putInt(key: string, value: number): this {
    return this.#change(key, { type: 'Integer', value });
  }

  putLong(key: string, value: number): this {
    return this.#change(key, { type: 'Long', value });
  }

  putFloat(key: string, value: number): this {
    return this.#change(key, { type: 'Float', value });
  }

  putBoolean(key: string, value: boolean): this {
    return this.#change(key, { type: 'Boolean', value });
  }

  remove(key: string): this {
    return this.#change(key, null);
  }

  /** It takes effect before this editor's other changes, wherever it stands among them. */
  clear(): this {
    this.#clears = true;
    return this;
  }

  apply(): void {
    if (this.#clears) this.#entries.clear();
    for (const [key, entry] of this.#changes) {
      if (entry) this.#entries.set(key, entry);
      else this.#entries.delete(key);
    }
    this.#changes.clear();
    this.#clears = false;
  }

  commit(): boolean {
    this.apply();
    return true;
  }

  #change(key: string, entry: Entry | null): this {
    this.#changes.set(key, entry);
    return this;
  }
}

/** An installed package belongs to one device, so it stands for the app's storage there. */
const files = new WeakMap<AppPackage, Map<string, SharedPreferences>>();

export function sharedPreferencesOf(pkg: AppPackage, name: string): SharedPreferences {
  const byName = files.get(pkg) ?? new Map<string, SharedPreferences>();
  const preferences = byName.get(name) ?? new SharedPreferences();
  files.set(pkg, byName.set(name, preferences));
  return preferences;
}

javaClass(SharedPreferences, 'android.content.SharedPreferences');
javaClass(Editor, 'android.content.SharedPreferences$Editor');
