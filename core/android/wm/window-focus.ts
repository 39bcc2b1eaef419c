import { touch } from '../os/tracing.ts';
import type { AppWindowToken } from './app-window-token.ts';
import type { WindowManagerService } from './window-manager-service.ts';
import type { WindowState } from './window-state.ts';

/** Chooses the one window that gets keys. The news travels apart from the lifecycle, so the two can race. */
export class WindowFocus {
  current: WindowState | null = null;
  private focusedApp: AppWindowToken | null = null;
  /** The windows that were last told that they have the focus. */
  private holders: WindowState[] = [];
  private readonly wm: WindowManagerService;

  constructor(wm: WindowManagerService) {
    this.wm = wm;
  }

  /** The top activity of the task that the user is in. */
  setFocusedApp(token: AppWindowToken | null): void {
    this.focusedApp = token;
    this.update();
  }

  /** Called when windows come, go or draw. */
  update(): void {
    const before = this.current;
    this.current = this.findFocusedWindow();
    if (this.current !== before) touch('display');
    const { handler } = this.wm;
    if (this.gaining === null && this.losing.length === 0) return;
    if (!handler.has('WindowManager.REPORT_FOCUS_CHANGE'))
      handler.send('WindowManager.REPORT_FOCUS_CHANGE', () => this.reportFocusChange());
  }

  /** The top window that takes keys. Nothing beneath the focused app may have them while it has no window. */
  private findFocusedWindow(): WindowState | null {
    const { display, keyguard } = this.wm;
    if (keyguard.showing) return keyguard.window ?? null;
    for (const token of display.tokens) {
      const window = token.focusable && token.visibleRequested ? token.windows.at(-1) : undefined;
      if (window || token === this.focusedApp) return window ?? null;
    }
    return null;
  }

  private get gaining(): WindowState | null {
    const { current } = this;
    if (!current || this.holders.includes(current)) return null;
    return current.isDrawn || !this.wm.facts.focusWaitsForFirstFrame ? current : null;
  }

  /** Where a window gains the focus before it has drawn, the old one keeps its own until then. */
  private get losing(): WindowState[] {
    const { current } = this;
    if (current && !current.isDrawn && !this.wm.facts.focusWaitsForFirstFrame) return [];
    return this.holders.filter((window) => window !== current);
  }

  private reportFocusChange(): void {
    const { gaining, losing } = this;
    const { windows } = this.wm.display;
    const reports = [...losing, ...(gaining ? [gaining] : [])];
    if (!this.wm.facts.focusWaitsForFirstFrame) reports.reverse();
    this.holders = [...this.holders, ...reports].filter((window) => !losing.includes(window));
    for (const window of reports) {
      if (windows.includes(window)) window.client.windowFocusChanged(window.handle, window === gaining);
    }
  }
}
