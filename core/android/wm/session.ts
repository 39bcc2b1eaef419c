import type {
  IWindow,
  IWindowSession,
  LayoutParams,
  Surface,
  WindowAttributes,
  WindowHandle,
} from '../ipc/window-session.ts';
import type { OsProcess } from '../os/thread.ts';
import { touch, traceCalls } from '../os/tracing.ts';
import type { Configuration } from '../res/configuration.ts';
import type { WindowManagerService } from './window-manager-service.ts';
import { WindowState } from './window-state.ts';

/** The window manager's end of the calls that apps make about their windows. */
export class Session implements IWindowSession {
  private readonly wm: WindowManagerService;
  private readonly windows = new Map<WindowHandle, WindowState>();

  constructor(wm: WindowManagerService) {
    this.wm = wm;
  }

  addToDisplay(params: LayoutParams, owner: OsProcess, client: IWindow): WindowHandle | null {
    const appToken = params.token && this.wm.display.findToken(params.token);
    if (appToken === undefined) return null;
    const window = new WindowState(params, appToken, owner, client);
    this.windows.set(window.handle, window);
    // A dialog shown in onCreate is added before its activity's window, yet belongs above it.
    if (!appToken) this.wm.display.systemWindows.push(window);
    else if (params.type === 'dialog') appToken.windows.push(window);
    else appToken.windows.unshift(window);
    touch('display');
    this.wm.focus.update();
    return window.handle;
  }

  relayout(
    handle: WindowHandle,
    attributes: WindowAttributes,
  ): { surface: Surface; config: Configuration } | null {
    const window = this.windows.get(handle);
    if (!window || window.appToken?.visibleRequested === false || this.wm.keyguard.isHidden(window))
      return null;
    window.attributes = attributes;
    const config = window.takeConfiguration(this.wm.display.config);
    if (!window.hasSurface) {
      window.drawState = 'DRAW_PENDING';
      this.wm.cover.awaitWindow(window);
      this.wm.focus.update();
    }
    return { surface: window, config };
  }

  finishDrawing(handle: WindowHandle): void {
    const window = this.windows.get(handle);
    if (window?.drawState === 'DRAW_PENDING') this.finishDrawingWindow(window);
  }

  finishDrawingWindow(window: WindowState): void {
    window.drawState = 'COMMIT_DRAW_PENDING';
    this.wm.placer.requestTraversal();
  }

  remove(handle: WindowHandle): void {
    const window = this.windows.get(handle);
    if (!window) return;
    this.windows.delete(handle);
    if (window.appToken)
      window.appToken.windows = window.appToken.windows.filter((other) => other !== window);
    touch('display');
    if (window === this.wm.focus.current) this.wm.focus.update();
    this.wm.animator.scheduleAnimation();
    this.wm.placer.requestTraversal();
  }

  removeWhere(matches: (window: WindowState) => boolean): void {
    for (const window of [...this.windows.values()]) {
      if (matches(window)) this.remove(window.handle);
    }
  }
}

traceCalls(Session, 'Session', ['finishDrawingWindow']);
