import { ScenarioError } from '../../common/errors.ts';
import { quote } from '../../common/suggest.ts';
import { Bundle } from '../os/bundle.ts';
import { parcelCopy } from '../os/parcel.ts';
import { messages } from './messages.ts';
import type { ComponentClass } from './package.ts';

/** Names a component to start, or an action to broadcast, and carries extras. */
export class Intent {
  static readonly ACTION_MAIN = 'android.intent.action.MAIN';
  static readonly ACTION_CONFIGURATION_CHANGED = 'android.intent.action.CONFIGURATION_CHANGED';
  static readonly ACTION_LOCALE_CHANGED = 'android.intent.action.LOCALE_CHANGED';
  static readonly FLAG_ACTIVITY_SINGLE_TOP = 0x20000000;
  static readonly FLAG_ACTIVITY_NEW_TASK = 0x10000000;
  static readonly FLAG_ACTIVITY_CLEAR_TOP = 0x04000000;
  static readonly FLAG_ACTIVITY_FORWARD_RESULT = 0x02000000;
  static readonly FLAG_ACTIVITY_NO_USER_ACTION = 0x00040000;
  static readonly FLAG_ACTIVITY_REORDER_TO_FRONT = 0x00020000;
  static readonly FLAG_ACTIVITY_NO_ANIMATION = 0x00010000;
  static readonly FLAG_ACTIVITY_CLEAR_TASK = 0x00008000;

  /** @internal */
  readonly target: ComponentClass | null;
  #action: string | null;
  #flags = 0;
  #extras: Bundle | null = null;

  /** `new Intent(this, Details)` names a component, `new Intent(action)` an action; `new Intent()` only carries data. */
  constructor(contextOrAction?: object | string | null, target?: ComponentClass) {
    if (target !== undefined && typeof target !== 'function')
      throw new ScenarioError(messages.notClass(quote(target)));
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
    this.#flags = requireFlags(flags);
    return this;
  }

  addFlags(flags: number): this {
    return this.setFlags(this.#flags | requireFlags(flags));
  }

  /** @internal Whether every bit of `flag` is set. */
  hasFlag(flag: number): boolean {
    return (this.#flags & flag) === flag;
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

  putExtras(extras: Bundle): this {
    this.#extras ??= new Bundle();
    this.#extras.putAll(extras);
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

  getBooleanExtra(name: string, defaultValue: boolean): boolean {
    return this.#extras?.getBoolean(name, defaultValue) ?? defaultValue;
  }

  getDoubleExtra(name: string, defaultValue: number): number {
    return this.#extras?.getDouble(name, defaultValue) ?? defaultValue;
  }

  getBundleExtra(name: string): Bundle | null {
    return this.#extras?.getBundle(name) ?? null;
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

const FLAGS = Object.entries(Intent).filter(([name]) => name.startsWith('FLAG_'));
const KNOWN_FLAGS = FLAGS.reduce((all, [, flag]) => all | flag, 0);

/** A flag that is not modelled would otherwise do nothing, and say nothing. */
function requireFlags(flags: number): number {
  if (Number.isInteger(flags) && (flags & ~KNOWN_FLAGS) === 0) return flags;
  throw new ScenarioError(messages.unknownFlag(quote(flags), FLAGS.map(([name]) => name).join(', ')));
}
