import { Bundle } from '../os/bundle.ts';
import { parcelCopy } from '../os/parcel.ts';
import type { ComponentClass } from './package.ts';

/** Names a component to start, or an action to broadcast, and carries extras. */
export class Intent {
  static readonly ACTION_MAIN = 'android.intent.action.MAIN';
  static readonly ACTION_CONFIGURATION_CHANGED = 'android.intent.action.CONFIGURATION_CHANGED';
  static readonly ACTION_LOCALE_CHANGED = 'android.intent.action.LOCALE_CHANGED';
  static readonly FLAG_ACTIVITY_SINGLE_TOP = 0x20000000;
  static readonly FLAG_ACTIVITY_NEW_TASK = 0x10000000;
  static readonly FLAG_ACTIVITY_CLEAR_TOP = 0x04000000;

  /** @internal */
  readonly target: ComponentClass | null;
  #action: string | null;
  #flags = 0;
  #extras: Bundle | null = null;

  /** `new Intent(this, Details)` names a component, `new Intent(action)` an action; `new Intent()` only carries data. */
  constructor(contextOrAction?: object | string | null, target?: ComponentClass) {
    this.#action = typeof contextOrAction === 'string' ? contextOrAction : null;
    this.target = target ?? null;
  }

  getAction(): string | null {
    return this.#action;
  }

  setAction(action: string | null): this {
    this.#action = action;
    return this;
  }

  getFlags(): number {
    return this.#flags;
  }

  setFlags(flags: number): this {
    this.#flags = flags;
    return this;
  }

  addFlags(flags: number): this {
    return this.setFlags(this.#flags | flags);
  }

  /** A whole number is stored as an int, any other number as a double. */
  putExtra(name: string, value: string | number | boolean | Bundle): this {
    this.#extras ??= new Bundle();
    if (typeof value === 'boolean') this.#extras.putBoolean(name, value);
    else if (value instanceof Bundle) this.#extras.putBundle(name, value);
    else if (typeof value !== 'number') this.#extras.putString(name, value);
    else if (Number.isInteger(value)) this.#extras.putInt(name, value);
    else this.#extras.putDouble(name, value);
    return this;
  }

  hasExtra(name: string): boolean {
    return this.#extras?.containsKey(name) ?? false;
  }

  getStringExtra(name: string): string | null {
    return this.#extras?.getString(name) ?? null;
  }

  getIntExtra(name: string, defaultValue: number): number {
    return this.#extras?.getInt(name, defaultValue) ?? defaultValue;
  }

  getBooleanExtra(name: string, defaultValue: boolean): boolean {
    return this.#extras?.getBoolean(name, defaultValue) ?? defaultValue;
  }

  getExtras(): Bundle | null {
    return this.#extras;
  }

  /** @internal The copy that the other side of a Binder call gets. */
  parcelled(): Intent {
    const copy = new Intent(this.#action, this.target ?? undefined).setFlags(this.#flags);
    copy.#extras = this.#extras && parcelCopy(this.#extras);
    return copy;
  }
}
