import type { DisplaySnapshot, Divider, Picture } from '../../trace/snapshot.ts';
import type { ActivityToken } from '../ipc/application-thread.ts';
import { touch, traceCalls } from '../os/tracing.ts';
import type { Panel, Rotation } from '../platform/models.ts';
import type { Configuration } from '../res/configuration.ts';
import { stableFrame } from '../res/screen-configuration.ts';
import type { AppWindowToken } from './app-window-token.ts';
import { dividerAt, leastDivider, MIN_TASK_DP, splitLayout, splitsSideBySide } from './task-bounds.ts';
import type { WindowManagerService } from './window-manager-service.ts';
import type { WindowState } from './window-state.ts';

const LARGE_SCREEN_DP = 600;

/** The one display: its panel, its rotation, and the windows on it. */
export class DisplayContent {
  panel: Panel;
  folded: boolean;
  screenOn = true;
  rotation: Rotation = 0;
  /** The latest configuration that the activity manager has announced. */
  config: Configuration;
  /** Top first, in the order of the activity stack. */
  tokens: AppWindowToken[] = [];
  systemWindows: WindowState[] = [];
  /** `wm set-ignore-orientation-request`, or `null` while the device's default holds. */
  ignoreOrientationSetting: boolean | null = null;
  #waitingForConfig = false;
  private readonly wm: WindowManagerService;

  constructor(wm: WindowManagerService, panel: Panel, folded: boolean, config: Configuration) {
    this.wm = wm;
    this.panel = panel;
    this.folded = folded;
    this.config = config;
  }

  /** `mWaitingForConfig`: layout is held back, as it would only have to be done again. */
  get waitingForConfig(): boolean {
    return this.#waitingForConfig;
  }

  set waitingForConfig(waiting: boolean) {
    this.#waitingForConfig = waiting;
    touch('display');
  }

  get smallestWidth(): number {
    return Math.min(this.panel.width, this.panel.height);
  }

  get isLargeScreen(): boolean {
    return this.smallestWidth >= LARGE_SCREEN_DP;
  }

  get ignoresOrientationRequest(): boolean {
    return this.ignoreOrientationSetting ?? (this.isLargeScreen && this.wm.facts.largeDisplaysIgnoreRequests);
  }

  /** Bottom first. */
  get windows(): WindowState[] {
    const windows: WindowState[] = [];
    for (let i = this.tokens.length - 1; i >= 0; i--)
      for (const window of this.tokens[i].windows) windows.push(window);
    for (const window of this.systemWindows) windows.push(window);
    return windows;
  }

  findToken(token: ActivityToken): AppWindowToken | undefined {
    return this.tokens.find((candidate) => candidate.token === token);
  }

  /** Turns the display itself. Every window on it now owes a drawing. */
  applyRotation(): void {
    const { rotation, sensor } = this.wm.displayRotation;
    this.rotation = rotation;
    touch('display');
    sensor.setCurrentRotation(rotation);
    for (const window of this.windows) {
      if (window.isShowing) this.wm.cover.awaitWindow(window);
    }
    this.wm.listener.onDisplayChanged(rotation);
  }

  picture(): Picture {
    const { panel } = this;
    const [width, height] = this.rotation % 2 ? [panel.height, panel.width] : [panel.width, panel.height];
    return {
      rotation: this.rotation,
      night: this.config.isNightModeActive(),
      fontScale: this.config.fontScale,
      rightToLeft: this.config.getLayoutDirection() === 1,
      stableFrame: stableFrame({ left: 0, top: 0, width, height }),
      windows: this.windows.map((window) => window.snapshot()),
      focusedWindow: this.wm.focus.current?.handle.id ?? null,
      divider: this.divider(),
    };
  }

  snapshot(): DisplaySnapshot {
    const { autoRotate, orientation } = this.wm.displayRotation;
    return {
      width: this.panel.width,
      height: this.panel.height,
      minTaskSize: MIN_TASK_DP,
      screenOn: this.screenOn,
      folded: this.folded,
      autoRotate,
      requestedOrientation: orientation,
      ignoresOrientationRequest: this.ignoresOrientationRequest,
      waitingForConfig: this.#waitingForConfig,
      picture: this.picture(),
      cover: this.wm.cover.current,
    };
  }

  private divider(): Divider | null {
    const placement = this.tokens.find(
      (token) => token.visibleRequested && token.parent.placement.mode === 'split',
    )?.parent.placement;
    const display = this.config.bounds;
    if (placement?.mode !== 'split' || !display) return null;
    const [first, bounds] = splitLayout(placement.divider, display);
    const sideBySide = splitsSideBySide(display);
    const fraction = dividerAt(sideBySide ? first.width : first.height, display);
    return { bounds, sideBySide, fraction, least: leastDivider(display) };
  }
}

traceCalls(DisplayContent, 'DisplayContent', ['applyRotation']);
