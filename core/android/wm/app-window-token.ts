import type { ActivityToken } from '../ipc/application-thread.ts';
import type { ActivityEntry } from '../ipc/package.ts';
import type { ScreenOrientation } from '../res/screen-orientation.ts';
import type { WindowState } from './window-state.ts';

/** The window manager's side of an activity record: its windows and the orientation it asks for. */
export class AppWindowToken {
  readonly token: ActivityToken;
  readonly entry: ActivityEntry;
  readonly traceLabel: string;
  /** Bottom first. */
  windows: WindowState[] = [];
  requestedOrientation: ScreenOrientation;
  visibleRequested = false;
  /** Whether its windows may get keys. */
  focusable = true;
  /** The frozen screen is waiting for this activity's new window. */
  freezingScreen = false;
  /** Relaunches that the app has not yet reported as done. */
  pendingRelaunches = 0;
  /** The activity manager has been told that it is on screen. */
  reportedVisible = false;

  constructor(token: ActivityToken, entry: ActivityEntry) {
    this.token = token;
    this.entry = entry;
    this.traceLabel = token.traceLabel;
    this.requestedOrientation = entry.screenOrientation;
  }

  get allDrawn(): boolean {
    const current = this.windows.filter((window) => !window.appFreezing);
    return this.pendingRelaunches === 0 && current.length > 0 && current.every((window) => window.isDrawn);
  }
}
