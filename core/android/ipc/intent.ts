import { ScenarioError } from '../../common/errors.ts';
import { quote } from '../../common/suggest.ts';
import { IntentExtras } from './intent-extras.ts';
import { messages } from './messages.ts';
import type { ComponentClass } from './package.ts';
import { Uri } from './uri.ts';

/** Names a component to start, or an action and its data, and carries extras. */
export class Intent extends IntentExtras {
  static readonly ACTION_MAIN = 'android.intent.action.MAIN';
  static readonly ACTION_VIEW = 'android.intent.action.VIEW';
  static readonly ACTION_EDIT = 'android.intent.action.EDIT';
  static readonly ACTION_PICK = 'android.intent.action.PICK';
  static readonly ACTION_GET_CONTENT = 'android.intent.action.GET_CONTENT';
  static readonly ACTION_SEARCH = 'android.intent.action.SEARCH';
  static readonly ACTION_SEND = 'android.intent.action.SEND';
  static readonly ACTION_CONFIGURATION_CHANGED = 'android.intent.action.CONFIGURATION_CHANGED';
  static readonly ACTION_LOCALE_CHANGED = 'android.intent.action.LOCALE_CHANGED';
  static readonly CATEGORY_DEFAULT = 'android.intent.category.DEFAULT';
  static readonly CATEGORY_BROWSABLE = 'android.intent.category.BROWSABLE';
  static readonly CATEGORY_LAUNCHER = 'android.intent.category.LAUNCHER';
  static readonly EXTRA_TEXT = 'android.intent.extra.TEXT';
  static readonly EXTRA_SUBJECT = 'android.intent.extra.SUBJECT';
  static readonly FLAG_ACTIVITY_NO_HISTORY = 0x40000000;
  static readonly FLAG_ACTIVITY_SINGLE_TOP = 0x20000000;
  static readonly FLAG_ACTIVITY_NEW_TASK = 0x10000000;
  static readonly FLAG_ACTIVITY_MULTIPLE_TASK = 0x08000000;
  static readonly FLAG_ACTIVITY_CLEAR_TOP = 0x04000000;
  static readonly FLAG_ACTIVITY_FORWARD_RESULT = 0x02000000;
  static readonly FLAG_ACTIVITY_PREVIOUS_IS_TOP = 0x01000000;
  static readonly FLAG_ACTIVITY_EXCLUDE_FROM_RECENTS = 0x00800000;
  static readonly FLAG_ACTIVITY_BROUGHT_TO_FRONT = 0x00400000;
  static readonly FLAG_ACTIVITY_RESET_TASK_IF_NEEDED = 0x00200000;
  static readonly FLAG_ACTIVITY_LAUNCHED_FROM_HISTORY = 0x00100000;
  static readonly FLAG_ACTIVITY_NEW_DOCUMENT = 0x00080000;
  static readonly FLAG_ACTIVITY_CLEAR_WHEN_TASK_RESET = 0x00080000;
  static readonly FLAG_ACTIVITY_NO_USER_ACTION = 0x00040000;
  static readonly FLAG_ACTIVITY_REORDER_TO_FRONT = 0x00020000;
  static readonly FLAG_ACTIVITY_NO_ANIMATION = 0x00010000;
  /** With `FLAG_ACTIVITY_NEW_TASK`: opens the task in the other half. On API 34 and later it also starts a split screen. */
  static readonly FLAG_ACTIVITY_LAUNCH_ADJACENT = 0x1000;
  static readonly FLAG_ACTIVITY_CLEAR_TASK = 0x00008000;
  static readonly FLAG_ACTIVITY_TASK_ON_HOME = 0x00004000;
  static readonly FLAG_ACTIVITY_RETAIN_IN_RECENTS = 0x00002000;
  static readonly FLAG_GRANT_READ_URI_PERMISSION = 0x00000001;
  static readonly FLAG_GRANT_WRITE_URI_PERMISSION = 0x00000002;

  #target: ComponentClass | null = null;
  #action: string | null = null;
  #data: Uri | null = null;
  #type: string | null = null;
  #package: string | null = null;
  #categories: ReadonlySet<string> = new Set();
  #flags = 0;

