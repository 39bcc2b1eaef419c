import { ScenarioError } from '../../common/errors.ts';
import { quote } from '../../common/suggest.ts';
import type { ViewSnapshot } from '../../trace/snapshot.ts';
import type { Parcelable } from '../os/bundle.ts';
import { javaClass } from '../os/java-class.ts';
import type { SparseArray } from '../os/sparse-array.ts';
import { currentFacts } from '../os/thread.ts';
import { IllegalStateException } from '../os/throwable.ts';
import { traceCalls } from '../os/tracing.ts';
import type { Configuration } from '../res/configuration.ts';
import { messages } from './messages.ts';
import { type OptionTypes, optionsOf } from './options.ts';
import { View, type ViewOptions, type ViewRoot } from './view.ts';

export interface ViewGroupOptions extends ViewOptions {
  children?: readonly View[];
}

/** A view that holds other views. */
export class ViewGroup extends View {
  /** @internal */
  static override readonly optionTypes: OptionTypes = { ...View.optionTypes, children: 'array' };

  #children: View[] = [];

  constructor(options: ViewGroupOptions = {}) {
    super(options);
    for (const child of optionsOf(options).children ?? []) this.addView(child);
  }

  getChildCount(): number {
    return this.#children.length;
  }

  getChildAt<T extends View = View>(index: number): T {
    return (this.#children[index] ?? null) as T;
  }

  indexOfChild(child: View): number {
    return this.#children.indexOf(child);
  }

  addView(child: View, index = -1): void {
    if (!(child instanceof View)) throw new ScenarioError(messages.notView(quote(child)));
    if (child.getParent() || child === this.getRootView()) {
      throw new IllegalStateException(
        "The specified child already has a parent. You must call removeView() on the child's parent first.",
      );
    }
    if (child.hasFocus()) this.getRootView().findFocus()?.clearFocus();
    this.#children.splice(index >= 0 ? index : this.#children.length, 0, child);
    child.assignParent(this);
    if (this.viewRoot) child.dispatchAttachedToWindow(this.viewRoot);
    this.requestLayout();
  }

  removeView(child: View): void {
    if (!this.#children.includes(child)) return;
    child.findFocus()?.clearFocus();
    if (this.viewRoot) child.dispatchDetachedFromWindow();
    this.#children = this.#children.filter((other) => other !== child);
    child.assignParent(null);
    this.requestLayout();
  }

  removeViewAt(index: number): void {
    this.removeView(this.#children[index]);
  }

  removeAllViews(): void {
    for (const child of this.#children) this.removeView(child);
  }

  /** Saves this view and then its children, all into the one container. */
  override dispatchSaveInstanceState(container: SparseArray<Parcelable>): void {
    super.dispatchSaveInstanceState(container);
    for (const child of this.#childrenThatSave()) child.dispatchSaveInstanceState(container);
  }

  override dispatchRestoreInstanceState(container: SparseArray<Parcelable>): void {
    super.dispatchRestoreInstanceState(container);
    for (const child of this.#childrenThatSave()) child.dispatchRestoreInstanceState(container);
  }

  /** Saves this view without its children. Call it from an override of `dispatchSaveInstanceState`. */
  dispatchFreezeSelfOnly(container: SparseArray<Parcelable>): void {
    super.dispatchSaveInstanceState(container);
  }

  /** Restores this view without its children. Call it from an override of `dispatchRestoreInstanceState`. */
  dispatchThawSelfOnly(container: SparseArray<Parcelable>): void {
    super.dispatchRestoreInstanceState(container);
  }

  /** @internal */
  override findViewByPredicate(matches: (view: View) => boolean): View | null {
    if (matches(this)) return this;
    for (const child of this.#children) {
      const found = child.findViewByPredicate(matches);
      if (found) return found;
    }
    return null;
  }

  /** @internal */
  override dispatchAttachedToWindow(root: ViewRoot): void {
    const children = [...this.#children];
    super.dispatchAttachedToWindow(root);
    for (const child of children) child.dispatchAttachedToWindow(root);
  }

  /** @internal */
  override dispatchDetachedFromWindow(): void {
    for (const child of this.#children) child.dispatchDetachedFromWindow();
    super.dispatchDetachedFromWindow();
  }

  /** @internal */
  override dispatchWindowFocusChanged(hasFocus: boolean): void {
    super.dispatchWindowFocusChanged(hasFocus);
    for (const child of this.#children) child.dispatchWindowFocusChanged(hasFocus);
  }

  /** @internal */
  override dispatchConfigurationChanged(newConfig: Configuration): void {
    super.dispatchConfigurationChanged(newConfig);
    for (const child of this.#children) child.dispatchConfigurationChanged(newConfig);
  }

  /** @internal */
  override snapshot(): ViewSnapshot {
    const shown = this.#children.filter((child) => child.getVisibility() === View.VISIBLE);
    return { ...super.snapshot(), kind: 'group', children: shown.map((child) => child.snapshot()) };
  }

  #childrenThatSave(): View[] {
    if (!currentFacts().hasSaveFromParentEnabled) return this.#children;
    return this.#children.filter((child) => child.isSaveFromParentEnabled());
  }
}

javaClass(ViewGroup, 'android.view.ViewGroup');
traceCalls(ViewGroup, 'ViewGroup', ['dispatchSaveInstanceState', 'dispatchRestoreInstanceState']);
