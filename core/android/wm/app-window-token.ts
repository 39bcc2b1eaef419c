import type { OverrideCause } from '../../trace/snapshot.ts';
import type { ActivityToken } from '../ipc/application-thread.ts';
import type { ActivityEntry } from '../ipc/package.ts';
import type { Configuration } from '../res/configuration.ts';
import { fixedAxis, type ScreenOrientation } from '../res/screen-orientation.ts';
import { ConfigurationContainer } from './configuration-container.ts';
import { axisOf, keepOriginalSize, letterbox } from './letterbox.ts';
import type { TaskContainer } from './task-container.ts';
import type { WindowManagerService } from './window-manager-service.ts';
import type { WindowState } from './window-state.ts';

/** An activity's configuration, and the last of the rules that changed it from its task's. */
export interface Resolution {
  readonly config: Configuration;
  readonly cause: OverrideCause | null;
}

/** The window manager's side of an activity record: its windows, the orientation it asks for, its configuration. */
export class AppWindowToken extends ConfigurationContainer {
  readonly token: ActivityToken;
  readonly entry: ActivityEntry;
  readonly traceLabel: string;
  parent: TaskContainer;
  /** Bottom first. */
  windows: WindowState[] = [];
  requestedOrientation: ScreenOrientation;
  visibleRequested = false;
  /** The frozen screen is waiting for this activity's new window. */
  freezingScreen = false;
  /** Relaunches that the app has not yet reported as done. */
  pendingRelaunches = 0;
  /** The activity manager has been told that it is on screen. */
  reportedVisible = false;
  /** What an unresizeable activity was first shown in, and keeps the size of. */
  originalConfiguration: Configuration | null = null;
  #cause: OverrideCause | null = null;
  private readonly wm: WindowManagerService;

  constructor(token: ActivityToken, entry: ActivityEntry, parent: TaskContainer, wm: WindowManagerService) {
    super();
    this.token = token;
    this.entry = entry;
    this.parent = parent;
    this.wm = wm;
    this.traceLabel = token.traceLabel;
    this.requestedOrientation = entry.screenOrientation;
  }

  get allDrawn(): boolean {
    const current = this.windows.filter((window) => !window.appFreezing);
    return this.pendingRelaunches === 0 && current.length > 0 && current.every((window) => window.isDrawn);
  }

  get inFullscreenTask(): boolean {
    return this.parent.placement.mode === 'fullscreen';
  }

  /** The small window of picture-in-picture takes no keys. */
  get focusable(): boolean {
    return this.parent.placement.mode !== 'pinned';
  }

  get overrideCause(): OverrideCause | null {
    return this.configuration === this.parent.configuration ? null : this.#cause;
  }

  /** Each rule starts from what the one before it made. In a plain full-screen window, none applies. */
  resolveWithin(task: Configuration): Resolution {
    const rotated = this.applyFixedRotation(task);
    const own = this.wm.tree.applyAppOverrides(rotated, this.entry.pkg);
    const boxed = this.applyLetterbox(own);
    const config = this.applySizeCompat(boxed, rotated);
    if (config !== boxed) return { config, cause: 'sizeCompat' };
    if (boxed !== own) return { config, cause: 'letterbox' };
    if (rotated !== task) return { config, cause: 'fixedRotation' };
    if (own.locale !== task.locale) return { config, cause: 'appLocale' };
    return { config, cause: config === task ? null : 'systemBars' };
  }

  /** A request for another shape is the app's own doing, so it is given a new size. */
  setRequestedOrientation(orientation: ScreenOrientation): void {
    if (fixedAxis(orientation) !== fixedAxis(this.requestedOrientation)) this.originalConfiguration = null;
    this.requestedOrientation = orientation;
  }

  /** Notes the size of an activity that cannot be resized, once it is shown in the shape that it asked for. */
  updateSizeCompat(): void {
    if (!this.needsSizeCompat) this.originalConfiguration = null;
    else if (this.visibleRequested && !this.originalConfiguration) {
      const [config, axis] = [this.configuration, fixedAxis(this.requestedOrientation)];
      if (axis ? axis === axisOf(config) : this.requestedOrientation === 'locked')
        this.originalConfiguration = config;
    }
  }

  protected resolveOverrideConfiguration(parent: Configuration): Configuration {
    const { config, cause } = this.resolveWithin(parent);
    this.#cause = cause;
    return config;
  }

  private get needsSizeCompat(): boolean {
    const { pkg, screenOrientation } = this.entry;
    if (!pkg.facts.hasSizeCompatMode || this.wm.appOrientation.isResizeable(this.entry)) return false;
    return fixedAxis(screenOrientation) !== null || screenOrientation === 'locked';
  }

  private applyFixedRotation(config: Configuration): Configuration {
    const { tokens, rotation } = this.wm.fixedRotation;
    const applies =
      tokens.includes(this) && rotation !== config.rotation && config.windowingMode === 'fullscreen';
    return applies ? this.wm.configurationInRotation(config, rotation) : config;
  }

  private applyLetterbox(config: Configuration): Configuration {
    const axis = this.wm.appOrientation.getLetterboxAxis(this, config.windowingMode);
    return axis ? letterbox(config, axis, this.entry.pkg.facts) : config;
  }

  private applySizeCompat(config: Configuration, { bounds }: Configuration): Configuration {
    const original = this.originalConfiguration;
    return original && bounds && this.needsSizeCompat ? keepOriginalSize(config, original, bounds) : config;
  }
}
