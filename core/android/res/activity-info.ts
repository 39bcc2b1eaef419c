import type { Facts } from '../platform/facts.ts';
import { Config } from './config-flags.ts';
import type { ResourceTable } from './resource-table.ts';

/** Android's constants for `Configuration.diff` and `setRequestedOrientation`. */
export const ActivityInfo = {
  CONFIG_MCC: Config.mcc,
  CONFIG_MNC: Config.mnc,
  CONFIG_LOCALE: Config.locale,
  CONFIG_TOUCHSCREEN: Config.touchscreen,
  CONFIG_KEYBOARD: Config.keyboard,
  CONFIG_KEYBOARD_HIDDEN: Config.keyboardHidden,
  CONFIG_NAVIGATION: Config.navigation,
  CONFIG_ORIENTATION: Config.orientation,
  CONFIG_SCREEN_LAYOUT: Config.screenLayout,
  CONFIG_UI_MODE: Config.uiMode,
  CONFIG_SCREEN_SIZE: Config.screenSize,
  CONFIG_SMALLEST_SCREEN_SIZE: Config.smallestScreenSize,
  CONFIG_DENSITY: Config.density,
  CONFIG_LAYOUT_DIRECTION: Config.layoutDirection,
  CONFIG_COLOR_MODE: Config.colorMode,
  CONFIG_GRAMMATICAL_GENDER: Config.grammaticalGender,
  CONFIG_RESOURCES_UNUSED: Config.resourcesUnused,
  CONFIG_FONT_WEIGHT_ADJUSTMENT: Config.fontWeightAdjustment,
  CONFIG_FONT_SCALE: Config.fontScale,
  CONFIG_ASSETS_PATHS: Config.assetsPaths,
  SCREEN_ORIENTATION_UNSPECIFIED: -1,
  SCREEN_ORIENTATION_LANDSCAPE: 0,
  SCREEN_ORIENTATION_PORTRAIT: 1,
  SCREEN_ORIENTATION_USER: 2,
  SCREEN_ORIENTATION_BEHIND: 3,
  SCREEN_ORIENTATION_SENSOR: 4,
  SCREEN_ORIENTATION_NOSENSOR: 5,
  SCREEN_ORIENTATION_SENSOR_LANDSCAPE: 6,
  SCREEN_ORIENTATION_SENSOR_PORTRAIT: 7,
  SCREEN_ORIENTATION_REVERSE_LANDSCAPE: 8,
  SCREEN_ORIENTATION_REVERSE_PORTRAIT: 9,
  SCREEN_ORIENTATION_FULL_SENSOR: 10,
  SCREEN_ORIENTATION_USER_LANDSCAPE: 11,
  SCREEN_ORIENTATION_USER_PORTRAIT: 12,
  SCREEN_ORIENTATION_FULL_USER: 13,
  SCREEN_ORIENTATION_LOCKED: 14,
} as const;

const PERIPHERALS =
  Config.keyboard | Config.keyboardHidden | Config.navigation | Config.touchscreen | Config.colorMode;

/** `getRealConfigChanged`: what `configChanges` declares, and what Android adds to it unasked. */
export function handledChanges(declared: number, recreateOn: number, appFacts: Facts): number {
  let byDefault = 0;
  if (appFacts.carrierChangesHandledByDefault) byDefault |= Config.mcc | Config.mnc;
  if (appFacts.peripheralChangesHandledByDefault) byDefault |= PERIPHERALS;
  const sizes = appFacts.sizeChangesHandledForOldApps ? Config.screenSize | Config.smallestScreenSize : 0;
  return declared | sizes | (byDefault & ~recreateOn);
}

/** The changes that force a relaunch. With none, the activity is kept. */
export function unhandledChanges(
  changes: number,
  handled: number,
  table: ResourceTable,
  appFacts: Facts,
): number {
  if (appFacts.honoursResourcesUnused && handled & Config.resourcesUnused) return 0;
  // Resources for a peripheral win even over an explicit configChanges entry.
  const reloaded = appFacts.peripheralChangesHandledByDefault ? table.qualifiedBy & PERIPHERALS : 0;
  return changes & ~(handled & ~reloaded);
}
