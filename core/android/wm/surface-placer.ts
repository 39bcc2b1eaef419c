import { Log } from '../os/log.ts';
import { decide, traceCalls } from '../os/tracing.ts';
import type { WindowManagerService } from './window-manager-service.ts';
import type { WindowState } from './window-state.ts';

const MOST_PASSES = 6;

/** The layout pass. It places windows and asks them to draw; it draws nothing itself. */
export class SurfacePlacer {
  private readonly wm: WindowManagerService;

  constructor(wm: WindowManagerService) {
    this.wm = wm;
  }

  requestTraversal(): void {
    if (this.wm.handler.has('WindowManager.DO_TRAVERSAL')) return;
    this.wm.handler.send('WindowManager.DO_TRAVERSAL', () => this.performSurfacePlacement());
  }

  /** One pass can call for another, so the loop is bounded. */
  performSurfacePlacement(): void {
    if (this.wm.display.waitingForConfig) {
      decide('layout-held', null, { outcome: 'held', waitingForConfig: true });
      return;
    }
    let passes = 0;
    let again = true;
    while (again && passes++ < MOST_PASSES) again = this.layOutOnce();
    if (again) Log.e('WindowManager', 'Performed 6 layouts in a row. Skipping');
    this.wm.handler.remove('WindowManager.DO_TRAVERSAL');
    this.wm.cover.revealIfReady();
  }

  /** Returns whether it changed something that calls for another pass. */
  layOutOnce(): boolean {
    for (const window of this.wm.display.windows) {
      if (!window.isShowing) continue;
      if (window.drawState === 'COMMIT_DRAW_PENDING') this.commitFinishDrawing(window);
      if (window.orientationChanging || this.isStale(window)) this.updateResizingWindows(window);
    }
    this.wm.keyguard.layOutWhileHidden();
    return this.showDrawnApps();
  }

  /** A window whose size or configuration changed must draw again; one that has done so is let go. */
  updateResizingWindows(window: WindowState): void {
    if (this.isStale(window)) {
      this.wm.cover.awaitWindow(window);
      if (window.orientationChanging) window.drawState = 'DRAW_PENDING';
      this.reportResized(window);
    } else if (window.isDrawn) {
      window.orientationChanging = false;
      this.wm.animator.scheduleAnimation();
    }
  }

  reportResized(window: WindowState): void {
    const config = window.takeConfiguration(this.wm.display.config);
    window.client.resized(window.handle, config, window.drawState === 'DRAW_PENDING');
  }

  private isStale(window: WindowState): boolean {
    return !(window.appToken?.configuration ?? this.wm.display.config).isSameUpdate(window.config);
  }

  private commitFinishDrawing(window: WindowState): void {
    window.drawState = 'HAS_DRAWN';
    if (window === this.wm.focus.current) this.wm.focus.update();
    this.wm.animator.scheduleAnimation();
  }

  /** What is being left stays on screen until what replaces it has drawn. */
  private showDrawnApps(): boolean {
    const { tokens } = this.wm.display;
    for (const token of tokens) {
      if (token.reportedVisible || !token.visibleRequested || !token.allDrawn) continue;
      token.reportedVisible = true;
      this.wm.listener.onWindowsVisible();
    }
    if (tokens.some((token) => token.visibleRequested && !token.reportedVisible)) return false;

    const onScreen = this.wm.display.windows.filter((window) => window.hasSurface && !window.isShowing);
    for (const window of onScreen) window.drawState = 'NO_SURFACE';
    this.wm.onAppsShown();
    return onScreen.length > 0;
  }
}

traceCalls(SurfacePlacer, 'SurfacePlacer', [
  'performSurfacePlacement',
  'layOutOnce',
  'updateResizingWindows',
  'reportResized',
]);
