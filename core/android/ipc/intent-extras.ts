import { Bundle, type Parcelable } from '../os/bundle.ts';
import { javaClass } from '../os/java-class.ts';
import { parcelCopy } from '../os/parcel.ts';

/** The part of `Intent` that carries values by name. */
export abstract class IntentExtras {
  #extras: Bundle | null = null;

  /** A whole number is stored as an int, any other number as a double. */
  putExtra(name: string, value: string | number | boolean | Bundle | Parcelable | null): this {
    this.#extras ??= new Bundle();
    if (typeof value === 'boolean') this.#extras.putBoolean(name, value);
    else if (value instanceof Bundle) this.#extras.putBundle(name, value);
    else if (Array.isArray(value)) this.#putArray(this.#extras, name, value);
    else if (typeof value === 'object' && value !== null) this.#extras.putParcelable(name, value);
    else if (typeof value !== 'number') this.#extras.putString(name, value);
    else if (Number.isInteger(value)) this.#extras.putInt(name, value);
    else this.#extras.putDouble(name, value);
    return this;
  }

  putExtras(extras: Bundle | IntentExtras): this {
    this.#extras ??= new Bundle();
    this.#extras.putAll(extras instanceof IntentExtras ? (extras.#extras ?? new Bundle()) : extras);
    return this;
  }

  replaceExtras(extras: Bundle | null): this {
    this.#extras = extras && new Bundle(extras);
    return this;
  }

  removeExtra(name: string): void {
    this.#extras?.remove(name);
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

  /** Reads any whole number, since `putExtra` cannot tell a long from an int. */
  getLongExtra(name: string, defaultValue: number): number {
    const value = this.#extras?.get(name);
    return Number.isInteger(value) ? (value as number) : defaultValue;
  }

  getBooleanExtra(name: string, defaultValue: boolean): boolean {
    return this.#extras?.getBoolean(name, defaultValue) ?? defaultValue;
  }

  getDoubleExtra(name: string, defaultValue: number): number {
    return this.#extras?.getDouble(name, defaultValue) ?? defaultValue;
  }

  getStringArrayExtra(name: string): string[] | null {
    return this.#extras?.getStringArray(name) ?? null;
  }

  getIntArrayExtra(name: string): number[] | null {
    return this.#extras?.getIntArray(name) ?? null;
  }

  getParcelableExtra<T extends Parcelable>(name: string): T | null {
    return this.#extras?.getParcelable<T>(name) ?? null;
  }

  getBundleExtra(name: string): Bundle | null {
    return this.#extras?.getBundle(name) ?? null;
  }

  getExtras(): Bundle | null {
    return this.#extras;
  }

  /** @internal Leaves the extras sharing nothing with those that they were copied from. */
  protected parcelExtras(): this {
    this.#extras &&= parcelCopy(this.#extras);
    return this;
  }

  #putArray(extras: Bundle, name: string, values: unknown[]): void {
    if (typeof values[0] === 'number') extras.putIntArray(name, values as number[]);
    else extras.putStringArray(name, values as string[]);
  }
}

javaClass(IntentExtras, 'android.content.Intent');
