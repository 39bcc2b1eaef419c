import type { Labelled } from '../../trace/events.ts';
import { FRAME } from '../ipc/transitions.ts';
import {
  type IWindow,
  type LayoutParams,
  ROTATION_ANIMATIONS,
  type Surface,
  type WindowAttributes,
  type WindowHandle,
} from '../ipc/window-session.ts';
import { oneWayProxy } from '../os/binder.ts';
import { onBackgroundThread } from '../os/thread.ts';
import { traceCalls } from '../os/tracing.ts';
import { Configuration } from '../res/configuration.ts';
import type { View, ViewRoot } from '../view/view.ts';
import type { ViewNode } from '../view/view-node.ts';
import { LayoutParams as Attributes } from '../view/window-layout-params.ts';
import type { ActivityThread } from './activity-thread.ts';
import { BadTokenException, CalledFromWrongThreadException } from './exceptions.ts';

export interface WindowParams extends LayoutParams {
  /** What Back does while this window is on top. */
  readonly onBackPressed?: () => void;
  /** The app's own object, which it may change later. */
  readonly attributes?: Attributes;
}

/** The app's end of one window: it hears from the window manager, and lays out and draws the views. */
export class ViewRootImpl implements ViewRoot, IWindow {
  readonly traceLabel: string;
  readonly params: WindowParams;
  /** The system bars have no views of their own here. */
  readonly view: View | null;
  /** `null` once the window is removed. */
  handle: WindowHandle | null = null;
  hasWindowFocus = false;
  private upcomingFocus = false;
  /** No traversal has run, so the views are not attached yet. */
  private first = true;
  private readonly thread: ActivityThread;
  private surface: Surface | null = null;
  private lastConfiguration: Configuration | null = null;
  private readonly awaitingLayout = new Set<ViewNode>();
  private attributes: WindowAttributes = { fullscreen: false, rotationAnimation: 'rotate' };
  private visible = true;
  private needsRelayout = true;
  private reportNextDraw = true;
  private traversalScheduled = false;

  constructor(thread: ActivityThread, view: View | null, params: WindowParams) {
    this.thread = thread;
    this.view = view;
    this.params = params;
    this.traceLabel = params.title;
  }

  setView(): void {
    const { session, process } = this.thread;
    const { type, title, token } = this.params;
    const client = oneWayProxy<IWindow>(process, 'IWindow', this);
    this.handle = session.addToDisplay({ type, title, token, traceLabel: title }, process, client);
    if (!this.handle) {
      throw new BadTokenException(
        `Unable to add window -- token android.os.BinderProxy@${token?.id} is not valid; is your activity running?`,
      );
    }
    this.scheduleTraversals();
  }

  resized(_window: Labelled, config: Configuration, reportDraw: boolean): void {
    this.post('ViewRootHandler.MSG_RESIZED', () => {
      this.updateConfiguration(config);
      this.needsRelayout = true;
      this.reportNextDraw ||= reportDraw;
      this.scheduleTraversals();
    });
  }

  dispatchAppVisibility(_window: Labelled, visible: boolean): void {
    this.post('ViewRootHandler.MSG_DISPATCH_APP_VISIBILITY', () => {
      this.visible = visible;
      this.needsRelayout = this.reportNextDraw = true;
      this.scheduleTraversals();
    });
  }

  windowFocusChanged(_window: Labelled, hasFocus: boolean): void {
    this.post('ViewRootHandler.MSG_WINDOW_FOCUS_CHANGED', () => {
      this.upcomingFocus = hasFocus;
      if (!this.first) this.handleWindowFocusChanged();
    });
  }

  /** Drawing waits for the next frame, however many changes ask for it. */
  scheduleTraversals(): void {
    if (onBackgroundThread()) throw new CalledFromWrongThreadException();
    if (this.traversalScheduled || !this.visible) return;
    this.traversalScheduled = true;
    this.post('Choreographer.doFrame', () => this.performTraversals(), FRAME);
  }

  requestLayout(view: ViewNode): void {
    this.awaitingLayout.add(view);
    this.scheduleTraversals();
  }

  /** The first one attaches the views. News of the focus waits until it is over. */
  performTraversals(): void {
    const { first } = this;
    this.first = false;
    if (first) this.view?.dispatchAttachedToWindow(this);
    this.traversalScheduled = false;
    this.layOutAndDraw();
    if (first) this.handleWindowFocusChanged();
  }

  die(): void {
    if (!this.handle) return;
    this.view?.dispatchDetachedFromWindow();
    this.thread.session.remove(this.handle);
    this.handle = null;
  }

  private handleWindowFocusChanged(): void {
    if (!this.handle || this.hasWindowFocus === this.upcomingFocus) return;
    this.hasWindowFocus = this.upcomingFocus;
    this.view?.dispatchWindowFocusChanged(this.hasWindowFocus);
  }

  private layOutAndDraw(): void {
    const { session } = this.thread;
    if (!this.handle) return;
    if (this.takeAttributes() || this.needsRelayout) {
      const layout = session.relayout(this.handle, this.attributes);
      this.needsRelayout = false;
      this.surface = layout?.surface ?? null;
      if (layout) this.updateConfiguration(layout.config);
    }
    if (!this.surface) return;
    this.performLayout();
    this.surface.post(this.view?.snapshot() ?? null);
    if (this.reportNextDraw) session.finishDrawing(this.handle);
    this.reportNextDraw = false;
  }

  /** Returns whether the app has changed them. */
  private takeAttributes(): boolean {
    const { flags = 0, rotationAnimation: animation = 0 } = this.params.attributes ?? {};
    const fullscreen = (flags & Attributes.FLAG_FULLSCREEN) !== 0;
    const rotationAnimation = ROTATION_ANIMATIONS[animation] ?? 'rotate';
    const changed =
      fullscreen !== this.attributes.fullscreen || rotationAnimation !== this.attributes.rotationAnimation;
    if (changed) this.attributes = { fullscreen, rotationAnimation };
    return changed;
  }

  private performLayout(): void {
    const views = [...this.awaitingLayout];
    this.awaitingLayout.clear();
    for (const view of views) view.performLayout();
  }

  /** Views hear of a change only here, and only if they are still attached. */
  private updateConfiguration(config: Configuration): void {
    const last = this.lastConfiguration;
    this.lastConfiguration = config;
    if (last && last.diffPublicOnly(config) !== 0)
      this.view?.dispatchConfigurationChanged(new Configuration(config));
  }

  private post(topic: string, run: () => void, delay = 0): void {
    this.thread.handler.send(topic, () => this.handle && run(), { delay, about: this });
  }
}

traceCalls(ViewRootImpl, 'ViewRootImpl', ['setView', 'performTraversals', 'die']);
