import { FRAME } from '../ipc/transitions.ts';
import { decide, traceCalls } from '../os/tracing.ts';
import type { WindowManagerService } from './window-manager-service.ts';
import type { WindowState } from './window-state.ts';

/** Once a frame while the screen is frozen, checks whether the windows have caught up. */
export class WindowAnimator {
  /** `mOrientationChangeComplete`. */
  orientationChangeComplete = true;
  /** The last window to be found undrawn, which the log blames for the freeze. */
  lastWindowFreezeSource: WindowState | null = null;
  private readonly wm: WindowManagerService;

  constructor(wm: WindowManagerService) {
    this.wm = wm;
  }

  scheduleAnimation(): void {
    const { cover, handler } = this.wm;
    if (cover.current?.style !== 'freeze' || !cover.held || handler.has('WindowAnimator.frame')) return;
    handler.send('WindowAnimator.frame', () => this.animate(), { delay: FRAME });
  }

  /** Each frame assumes that the turn is complete, and any window that has not drawn withdraws that. */
  animate(): void {
    const { windows, tokens } = this.wm.display;
    this.orientationChangeComplete = true;
    for (const window of windows) {
      if (window.orientationChanging) this.prepareSurface(window);
    }
    const undrawn = windows.filter((window) => window.orientationChanging);
    decide('orientation-change-complete', null, {
      outcome: this.orientationChangeComplete ? 'complete' : 'wait',
      waitingFor: undrawn.map(({ traceLabel }) => traceLabel).join(', '),
    });

    for (const token of tokens) {
      if (token.freezingScreen && token.allDrawn) this.wm.stopAppFreezingScreen(token);
    }
    if (this.orientationChangeComplete) this.wm.placer.requestTraversal();
  }

  prepareSurface(window: WindowState): void {
    if (window.isDrawn) {
      window.orientationChanging = false;
    } else {
      this.orientationChangeComplete = false;
      this.lastWindowFreezeSource = window;
    }
  }
}

traceCalls(WindowAnimator, 'WindowAnimator', ['animate', 'prepareSurface']);
