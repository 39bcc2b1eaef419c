import type { ActivityEntry } from '../ipc/package.ts';
import { Log } from '../os/log.ts';
import { decide, traceCalls } from '../os/tracing.ts';
import { fixedAxis, type ScreenOrientation } from '../res/screen-orientation.ts';
import { isFloating, type WindowingMode } from '../res/window-configuration.ts';
import type { AppWindowToken } from './app-window-token.ts';
import type { Axis } from './letterbox.ts';
import type { WindowManagerService } from './window-manager-service.ts';

/** Finds the activity that has the say over the display's orientation, and what becomes of other requests. */
export class AppOrientation {
  /** The user has picked "App default" in the aspect ratio settings. */
  userPrefersAppDefault = false;
  private readonly wm: WindowManagerService;

  constructor(wm: WindowManagerService) {
    this.wm = wm;
  }

  /** `tokens` are top first. */
  getOrientation(tokens: readonly AppWindowToken[]): ScreenOrientation {
    let findingBehind = false;
    let passedOne = false;
    for (const token of this.fullscreenTokens(tokens)) {
      if (!token.visibleRequested && !(passedOne && answersWhileHidden(token, findingBehind))) continue;
      const orientation = this.getOverrideOrientation(token);
      passedOne = true;
      findingBehind ||= orientation === 'behind';
      const hasSay = orientation !== 'behind' && (!token.entry.translucent || orientation !== 'unspecified');
      if (!hasSay) continue;
      decide('orientation-source', token, { outcome: orientation, translucent: token.entry.translucent });
      return this.filterForDisplay(token, orientation);
    }
    return 'unspecified';
  }

  /** What a request comes to on this display. */
  getOverrideOrientation(token: AppWindowToken): ScreenOrientation {
    const { entry, requestedOrientation: requested } = token;
    if (isRestrictable(requested) && this.isUnderLargeScreenRule(entry)) {
      decide('large-screen-rule', token, {
        outcome: this.isExempt(entry) ? 'honoured' : 'ignored',
        requested,
        smallestWidth: this.wm.display.smallestWidth,
        targetSdk: entry.pkg.targetSdk,
        game: entry.pkg.isGame,
        optedOut: hasOptedOut(entry),
        userChoice: this.userPrefersAppDefault,
      });
    }
    return this.effectiveRequest(token);
  }

  /** Android 16's rule: on a large screen an app can refuse neither a shape nor a size. */
  isUniversalResizeable(entry: ActivityEntry): boolean {
    return this.isUnderLargeScreenRule(entry) && !this.isExempt(entry);
  }

  isUnderLargeScreenRule({ pkg }: ActivityEntry): boolean {
    const { isLargeScreen, ignoresOrientationRequest } = this.wm.display;
    return (
      isLargeScreen && ignoresOrientationRequest && pkg.facts.largeScreensIgnoreOrientation && !pkg.stock
    );
  }

  isExempt(entry: ActivityEntry): boolean {
    return entry.pkg.isGame || hasOptedOut(entry) || this.userPrefersAppDefault;
  }

  isResizeable(entry: ActivityEntry): boolean {
    return entry.resizeable || entry.supportsPictureInPicture || this.isUniversalResizeable(entry);
  }

  /** The shape to box an activity into, where the display will not turn for it. A floating window is never boxed. */
  getLetterboxAxis(token: AppWindowToken, mode: WindowingMode | undefined): Axis | null {
    const { display, facts } = this.wm;
    if (!facts.letterboxesFixedOrientation || isFloating(mode) || token.entry.pkg.stock) return null;
    if (mode === 'fullscreen')
      return display.ignoresOrientationRequest ? fixedAxis(this.effectiveRequest(token)) : null;
    const request = this.effectiveRequest(token);
    const natural = display.panel.width > display.panel.height ? 'landscape' : 'portrait';
    return request === 'nosensor' ? natural : fixedAxis(request);
  }

  /** Says so in Logcat if the large-screen rule overrules a request. */
  warnIfIgnored(
    { entry, requestedOrientation, traceLabel }: AppWindowToken,
    origin: 'requested' | 'manifest-declared',
  ): void {
    if (!isRestrictable(requestedOrientation) || !this.isUniversalResizeable(entry)) return;
    const constant = `SCREEN_ORIENTATION_${requestedOrientation.replace(/[A-Z]/g, '_$&').toUpperCase()}`;
    const record = `ActivityRecord{${entry.pkg.name}/.${traceLabel}}`;
    Log.i(
      'ActivityTaskManager',
      `Ignoring ${origin} fixed orientation ${constant} of ${record} since target sdk 36`,
    );
  }

  effectiveRequest({ entry, requestedOrientation }: AppWindowToken): ScreenOrientation {
    // The launcher keeps to portrait only on a phone.
    if (entry.pkg.stock) return this.wm.display.isLargeScreen ? 'unspecified' : requestedOrientation;
    const ignored = isRestrictable(requestedOrientation) && this.isUniversalResizeable(entry);
    return ignored ? 'unspecified' : requestedOrientation;
  }

  /** Only a task that fills the display has a say in how it turns. */
  private fullscreenTokens(tokens: readonly AppWindowToken[]): readonly AppWindowToken[] {
    if (tokens.every((token) => token.inFullscreenTask)) return tokens;
    const windowed = tokens.filter((token) => token.visibleRequested && !token.inFullscreenTask);
    for (const token of windowed) {
      const [requested, { mode }] = [this.effectiveRequest(token), token.parent.placement];
      if (fixedAxis(requested))
        decide('orientation-in-window', token, { outcome: 'ignored', requested, mode });
    }
    const silenced = this.wm.facts.freeformUnlocksDisplay && windowed.some((token) => token.focusable);
    return silenced ? [] : tokens.filter((token) => token.inFullscreenTask);
  }

  /** A display that ignores requests still holds still for `locked` and `nosensor`. */
  private filterForDisplay(token: AppWindowToken, requested: ScreenOrientation): ScreenOrientation {
    const passes = requested === 'unspecified' || requested === 'locked' || requested === 'nosensor';
    if (passes || !this.wm.display.ignoresOrientationRequest) return requested;
    decide('display-ignores-request', token, { outcome: 'ignored', requested });
    return 'unspecified';
  }
}

function isRestrictable(orientation: ScreenOrientation): boolean {
  return orientation !== 'unspecified' && (orientation === 'nosensor' || fixedAxis(orientation) !== null);
}

function hasOptedOut({ allowsRestrictedResizability, pkg }: ActivityEntry): boolean {
  return allowsRestrictedResizability && pkg.facts.canOptOutOfLargeScreenRule;
}

/** Whether a hidden activity is asked once the one above it has declined. */
function answersWhileHidden({ entry, windows }: AppWindowToken, findingBehind: boolean): boolean {
  const { facts } = entry.pkg;
  if (findingBehind) return facts.hiddenActivityAnswersBehind;
  const closing = windows.some((window) => window.hasSurface);
  return facts.hiddenActivityAnswersTranslucent && !closing;
}

traceCalls(AppOrientation, 'AppOrientation', ['getOrientation']);
