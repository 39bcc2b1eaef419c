import { javaClass } from '../platform.ts';

/** Names one of the extras, and fixes its type. */
export interface ExtrasKey<T> {
  readonly name: string;
  readonly type?: T;
}

/** What a factory is told about the owner of the ViewModel that it makes. */
export class CreationExtras {
  static readonly Empty: CreationExtras = new CreationExtras();

  protected readonly values: Map<object, unknown>;

  constructor(initial?: CreationExtras) {
    this.values = new Map(initial?.values);
  }

  get<T>(key: ExtrasKey<T>): T | null {
    return (this.values.get(key) ?? null) as T | null;
  }
}

export class MutableCreationExtras extends CreationExtras {
  set<T>(key: ExtrasKey<T>, value: T): void {
    this.values.set(key, value);
  }
}

export const VIEW_MODEL_KEY: ExtrasKey<string> = { name: 'VIEW_MODEL_KEY' };

javaClass(CreationExtras, 'androidx.lifecycle.viewmodel.CreationExtras');
javaClass(MutableCreationExtras, 'androidx.lifecycle.viewmodel.MutableCreationExtras');
