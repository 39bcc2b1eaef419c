import { FrameworkHandler } from '../os/looper.ts';
import { type OsProcess, Thread } from '../os/thread.ts';
import { touch, traceCalls } from '../os/tracing.ts';
import type { Facts } from '../platform/facts.ts';
import type { Panel, Rotation } from '../platform/models.ts';
import type { Configuration } from '../res/configuration.ts';
import { computeScreenConfiguration } from '../res/screen-configuration.ts';
import { AppOrientation } from './app-orientation.ts';
import type { AppWindowToken } from './app-window-token.ts';
import { ConfigurationTree } from './configuration-tree.ts';
import { DisplayContent } from './display-content.ts';
import { DisplayFreezer } from './display-freezer.ts';
import { DisplayRotation } from './display-rotation.ts';
import { FixedRotation } from './fixed-rotation.ts';
import { Keyguard } from './keyguard.ts';
import type { ScreenCover } from './screen-cover.ts';
import { Session } from './session.ts';
import { SurfacePlacer } from './surface-placer.ts';
import { TransitionController } from './transition-controller.ts';
import { WindowAnimator } from './window-animator.ts';
import { WindowFocus } from './window-focus.ts';

/** What the window manager needs of the activity manager. Both live in system_server, so these are plain calls. */
export interface WindowManagerListener {
  /** An activity is pausing, so what will replace it on screen is not settled yet. */
  readonly switchingActivities: boolean;
  /** The display is waiting for a new configuration. */
  updateConfiguration(): void;
  /** An activity that was asked to show has drawn. */
  onWindowsVisible(): void;
  onDisplayChanged(rotation: Rotation): void;
  /** An activity was laid out for a rotation that the display is not going to take. */
  onFixedRotationCancelled(): void;
}

export class WindowManagerService {
  readonly process: OsProcess;
  readonly facts: Facts;
  readonly listener: WindowManagerListener;
  readonly handler: FrameworkHandler;
  readonly tree: ConfigurationTree;
  readonly display: DisplayContent;
  readonly displayRotation: DisplayRotation;
  readonly cover: ScreenCover;
  readonly appOrientation: AppOrientation = new AppOrientation(this);
  readonly fixedRotation: FixedRotation = new FixedRotation(this);
  readonly placer: SurfacePlacer = new SurfacePlacer(this);
  readonly animator: WindowAnimator = new WindowAnimator(this);
  readonly session: Session = new Session(this);
  readonly focus: WindowFocus = new WindowFocus(this);
  readonly keyguard: Keyguard = new Keyguard(this);
  /** Visibility has changed since the orientation was last looked up. */
  private orientationStale = false;

  constructor(
    process: OsProcess,
    listener: WindowManagerListener,
    panel: Panel,
    folded: boolean,
    config: Configuration,
  ) {
    this.process = process;
    this.facts = process.facts;
    this.listener = listener;
    this.handler = new FrameworkHandler(new Thread(process, this.facts.windowManagerThread));
    this.tree = new ConfigurationTree(config);
    this.display = new DisplayContent(this, panel, folded, config);
    this.displayRotation = new DisplayRotation(this);
    this.cover =
      this.facts.screenCover === 'freeze' ? new DisplayFreezer(this) : new TransitionController(this);
  }

  /** The sensor or a setting may want another rotation. */
  updateRotation(): void {
    this.updateRotationUnchecked();
  }

  updateRotationUnchecked(): void {
    if (this.displayRotation.updateRotationUnchecked()) this.cover.requestConfiguration();
    else if (this.facts.laysOutWhenRotationStays) this.placer.performSurfacePlacement();
  }

  /** Looks up what the visible activities ask for. If the display must turn, returns its new configuration. */
  updateOrientationFromAppTokens(force = false, opening: AppWindowToken | null = null): Configuration | null {
    return this.updateOrientation(force, opening) ? this.computeNewConfiguration() : null;
  }

  /** Catches up with whatever was put off while the screen was covered or apps were changing places. */
  reconsiderRotation(): void {
    if (this.updateOrientation(false) || this.displayRotation.updateRotationUnchecked())
      this.postNewConfiguration();
  }

  onAppsShown(): void {
    if (!this.listener.switchingActivities) this.focus.update();
    const catchingUp = this.fixedRotation.release();
    if (!catchingUp && (!this.orientationStale || this.listener.switchingActivities)) return;
    if (this.updateOrientation(catchingUp)) this.postNewConfiguration();
  }

