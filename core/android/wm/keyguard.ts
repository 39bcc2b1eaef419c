import type { IKeyguardService } from '../ipc/window-session.ts';
import { decide } from '../os/tracing.ts';
import type { ScreenOrientation } from '../res/screen-orientation.ts';
import type { WindowManagerService } from './window-manager-service.ts';
import type { WindowState } from './window-state.ts';

/** The lock screen's window, which lies over every app's and is asked for its orientation before them. */
export class Keyguard {
  service: IKeyguardService | null = null;
  showing = false;
  /** `mConfigHasChanged`: once true, it stays so until the window is given a configuration. */
  private configHasChanged = false;
  private readonly wm: WindowManagerService;

  constructor(wm: WindowManagerService) {
    this.wm = wm;
  }

  get window(): WindowState | undefined {
    return this.wm.display.systemWindows.find(({ params }) => params.type === 'keyguard');
  }

  /** It turns with the device only on a large screen. */
  getOrientation(): ScreenOrientation {
    const outcome = this.wm.display.isLargeScreen ? 'user' : 'nosensor';
    decide('keyguard-orientation', null, { outcome });
    return outcome;
  }

  setShowing(showing: boolean): void {
    if (showing === this.showing) return;
    this.showing = showing;
    const { window } = this;
    if (window && !showing) {
      window.drawState = 'NO_SURFACE';
      window.orientationChanging = false;
    }
    if (window) window.client.dispatchAppVisibility(window.handle, showing);
    else if (showing) this.service?.showKeyguard();
    this.wm.focus.update();
    this.wm.animator.scheduleAnimation();
    this.wm.placer.requestTraversal();
  }

  /** Other hidden windows are left out of layout. This one is kept up to date, so that it can show at once. */
  layOutWhileHidden(): void {
    const window = this.showing ? undefined : this.window;
    if (!window?.config || !this.wm.facts.keyguardRemembersChange) return;
    this.configHasChanged ||= window.config.diff(this.wm.display.config) !== 0;
    if (!this.configHasChanged) return;
    decide('keyguard-config', window, { outcome: 'resize', configHasChanged: true });
    this.wm.placer.reportResized(window);
    this.configHasChanged = false;
  }

  /** Its window may have no surface until it is next shown. */
  isHidden(window: WindowState): boolean {
    return window.params.type === 'keyguard' && !this.showing;
  }
}
