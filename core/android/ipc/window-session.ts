import type { Labelled } from '../../trace/events.ts';
import type { RotationAnimation, ViewSnapshot, WindowType } from '../../trace/snapshot.ts';
import type { OsProcess } from '../os/thread.ts';
import type { Configuration } from '../res/configuration.ts';
import type { ActivityToken } from './application-thread.ts';

/** In the order of their `ROTATION_ANIMATION_*` numbers. */
export const ROTATION_ANIMATIONS: readonly RotationAnimation[] = [
  'rotate',
  'crossfade',
  'jumpcut',
  'seamless',
];

export interface LayoutParams {
  readonly type: WindowType;
  readonly title: string;
  /** The activity that the window belongs to. The system bars have none. */
  readonly token: ActivityToken | null;
}

/** What an app may change about a window at any time. */
export interface WindowAttributes {
  /** `FLAG_FULLSCREEN`: it hides the status bar. */
  readonly fullscreen: boolean;
  readonly rotationAnimation: RotationAnimation;
}

/** The window manager's one-way calls into a window's process. */
export interface IWindow {
  resized(window: Labelled, config: Configuration, reportDraw: boolean): void;
  dispatchAppVisibility(window: Labelled, visible: boolean): void;
  windowFocusChanged(window: Labelled, hasFocus: boolean): void;
}

/** The window manager's one-way call into the system UI, the first time that the lock screen is needed. */
export interface IKeyguardService {
  showKeyguard(): void;
}

/** An app draws straight into its surface; no call to the system is needed. */
export interface Surface {
  post(content: ViewSnapshot | null): void;
}

export interface WindowHandle extends Labelled {
  readonly id: number;
}

export interface IWindowSession {
  /** Returns `null` if the token names no activity that the system knows. */
  addToDisplay(params: LayoutParams & Labelled, owner: OsProcess, client: IWindow): WindowHandle | null;
  /** Gives a visible window its surface and the configuration to draw for. */
  relayout(
    window: WindowHandle,
    attributes: WindowAttributes,
  ): { surface: Surface; config: Configuration } | null;
  finishDrawing(window: WindowHandle): void;
  remove(window: WindowHandle): void;
}