  /**
   * `new Intent(this, Details)` names a component, `new Intent(action, uri)` an action, and `new Intent(other)`
   * makes a copy. `new Intent()` only carries data.
   */
  constructor(
    contextOrAction?: object | string | null,
    targetOrUri?: ComponentClass | Uri | null,
    context?: object | null,
    target?: ComponentClass,
  ) {
    super();
    if (contextOrAction instanceof Intent) this.#copy(contextOrAction);
    if (typeof contextOrAction === 'string') this.#action = contextOrAction;
    const isData = targetOrUri instanceof Uri || targetOrUri === null;
    if (this.#action !== null && (isData || typeof targetOrUri === 'string'))
      this.setData(targetOrUri as Uri);
    else if (targetOrUri !== undefined) this.setClass(null, targetOrUri as ComponentClass);
    if (target !== undefined) this.setClass(context ?? null, target);
  }

  /** @internal */
  get target(): ComponentClass | null {
    return this.#target;
  }

  setClass(_context: object | null, target: ComponentClass): this {
    if (typeof target !== 'function') throw new ScenarioError(messages.notClass(quote(target)));
    this.#target = target;
    return this;
  }

  getPackage(): string | null {
    return this.#package;
  }

  setPackage(packageName: string | null): this {
    this.#package = packageName;
    return this;
  }

  getAction(): string | null {
    return this.#action;
  }

  setAction(action: string | null): this {
    this.#action = action;
    return this;
  }

  getData(): Uri | null {
    return this.#data;
  }

  getDataString(): string | null {
    return this.#data?.toString() ?? null;
  }

  getScheme(): string | null {
    return this.#data?.getScheme() ?? null;
  }

  getType(): string | null {
    return this.#type;
  }

  /** Clears the type, as `setType` clears the data. */
  setData(data: Uri | null): this {
    return this.setDataAndType(data, null);
  }

  setType(type: string | null): this {
    return this.setDataAndType(null, type);
  }

  setDataAndType(data: Uri | null, type: string | null): this {
    if (data !== null && !(data instanceof Uri)) throw new ScenarioError(messages.notUri(quote(data)));
    this.#data = data;
    this.#type = type;
    return this;
  }

  /** `null` if it has none. */
  getCategories(): Set<string> | null {
    return this.#categories.size === 0 ? null : new Set(this.#categories);
  }

  hasCategory(category: string): boolean {
    return this.#categories.has(category);
  }

  addCategory(category: string): this {
    this.#categories = new Set([...this.#categories, category]);
    return this;
  }

  removeCategory(category: string): void {
    this.#categories = new Set([...this.#categories].filter((other) => other !== category));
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

  removeFlags(flags: number): void {
    this.#flags &= ~requireFlags(flags);
  }

  /** @internal Whether every bit of `flag` is set. */
  hasFlag(flag: number): boolean {
    return (this.#flags & flag) === flag;
  }

  /** Whether the two ask for the same thing. Flags and extras are not compared. */
  filterEquals(other: Intent | null): boolean {
    return (
      other !== null && this.#target === other.#target && this.#describeFilter() === other.#describeFilter()
    );
  }

  override toString(): string {
    const flags = this.#flags === 0 ? '' : `flg=0x${this.#flags.toString(16)}`;
    const component = this.#target ? `cmp=.${this.#target.name}` : '';
    const parts = [this.#describeFilter(), flags, component, this.getExtras() ? '(has extras)' : ''];
    return `Intent { ${parts.filter(Boolean).join(' ')} }`;
  }

  /** @internal The copy that the other side of a Binder call gets. */
  parcelled(): Intent {
    return new Intent(this).parcelExtras();
  }

  #describeFilter(): string {
    const categories = this.#categories.size === 0 ? null : `[${[...this.#categories].sort()}]`;
    const fields = {
      act: this.#action,
      cat: categories,
      dat: this.#data,
      typ: this.#type,
      pkg: this.#package,
    };
    return Object.entries(fields)
      .flatMap(([name, value]) => (value === null ? [] : `${name}=${value}`))
      .join(' ');
  }

  #copy(other: Intent): void {
    this.#target = other.#target;
    this.#action = other.#action;
    this.#data = other.#data;
    this.#type = other.#type;
    this.#package = other.#package;
    this.#categories = other.#categories;
    this.#flags = other.#flags;
    this.replaceExtras(other.getExtras());
  }
}

const FLAGS = Object.entries(Intent).filter(([name]) => name.startsWith('FLAG_'));
const KNOWN_FLAGS = FLAGS.reduce((all, [, flag]) => all | flag, 0);

/** A flag that is not modelled would otherwise do nothing, and say nothing. */
function requireFlags(flags: number): number {
  if (Number.isInteger(flags) && (flags & ~KNOWN_FLAGS) === 0) return flags;
  throw new ScenarioError(messages.unknownFlag(quote(flags), FLAGS.map(([name]) => name).join(', ')));
}
