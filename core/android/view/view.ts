import { oneOf } from '../../common/suggest.ts';
import type { ViewSnapshot } from '../../trace/snapshot.ts';
import { requireFunction } from '../os/arguments.ts';
import type { Parcelable } from '../os/bundle.ts';
import { classNameOf, hook, javaClass } from '../os/java-class.ts';
import type { SparseArray } from '../os/sparse-array.ts';
import { currentFacts } from '../os/thread.ts';
import { IllegalArgumentException, IllegalStateException } from '../os/throwable.ts';
import { decide, traceCalls } from '../os/tracing.ts';
import { messages } from './messages.ts';
import { checkOptions, isContext, type OptionTypes, optionsOf } from './options.ts';
import { AbsSavedState, BaseSavedState } from './saved-state.ts';
import { type ViewContext, ViewNode } from './view-node.ts';

export type { ViewRoot } from './view-node.ts';

export interface ViewOptions {
  /** What `findViewById` and `phone.tap` find it by, and the key of its saved state. */
  id?: string;
  onClick?: (view: View) => void;
  /** `false` stops this view, but not its children, from saving state. */
  saveEnabled?: boolean;
  /** `false` makes the parent skip this view and all its children when it saves state. */
  saveFromParentEnabled?: boolean;
  /** `View.VISIBLE`, `View.INVISIBLE` or `View.GONE`. */
  visibility?: number;
  enabled?: boolean;
}

/** A rectangle on the screen. Extend it to make a custom view with saved state of its own. */
export class View extends ViewNode {
  static readonly NO_ID = null;
  static readonly VISIBLE = 0;
  static readonly INVISIBLE = 4;
  static readonly GONE = 8;
  static readonly BaseSavedState: typeof BaseSavedState = BaseSavedState;
  /** @internal */
  static readonly optionTypes: OptionTypes = {
    id: 'string',
    onClick: 'function',
    saveEnabled: 'boolean',
    saveFromParentEnabled: 'boolean',
    visibility: 'any',
    enabled: 'boolean',
  };

  #onClick: ((view: View) => void) | null;
  #saveEnabled: boolean;
  #saveFromParentEnabled: boolean;
  #visibility: number = View.VISIBLE;
  #enabled: boolean;
  #focused = false;
  #tag: unknown = null;
  #superCalled = false;

  constructor(options: ViewOptions = {}) {
    super(isContext(options) ? (options as ViewContext) : null);
    checkOptions(new.target, options);
    const { id, onClick, saveEnabled, saveFromParentEnabled, visibility, enabled } = optionsOf(options);
    if (id) this.setId(id);
    if (visibility) this.setVisibility(visibility);
    this.#onClick = onClick ?? null;
    this.#saveEnabled = saveEnabled ?? true;
    this.#saveFromParentEnabled = saveFromParentEnabled ?? true;
    this.#enabled = enabled ?? true;
  }

  getVisibility(): number {
    return this.#visibility;
  }

  /** Visibility is not part of a view's saved state. */
  setVisibility(visibility: number): void {
    this.#visibility = oneOf(messages.visibility, visibility, [View.VISIBLE, View.INVISIBLE, View.GONE]);
    this.invalidate();
  }

  isEnabled(): boolean {
    return this.#enabled;
  }

  /** A disabled view ignores taps. This is not part of its saved state. */
  setEnabled(enabled: boolean): void {
    this.#enabled = enabled;
  }

  getTag(): unknown {
    return this.#tag;
  }

  setTag(tag: unknown): void {
    this.#tag = tag;
  }

  setOnClickListener(listener: ((view: View) => void) | null): void {
    if (listener !== null) requireFunction('setOnClickListener', listener);
    this.#onClick = listener;
  }

  isClickable(): boolean {
    return this.#onClick !== null;
  }

  /** Calls the click listener, and returns whether there was one. */
  performClick(): boolean {
    const listener = this.#onClick;
    listener?.(this);
    return listener !== null;
  }

  /** The device is always in touch mode, where only text fields and lists take the focus. */
  isFocusableInTouchMode(): boolean {
    return false;
  }

  isFocused(): boolean {
    return this.#focused;
  }

