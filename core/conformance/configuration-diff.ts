import { flagNames } from '../android/res/config-flags.ts';
import { Configuration } from '../android/res/configuration.ts';

interface Fields {
  readonly orientation: string;
  readonly screenWidthDp: number;
  readonly screenHeightDp: number;
  readonly smallestScreenWidthDp: number;
  readonly screenLayoutSize: string;
  readonly screenLayoutLong: boolean;
  readonly densityDpi: number;
  readonly fontScale: number;
  readonly locale: string;
  readonly night: boolean;
  readonly uiModeType: string;
  readonly keyboard: string;
  readonly keyboardHidden: boolean;
  readonly hardKeyboardHidden: boolean;
  readonly navigation: string;
  readonly navigationHidden: boolean;
  readonly touchscreen: string;
  readonly mcc: number;
  readonly mnc: number;
}

/** An entry of data/configuration-diff.json. */
export interface ConfigurationDiffCase {
  readonly id: string;
  readonly from: Fields;
  readonly to: Fields;
  readonly expect: Readonly<Record<string, readonly string[]>>;
}

/** `constant('ORIENTATION', 'portrait')` is `Configuration.ORIENTATION_PORTRAIT`. */
function constant(prefix: string, value: string | boolean): number {
  const word = typeof value === 'string' ? value.toUpperCase() : value ? 'YES' : 'NO';
  const found: unknown = Reflect.get(Configuration, `${prefix}_${word}`);
  if (typeof found !== 'number') throw new Error(`Configuration has no ${prefix}_${word}.`);
  return found;
}

function configurationOf(fields: Fields): Configuration {
  const { screenWidthDp, screenHeightDp, smallestScreenWidthDp, densityDpi, fontScale, mcc, mnc } = fields;
  const config = new Configuration();
  Object.assign(config, {
    screenWidthDp,
    screenHeightDp,
    smallestScreenWidthDp,
    densityDpi,
    fontScale,
    mcc,
    mnc,
  });
  config.orientation = constant('ORIENTATION', fields.orientation);
  config.screenLayout =
    constant('SCREENLAYOUT_SIZE', fields.screenLayoutSize) |
    constant('SCREENLAYOUT_LONG', fields.screenLayoutLong);
  config.uiMode = constant('UI_MODE_TYPE', fields.uiModeType) | constant('UI_MODE_NIGHT', fields.night);
  config.keyboard = constant('KEYBOARD', fields.keyboard);
  config.keyboardHidden = constant('KEYBOARDHIDDEN', fields.keyboardHidden);
  config.hardKeyboardHidden = constant('HARDKEYBOARDHIDDEN', fields.hardKeyboardHidden);
  config.navigation = constant('NAVIGATION', fields.navigation);
  config.navigationHidden = constant('NAVIGATIONHIDDEN', fields.navigationHidden);
  config.touchscreen = constant('TOUCHSCREEN', fields.touchscreen);
  config.setLocale(fields.locale);
  return config;
}

/** Compares `Configuration.diffPublicOnly` with what Android's own gave, for each case at each level. */
export function checkConfigurationDiff(cases: readonly ConfigurationDiffCase[]): {
  passed: number;
  total: number;
  failures: string[];
} {
  const results = cases.flatMap(({ id, from, to, expect }) => {
    const actual = flagNames(configurationOf(from).diffPublicOnly(configurationOf(to)))
      .sort()
      .join('|');
    return Object.entries(expect).map(([api, flags]) =>
      actual === flags.join('|')
        ? null
        : `${id} on API ${api}: expected "${flags.join('|')}", got "${actual}"`,
    );
  });
  const failures = results.filter((failure) => failure !== null);
  return { passed: results.length - failures.length, total: results.length, failures };
}
