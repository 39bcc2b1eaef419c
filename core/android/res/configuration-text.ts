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
  const defined: Record<string, string | number> = {};
  for (const [field, value] of Object.entries(fields)) if (value) defined[field] = value;
  return defined;
}