  hasFocus(): boolean {
    return this.findFocus() !== null;
  }

  findFocus(): View | null {
    return this.findViewByPredicate((view) => view.#focused);
  }

  requestFocus(): boolean {
    const taker = this.findViewByPredicate((view) => view.isFocusableInTouchMode() && view.isShown());
    if (!taker) return false;
    this.getRootView().findFocus()?.clearFocus();
    taker.#focused = true;
    this.invalidate();
    return true;
  }

  clearFocus(): void {
    this.#focused = false;
    this.invalidate();
  }

  /** Whether this view and all its ancestors are visible. */
  isShown(): boolean {
    return this.#visibility === View.VISIBLE && (this.getParent()?.isShown() ?? true);
  }

  isSaveEnabled(): boolean {
    return this.#saveEnabled;
  }

  setSaveEnabled(enabled: boolean): void {
    this.#saveEnabled = enabled;
  }

  isSaveFromParentEnabled(): boolean {
    return this.#saveFromParentEnabled;
  }

  setSaveFromParentEnabled(enabled: boolean): void {
    this.#saveFromParentEnabled = enabled;
  }

  /** Saves this view and its children into `container`, each under its id. */
  saveHierarchyState(container: SparseArray<Parcelable>): void {
    this.dispatchSaveInstanceState(container);
  }

  restoreHierarchyState(container: SparseArray<Parcelable>): void {
    this.dispatchRestoreInstanceState(container);
  }

  dispatchSaveInstanceState(container: SparseArray<Parcelable>): void {
    const id = this.getId();
    if (id === null || !this.#saveEnabled) {
      decide('View.savesState', this, { outcome: 'skipped', id, saveEnabled: this.#saveEnabled });
      return;
    }
    const state = this.#callThrough('onSaveInstanceState', () => this.onSaveInstanceState());
    decide('View.savesState', this, { outcome: outcomeOfSaving(state, container.get(id)), id });
    if (state) container.put(id, state);
  }

  dispatchRestoreInstanceState(container: SparseArray<Parcelable>): void {
    const id = this.getId();
    const state = id === null ? null : container.get(id);
    if (state) this.#callThrough('onRestoreInstanceState', () => this.onRestoreInstanceState(state));
  }

  /** Returns what this view needs to come back as it is. An override must call `super`. */
  onSaveInstanceState(): Parcelable | null {
    this.#superCalled = true;
    return AbsSavedState.EMPTY_STATE;
  }

  /** Receives what was saved under this view's id. An override must pass the super state to `super`. */
  onRestoreInstanceState(state: Parcelable | null): void {
    this.#superCalled = true;
    if (!state || state === AbsSavedState.EMPTY_STATE) return;
    if (state instanceof AbsSavedState && currentFacts().viewAcceptsAnySavedState) return;
    throw wrongStateClass(state, this.getId());
  }

  /** @internal */
  snapshot(): ViewSnapshot {
    return { key: this.viewKey, kind: 'plain', className: this.constructor.name, id: this.getId() };
  }

  #callThrough<T>(method: string, body: () => T): T {
    this.#superCalled = false;
    const result = hook(this, 'View', method, body);
    if (!this.#superCalled) throw new IllegalStateException(`Derived class did not call super.${method}()`);
    return result;
  }
}

function outcomeOfSaving(state: Parcelable | null, earlier: Parcelable | null): string {
  if (state && earlier) return 'overwrote';
  return state && state !== AbsSavedState.EMPTY_STATE ? 'saved' : 'empty';
}

function wrongStateClass(state: Parcelable, id: string | null): IllegalArgumentException {
  return new IllegalArgumentException(
    `Wrong state class, expecting View State but received class ${classNameOf(state)} instead. ` +
      'This usually happens when two views of different type have the same id in the same hierarchy. ' +
      `This view's id is id/${id}. Make sure other views do not use the same id.`,
  );
}

javaClass(View, 'android.view.View');
traceCalls(View, 'View', [
  'saveHierarchyState',
  'restoreHierarchyState',
  'dispatchSaveInstanceState',
  'dispatchRestoreInstanceState',
  'performClick',
]);
