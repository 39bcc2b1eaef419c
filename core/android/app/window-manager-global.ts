import type { ActivityToken } from '../ipc/application-thread.ts';
import { classNameOf } from '../os/java-class.ts';
import { Log } from '../os/log.ts';
import { IllegalArgumentException } from '../os/throwable.ts';
import type { View } from '../view/view.ts';
import type { ActivityThread } from './activity-thread.ts';
import { WindowLeaked } from './exceptions.ts';
import { ViewRootImpl, type WindowParams } from './view-root-impl.ts';

/** Every window of one process. */
export class WindowManagerGlobal {
  roots: readonly ViewRootImpl[] = [];
  private readonly thread: ActivityThread;

  constructor(thread: ActivityThread) {
    this.thread = thread;
  }

  addView(view: View | null, params: WindowParams): void {
    const root = new ViewRootImpl(this.thread, view, params);
    root.setView();
    this.roots = [...this.roots, root];
  }

  removeView(view: View): void {
    const root = this.roots.find((candidate) => candidate.view === view);
    if (!root) {
      const which = this.thread.facts.detachedViewErrorNamesView ? `View=${classNameOf(view)}` : 'View';
      throw new IllegalArgumentException(`${which} not attached to window manager`);
    }
    this.remove(root);
  }

  /** Removes the windows that a destroyed activity left open, and reports each. */
  closeAll(token: ActivityToken, who: string): void {
    for (const root of this.roots) {
      if (root.params.token !== token) continue;
      const view = root.view && classNameOf(root.view);
      const leak = new WindowLeaked(
        `Activity ${who} has leaked window ${view} that was originally added here`,
      );
      Log.e('WindowManager', String(leak));
      this.remove(root);
    }
  }

  private remove(root: ViewRootImpl): void {
    this.roots = this.roots.filter((other) => other !== root);
    root.die();
  }
}
