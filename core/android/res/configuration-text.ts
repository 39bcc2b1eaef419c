import type { Details } from '../../trace/events.ts';
import type { Configuration } from './configuration.ts';

// Each list is indexed by the field's value; 0 is undefined.
const ORIENTATIONS = ['', 'portrait', 'landscape'];
const SIZES = ['', 'small', 'normal', 'large', 'xlarge'];
const LONG = ['', 'notlong', 'long'];
const DIRECTIONS = ['', 'ltr', 'rtl'];
const NIGHT = ['', 'notnight', 'night'];
const KEYBOARDS = ['', 'nokeys', 'qwerty', '12key'];

const sizeOf = (config: Configuration): number => config.screenLayout & 0x0f;
const longOf = (config: Configuration): number => (config.screenLayout >> 4) & 3;
const directionOf = (config: Configuration): number => (config.screenLayout >> 6) & 3;
const rotationOf = ({ rotation }: Configuration): string =>
  rotation === undefined ? '' : `ROTATION_${rotation * 90}`;

export function describeConfiguration(config: Configuration): Details {
  const fields = {
    orientation: ORIENTATIONS[config.orientation],
    screenWidthDp: config.screenWidthDp,
    screenHeightDp: config.screenHeightDp,
    smallestScreenWidthDp: config.smallestScreenWidthDp,
    screenLayout: `${SIZES[sizeOf(config)]} ${LONG[longOf(config)]}`.trim(),
    densityDpi: config.densityDpi,
    locale: config.locale,
    layoutDirection: DIRECTIONS[directionOf(config)],
    uiMode: NIGHT[(config.uiMode >> 4) & 3],
    fontScale: config.fontScale,
    keyboard: KEYBOARDS[config.keyboard],
    rotation: rotationOf(config),
    seq: config.seq,
  };
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value));
}

/** As in Logcat: `{1.0 [en_US] ldltr sw411dp w411dp h819dp 420dpi nrml long port finger -keyb s.2}`. */
export function printConfiguration(config: Configuration): string {
  const words = [
    Number.isInteger(config.fontScale) ? config.fontScale.toFixed(1) : config.fontScale,
    config.mcc && `${config.mcc}mcc${config.mnc}mnc`,
    config.locale && `[${config.locale.replaceAll('-', '_')}]`,
    ['', 'ldltr', 'ldrtl'][directionOf(config)],
    config.smallestScreenWidthDp && `sw${config.smallestScreenWidthDp}dp`,
    config.screenWidthDp && `w${config.screenWidthDp}dp`,
    config.screenHeightDp && `h${config.screenHeightDp}dp`,
    config.densityDpi && `${config.densityDpi}dpi`,
    ['', 'smll', 'nrml', 'lrg', 'xlrg'][sizeOf(config)],
    LONG[longOf(config)] === 'long' && 'long',
    ['', 'port', 'land'][config.orientation],
    config.isNightModeActive() && 'night',
    ['', '-touch', 'stylus', 'finger'][config.touchscreen],
    ['', '-keyb', 'qwerty', '12key'][config.keyboard],
    rotationOf(config) && `winConfig={ mRotation=${rotationOf(config)} }`,
    config.seq && `s.${config.seq}`,
  ];
  return `{${words.filter(Boolean).join(' ')}}`;
}
