import { classNameOf, hook, javaClass } from '../os/java-class.ts';
import { currentThread } from '../os/thread.ts';
import type { Configuration } from '../res/configuration.ts';
import { RunQueue } from './run-queue.ts';
import type { View } from './view.ts';
import type { ViewGroup } from './view-group.ts';

// What a view belongs to. `app/activity.ts` makes this an Activity, so that views need not import it.
// biome-ignore lint/suspicious/noEmptyInterface: it is extended from there
export interface ViewContext {}

/** What a window's views need from the ViewRootImpl above them. */
export interface ViewRoot {
  readonly hasWindowFocus: boolean;
  scheduleTraversals(): void;
  /** Has `view.performLayout()` called in the next traversal. */
  requestLayout(view: ViewNode): void;
}

export interface OnAttachStateChangeListener {
  onViewAttachedToWindow(view: View): void;
  onViewDetachedFromWindow(view: View): void;
}

/** The part of `View` that places it in a tree and a window: id, parent, attachment and posted work. */
export abstract class ViewNode {
  /** @internal Unique among a device's views. */
  readonly viewKey: number = currentThread().kernel.nextSerial('view');
  readonly #context: ViewContext | null;
  #id: string | null = null;
  #parent: ViewGroup | null = null;
  #root: ViewRoot | null = null;
  #layoutRequested = true;
  #runQueue: RunQueue | null = null;
  #attachListeners: readonly OnAttachStateChangeListener[] | null = null;

  /** @internal A view that is made from options has no context of its own, and takes its parent's. */
  constructor(context: ViewContext | null) {
    this.#context = context;
  }

  /** @internal */
  get traceLabel(): string {
    return `${this.constructor.name}(${this.#id ?? 'no id'})`;
  }

  /** The id, or `null` (`View.NO_ID`). A view's state is saved under its id, so one without saves nothing. */
  getId(): string | null {
    return this.#id;
  }

  setId(id: string | null): void {
    this.#id = id;
    this.invalidate();
  }

  getParent(): ViewGroup | null {
    return this.#parent;
  }

  /** The activity whose window it is in, or `null` until it has been added to one. */
  getContext(): ViewContext | null {
    return this.#context ?? this.#parent?.getContext() ?? null;
  }

  getRootView(): View {
    return this.#parent?.getRootView() ?? (this as ViewNode as View);
  }

  /** The first view with this id, depth first, or `null` if there is none. */
  findViewById<T extends View = View>(id: string): T {
    return (id ? this.findViewByPredicate((view) => view.getId() === id) : null) as T;
  }

  /** @internal */
  findViewByPredicate(matches: (view: View) => boolean): View | null {
    const view = this as ViewNode as View;
    return matches(view) ? view : null;
  }

  isAttachedToWindow(): boolean {
    return this.#root !== null;
  }

  /** Asks for the window to be drawn again. */
  invalidate(): void {
    this.#root?.scheduleTraversals();
  }

  /** Asks for `onLayout` in the next frame in which the window is visible. */
  requestLayout(): void {
    this.#layoutRequested = true;
    this.#root?.requestLayout(this);
  }

  isLayoutRequested(): boolean {
    return this.#layoutRequested;
  }

  /** Called before the view is first drawn, and after `requestLayout`. Views have no bounds here, so it gets none. */
  onLayout(): void {}

  /** @internal */
  performLayout(): void {
    this.#layoutRequested = false;
    if (this.#root) this.onLayout();
  }

  /** Runs `action` on the main thread, once the view is in a window. */
  post(action: () => void): boolean {
    return this.postDelayed(action, 0);
  }

  /** As `post`, after a delay. It runs even if the activity has been destroyed meanwhile. */
  postDelayed(action: () => void, delayMillis: number): boolean {
    this.#runQueue ??= new RunQueue();
    this.#runQueue.post(action, delayMillis, this.#root !== null);
    return true;
  }

  removeCallbacks(action: () => void): boolean {
    this.#runQueue?.remove(action);
    return true;
  }

  onAttachedToWindow(): void {}

  onDetachedFromWindow(): void {}

  /** The listener hears just after `onAttachedToWindow` and `onDetachedFromWindow`. */
  addOnAttachStateChangeListener(listener: OnAttachStateChangeListener): void {
    this.#attachListeners = [...(this.#attachListeners ?? []), listener];
  }

  removeOnAttachStateChangeListener(listener: OnAttachStateChangeListener): void {
    this.#attachListeners &&= this.#attachListeners.filter((other) => other !== listener);
  }

  hasWindowFocus(): boolean {
    return this.#root?.hasWindowFocus ?? false;
  }

  onWindowFocusChanged(_hasWindowFocus: boolean): void {}

  /** Called on a view that is still in its window when the configuration changes. */
  onConfigurationChanged(_newConfig: Configuration): void {}

  toString(): string {
    return `${classNameOf(this)}{${this.viewKey.toString(16)}${this.#id ? ` app:id/${this.#id}` : ''}}`;
  }

  /** @internal */
  get viewRoot(): ViewRoot | null {
    return this.#root;
  }

  /** @internal */
  assignParent(parent: ViewGroup | null): void {
    this.#parent = parent;
  }

  /** @internal */
  dispatchAttachedToWindow(root: ViewRoot): void {
    this.#root = root;
    this.#runQueue?.flush();
    if (this.onLayout === ViewNode.prototype.onLayout) this.#layoutRequested = false;
    else this.requestLayout();
    hook(this, 'View', 'onAttachedToWindow', () => this.onAttachedToWindow());
    this.#tellAttachListeners('onViewAttachedToWindow');
  }

  /** @internal */
  dispatchDetachedFromWindow(): void {
    if (!this.#root) return;
    hook(this, 'View', 'onDetachedFromWindow', () => this.onDetachedFromWindow());
    this.#tellAttachListeners('onViewDetachedFromWindow');
    this.#root = null;
  }

  #tellAttachListeners(method: keyof OnAttachStateChangeListener): void {
    for (const listener of this.#attachListeners ?? []) listener[method](this as ViewNode as View);
  }

  /** @internal */
  dispatchWindowFocusChanged(hasFocus: boolean): void {
    hook(this, 'View', 'onWindowFocusChanged', () => this.onWindowFocusChanged(hasFocus));
  }

  /** @internal */
  dispatchConfigurationChanged(newConfig: Configuration): void {
    hook(this, 'View', 'onConfigurationChanged', () => this.onConfigurationChanged(newConfig));
  }
}

javaClass(ViewNode, 'android.view.View');
