import type { Level } from '../../android/platform/levels.ts';
import type { ModelName } from '../../android/platform/models.ts';
import { describeFlags } from '../../android/res/config-flags.ts';
import type { ScreenOrientation } from '../../android/res/screen-orientation.ts';
import type { ActivitySpec, AppSpec } from '../../scenario/device/app-spec.ts';
import type { Change } from './verdicts.ts';

export const OPT_OUT_PROPERTY = 'android.window.PROPERTY_COMPAT_ALLOW_RESTRICTED_RESIZABILITY';

export interface Platform {
  readonly api: Level;
  readonly model: ModelName;
  readonly targetSdk: number;
}

/** An app of one activity, with nothing left open. */
export interface TrialApp {
  readonly configChanges: number;
  readonly recreateOnConfigChanges: number;
  readonly screenOrientation: ScreenOrientation;
  readonly game: boolean;
  readonly optOut: boolean;
  /** `null` leaves it to the target SDK. */
  readonly resizeableActivity: boolean | null;
  /** Its resource folders. Only their names matter. */
  readonly folders: readonly string[];
}

export const PLAIN_APP: TrialApp = {
  configChanges: 0,
  recreateOnConfigChanges: 0,
  screenOrientation: 'unspecified',
  game: false,
  optOut: false,
  resizeableActivity: null,
  folders: [],
};

/** A call of a `Device` method. */
export type Step =
  | readonly ['rotate', 90]
  | readonly ['splitScreen', null]
  | readonly ['unfold' | 'fold']
  | readonly ['setLocale', string]
  | readonly ['setFontScale' | 'setDensity', number]
  | readonly ['setNightMode' | 'setKeyboardAttached', boolean];

/** Only the foldable folds, so that change is tried on it whichever device was chosen. */
export function modelFor(change: Change, model: ModelName): ModelName {
  return change === 'fold' ? 'foldable' : model;
}

/** The activity's part of `install`, without its class. Defaults are left out. */
export function activityOptions(app: TrialApp): Omit<ActivitySpec, 'class'> {
  return {
    ...(app.configChanges !== 0 && { configChanges: describeFlags(app.configChanges) }),
    ...(app.recreateOnConfigChanges !== 0 && {
      recreateOnConfigChanges: describeFlags(app.recreateOnConfigChanges),
    }),
    ...(app.screenOrientation !== 'unspecified' && { screenOrientation: app.screenOrientation }),
    ...(app.resizeableActivity !== null && { resizeableActivity: app.resizeableActivity }),
  };
}

/** The application's part of `install`. Defaults are left out. */
export function appOptions(app: TrialApp): Omit<AppSpec, 'activities'> {
  const resources = Object.fromEntries(app.folders.map((folder) => [folder, { special: true }]));
  return {
    ...(app.game && { appCategory: 'game' }),
    ...(app.optOut && { properties: { [OPT_OUT_PROPERTY]: true } }),
    ...(app.folders.length > 0 && { resources }),
  };
}
