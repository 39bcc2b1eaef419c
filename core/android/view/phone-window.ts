import type { ViewSnapshot } from '../../trace/snapshot.ts';
import { Bundle, type Parcelable } from '../os/bundle.ts';
import { javaClass } from '../os/java-class.ts';
import { Log } from '../os/log.ts';
import { SparseArray } from '../os/sparse-array.ts';
import { currentFacts } from '../os/thread.ts';
import { traceCalls } from '../os/tracing.ts';
import { FrameLayout } from './layouts.ts';
import type { View, ViewRoot } from './view.ts';
import type { ViewContext } from './view-node.ts';
import { LayoutParams } from './window-layout-params.ts';

/** `android.R.id.content`: the container that holds what `setContentView` was given. */
export const CONTENT_ID = 'android:id/content';

const VIEWS_TAG = 'android:views';
const FOCUSED_ID_TAG = 'android:focusedViewId';

/** `Window.Callback`: what the activity or dialog that owns a window hears of it. */
export interface WindowCallback {
  onAttachedToWindow(): void;
  onDetachedFromWindow(): void;
  onWindowFocusChanged(hasFocus: boolean): void;
}

class DecorView extends FrameLayout {
  readonly #context: ViewContext;
  readonly #callback: WindowCallback;

  constructor(context: ViewContext, content: View, callback: WindowCallback) {
    super({ children: [content] });
    this.#context = context;
    this.#callback = callback;
  }

  override onAttachedToWindow(): void {
    this.#callback.onAttachedToWindow();
  }

  override onDetachedFromWindow(): void {
    this.#callback.onDetachedFromWindow();
  }

  override onWindowFocusChanged(hasFocus: boolean): void {
    this.#callback.onWindowFocusChanged(hasFocus);
  }

  override getContext(): ViewContext {
    return this.#context;
  }

  override snapshot(): ViewSnapshot {
    const drawn = {
      ...super.snapshot(),
      night: this.#context.getResources().getConfiguration().isNightModeActive(),
    };
    return this.isShown() ? drawn : { ...drawn, children: [] };
  }

  override dispatchAttachedToWindow(root: ViewRoot): void {
    super.dispatchAttachedToWindow(root);
    if (currentFacts().assignsInitialFocus && !this.hasFocus()) this.requestFocus();
  }
}

/** The window of an activity or a dialog: a decor view around the content. */
export class PhoneWindow {
  readonly #contentParent = new FrameLayout({ id: CONTENT_ID });
  readonly #decor: DecorView;
  readonly #attributes = new LayoutParams();

  /** @internal */
  constructor(context: ViewContext, callback: WindowCallback) {
    this.#decor = new DecorView(context, this.#contentParent, callback);
  }

  getDecorView(): View {
    return this.#decor;
  }

  /** Change what it returns, and pass that to `setAttributes`. */
  getAttributes(): LayoutParams {
    return this.#attributes;
  }

  setAttributes(attributes: LayoutParams): void {
    Object.assign(this.#attributes, attributes);
    this.#decor.requestLayout();
  }

  /** Sets the `WindowManager.LayoutParams.FLAG_*` bits of `mask` as they are in `flags`. */
  setFlags(flags: number, mask: number): void {
    this.#attributes.flags = (this.#attributes.flags & ~mask) | (flags & mask);
    this.setAttributes(this.#attributes);
  }

  addFlags(flags: number): void {
    this.setFlags(flags, flags);
  }

  clearFlags(flags: number): void {
    this.setFlags(0, flags);
  }

  setContentView(view: View): void {
    this.#contentParent.removeAllViews();
    this.#contentParent.addView(view);
  }

  addContentView(view: View): void {
    this.#contentParent.addView(view);
  }

  findViewById<T extends View = View>(id: string): T {
    return this.#decor.findViewById<T>(id);
  }

  getCurrentFocus(): View | null {
    return this.#decor.findFocus();
  }

  /** Every view's state in one map keyed by id, and the id of the focused view. */
  saveHierarchyState(): Bundle {
    const outState = new Bundle();
    const states = new SparseArray<Parcelable>();
    this.#contentParent.saveHierarchyState(states);
    outState.putSparseParcelableArray(VIEWS_TAG, states);

    const focusedId = this.#contentParent.findFocus()?.getId();
    if (focusedId) outState.putString(FOCUSED_ID_TAG, focusedId);
    return outState;
  }

  restoreHierarchyState(savedState: Bundle): void {
    const states = savedState.getSparseParcelableArray(VIEWS_TAG);
    if (states) this.#contentParent.restoreHierarchyState(states);

    const focusedId = savedState.getString(FOCUSED_ID_TAG);
    if (focusedId === null) return;
    const needsFocus: View | null = this.#contentParent.findViewById(focusedId);
    if (needsFocus) needsFocus.requestFocus();
    else
      Log.w(
        'PhoneWindow',
        `Previously focused view reported id ${focusedId} during save, but can't be found during restore.`,
      );
  }
}

javaClass(DecorView, 'com.android.internal.policy.DecorView');
javaClass(PhoneWindow, 'com.android.internal.policy.PhoneWindow');
traceCalls(PhoneWindow, 'PhoneWindow', ['saveHierarchyState', 'restoreHierarchyState']);
