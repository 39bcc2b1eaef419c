import { Log } from '../os/log.ts';
import { decide, traceCalls } from '../os/tracing.ts';
import type { Panel } from '../platform/models.ts';
import { fixedAxis, type ScreenOrientation } from '../res/screen-orientation.ts';
import type { AppWindowToken } from './app-window-token.ts';

const LARGE_SCREEN_DP = 600;

/** Finds the activity that has the say over the display's orientation. */
export class AppOrientation {
  /** The user has picked "App default" in the aspect ratio settings. */
  userPrefersAppDefault = false;

  /** `tokens` are top first. */
  getOrientation(tokens: readonly AppWindowToken[], panel: Panel): ScreenOrientation {
    let findingBehind = false;
    let passedOne = false;
    for (const token of tokens) {
      if (!token.visibleRequested && !(passedOne && answersWhileHidden(token, findingBehind))) continue;
      const orientation = this.getOverrideOrientation(token, panel);
      passedOne = true;
      findingBehind ||= orientation === 'behind';
      const hasSay = orientation !== 'behind' && (!token.entry.translucent || orientation !== 'unspecified');
      if (!hasSay) continue;
      decide('orientation-source', token, { outcome: orientation, translucent: token.entry.translucent });
      return orientation;
    }
    return 'unspecified';
  }

  /** What a request comes to on this panel. */
  getOverrideOrientation(token: AppWindowToken, panel: Panel): ScreenOrientation {
    const { pkg, allowsRestrictedResizability } = token.entry;
    const requested = token.requestedOrientation;
    const smallestWidth = Math.min(panel.width, panel.height);
    if (smallestWidth < LARGE_SCREEN_DP) return requested;
    // The launcher keeps to portrait only on a phone.
    if (pkg.stock) return 'unspecified';
    if (!pkg.facts.largeScreensIgnoreOrientation || !fixedAxis(requested)) return requested;

    const optedOut = allowsRestrictedResizability && pkg.facts.canOptOutOfLargeScreenRule;
    const exempt = pkg.isGame || optedOut || this.userPrefersAppDefault;
    decide('large-screen-rule', token, {
      outcome: exempt ? 'honoured' : 'ignored',
      requested,
      smallestWidth,
      targetSdk: pkg.targetSdk,
      game: pkg.isGame,
      optedOut,
      userChoice: this.userPrefersAppDefault,
    });
    return exempt ? requested : 'unspecified';
  }

  /** Says so in Logcat if a request made at run time will have no effect. */
  warnIfIgnored(token: AppWindowToken, panel: Panel): void {
    const requested = token.requestedOrientation;
    if (this.getOverrideOrientation(token, panel) === requested) return;
    Log.i(
      'ActivityTaskManager',
      `Ignoring requested fixed orientation ${requested} for ${token.traceLabel} since target sdk 36`,
    );
  }
}

/** Whether a hidden activity is asked once the one above it has declined. */
function answersWhileHidden({ entry, windows }: AppWindowToken, findingBehind: boolean): boolean {
  const { facts } = entry.pkg;
  if (findingBehind) return facts.hiddenActivityAnswersBehind;
  const closing = windows.some((window) => window.hasSurface);
  return facts.hiddenActivityAnswersTranslucent && !closing;
}

traceCalls(AppOrientation, 'AppOrientation', ['getOrientation']);