  /** The foldable opened or closed, or the density changed. */
  reconfigureDisplay(panel: Panel, folded: boolean): void {
    this.fixedRotation.clear();
    this.cover.begin();
    this.display.panel = this.displayRotation.policy.panel = panel;
    this.display.folded = folded;
    this.display.waitingForConfig = true;
    this.updateOrientation(true);
    this.listener.onDisplayChanged(this.display.rotation);
    this.cover.requestConfiguration();
  }

  postNewConfiguration(): void {
    this.handler.send('WindowManager.SEND_NEW_CONFIGURATION', () => this.sendNewConfiguration());
  }

  sendNewConfiguration(): void {
    this.listener.updateConfiguration();
  }

  computeNewConfiguration(): Configuration {
    return this.configurationInRotation(this.display.config, this.displayRotation.rotation);
  }

  configurationInRotation(base: Configuration, rotation: Rotation): Configuration {
    return computeScreenConfiguration(base, this.display.panel, rotation, this.facts);
  }

  /** From here on, every task and activity inherits it. */
  onGlobalConfigurationChanged(config: Configuration): void {
    if (!this.fixedRotation.holdsDisplay) this.fixedRotation.clear();
    this.tree.configuration = config;
  }

  onTasksResized(): void {
    touch('display');
    this.placer.requestTraversal();
  }

  applyDisplayConfiguration(): void {
    if (this.display.rotation !== this.displayRotation.rotation) this.display.applyRotation();
  }

  /** The activity manager is done: layout can go on. */
  setNewConfiguration(config: Configuration): void {
    this.display.config = config;
    this.display.waitingForConfig = false;
    this.placer.performSurfacePlacement();
  }

  setScreenOn(on: boolean): void {
    this.display.screenOn = on;
    touch('display');
    this.displayRotation.updateOrientationListener();
  }

  /** Follows the activity stack. A token that is left out loses its windows. */
  setAppTokens(tokens: AppWindowToken[]): void {
    this.display.tokens = tokens;
    this.session.removeWhere(({ appToken }) => appToken !== null && !tokens.includes(appToken));
    touch('display');
    this.placer.requestTraversal();
  }

  setAppVisibility(token: AppWindowToken, visible: boolean): void {
    if (token.visibleRequested === visible) return;
    token.visibleRequested = visible;
    token.reportedVisible = false;
    this.orientationStale = true;
    if (!visible) this.stopAppFreezingScreen(token);
    for (const window of token.windows) {
      window.orientationChanging = false;
      window.client.dispatchAppVisibility(window.handle, visible);
    }
    this.animator.scheduleAnimation();
    this.placer.requestTraversal();
  }

  stopAppFreezingScreen(token: AppWindowToken): void {
    if (!token.freezingScreen) return;
    token.freezingScreen = false;
    for (const window of token.windows) window.appFreezing = false;
    if (this.cover instanceof DisplayFreezer)
      this.cover.lastFinishedSource = `AppWindowToken{${token.traceLabel}}`;
  }

  private updateOrientation(force: boolean, opening: AppWindowToken | null = null): boolean {
    this.orientationStale = false;
    if (this.keyguard.showing)
      return this.displayRotation.updateOrientation(this.keyguard.getOrientation(), force);
    const { display, fixedRotation } = this;
    const { tokens } = display;
    // With nothing showing there is no one to ask, so the last request stands.
    if (!tokens.some((token) => token.visibleRequested)) return false;
    const orientation = this.appOrientation.getOrientation(tokens);
    if (opening) fixedRotation.onActivityOpening(opening, orientation);
    if (fixedRotation.holdsDisplay) return false;
    const turns = this.displayRotation.updateOrientation(orientation, force);
    if (!display.waitingForConfig && fixedRotation.clear()) this.listener.onFixedRotationCancelled();
    return turns;
  }
}

traceCalls(WindowManagerService, 'WindowManagerService', [
  'updateRotation',
  'updateRotationUnchecked',
  'updateOrientationFromAppTokens',
  'reconfigureDisplay',
  'sendNewConfiguration',
  'computeNewConfiguration',
  'applyDisplayConfiguration',
  'setNewConfiguration',
]);
