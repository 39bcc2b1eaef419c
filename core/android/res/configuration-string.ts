// `Configuration.toString`, as each level prints it.

import type { Facts } from '../platform/facts.ts';
import type { Configuration } from './configuration.ts';
import { parseLocale } from './locale.ts';
import { appBoundsOf, displayBoundsOf, inPixels } from './metrics.ts';
import type { Bounds } from './window-configuration.ts';

interface Size {
  readonly width: number;
  readonly height: number;
}

/** The level's wording, and the sizes in dp that it prints in pixels. */
export interface ConfigurationText {
  readonly style: Facts['configurationText'];
  readonly display: Size;
  /** The display less its navigation bar. */
  readonly app: Size;
}

const NO_SIZE: Size = { width: 0, height: 0 };
const OF_NO_DEVICE: ConfigurationText = { style: 'maxBounds', display: NO_SIZE, app: NO_SIZE };

const javaFloat = (value: number): string => (Number.isInteger(value) ? value.toFixed(1) : String(value));

/** Parsing a tag is slow, and every change of configuration prints the same one again. */
let lastLocale: (Pick<Intl.Locale, 'language' | 'region' | 'script'> & { tag: string }) | null = null;

/** Java's `Locale.toString`: `en_US`, `zh_CN_#Hans`. */
function javaLocale(tag: string, withScript: boolean): string {
  if (lastLocale?.tag !== tag) {
    const { language, region, script } = parseLocale(tag);
    lastLocale = { tag, language, region, script };
  }
  const { language, region, script } = lastLocale;
  if (script && withScript) return `${language}_${region ?? ''}_#${script}`;
  return region ? `${language}_${region}` : language;
}

export function printConfiguration(config: Configuration): string {
  const text = config.printing ?? OF_NO_DEVICE;
  if (text.style === 'numbers') return asNumbers(config);
  const words = [
    javaFloat(config.fontScale),
    ...carrierAndLocale(config, text),
    ...screen(config),
    ...input(config),
    text.style !== 'words' && `winConfig=${windowConfiguration(config, text)}`,
    config.seq && `s.${config.seq}`,
    text.style === 'maxBounds' && (config.printing ? 'fontWeightAdjustment=0' : '?fontWeightAdjustment'),
  ];
  return `{${words.filter(Boolean).join(' ')}}`;
}

function asNumbers(c: Configuration): string {
  const words = [
    `scale=${javaFloat(c.fontScale)} imsi=${c.mcc}/${c.mnc} loc=${c.locale && javaLocale(c.locale, false)}`,
    `touch=${c.touchscreen} keys=${c.keyboard}/${c.keyboardHidden}/${c.hardKeyboardHidden}`,
    `nav=${c.navigation}/${c.navigationHidden} orien=${c.orientation} layout=${c.screenLayout} uiMode=${c.uiMode}`,
    c.seq && `seq=${c.seq}`,
  ];
  return `{ ${words.filter(Boolean).join(' ')}}`;
}

function carrierAndLocale({ mcc, mnc, locale }: Configuration, { style }: ConfigurationText): string[] {
  const carrier = `${mcc || '?'}mcc${mnc || (style === 'maxBounds' ? 0 : '?')}mnc`;
  if (style === 'words') return [carrier, locale ? javaLocale(locale, true) : '?locale'];
  return [carrier, locale ? `[${javaLocale(locale, true)}]` : '?localeList'];
}

// Each list is indexed by the field's value, of which 0 is undefined. The usual value may print nothing.
function screen(c: Configuration): string[] {
  return [
    ['?layoutDir', 'ldltr', 'ldrtl'][(c.screenLayout >> 6) & 3],
    c.smallestScreenWidthDp ? `sw${c.smallestScreenWidthDp}dp` : '?swdp',
    c.screenWidthDp ? `w${c.screenWidthDp}dp` : '?wdp',
    c.screenHeightDp ? `h${c.screenHeightDp}dp` : '?hdp',
    c.densityDpi ? `${c.densityDpi}dpi` : '?density',
    ['?lsize', 'smll', 'nrml', 'lrg', 'xlrg'][c.screenLayout & 0x0f],
    ['?long', '', 'long'][(c.screenLayout >> 4) & 3],
    ['?orien', 'port', 'land'][c.orientation],
    ['?uimode', '', 'desk', 'car', 'television', 'appliance', 'watch', 'vrheadset'][c.uiMode & 0x0f],
    ['?night', '', 'night'][(c.uiMode >> 4) & 3],
  ];
}

function input(c: Configuration): string[] {
  const keyboard = ['?keyb', '-keyb', 'qwerty', '12key'][c.keyboard];
  const navigation = ['?nav', '-nav', 'dpad', 'tball', 'wheel'][c.navigation];
  const shown = (hidden: number): string => '?vhs'[hidden];
  return [
    ['?touch', '-touch', 'stylus', 'finger'][c.touchscreen],
    `${keyboard}/${shown(c.keyboardHidden)}/${shown(c.hardKeyboardHidden)}`,
    `${navigation}/${shown(c.navigationHidden)}`,
  ];
}

function windowConfiguration(config: Configuration, { style }: ConfigurationText): string {
  const rect = (bounds: Bounds): string => inPixels(bounds, config.densityDpi).toString();
  const { bounds, windowingMode = 'fullscreen' } = config;
  const [display, appBounds] = [displayBoundsOf(config), appBoundsOf(config)];
  const rotation = config.rotation === undefined ? 'undefined' : `ROTATION_${config.rotation * 90}`;
  const displayMode = config.printing ? 'fullscreen' : 'undefined';
  const mode = windowingMode === 'fullscreen' ? displayMode : modeName(config, style);
  const words = [
    `mBounds=${rect(bounds ?? display)} mAppBounds=${config.printing ? rect(appBounds) : null}`,
    style === 'maxBounds' && `mMaxBounds=${rect(display)} mDisplayRotation=${rotation}`,
    `mWindowingMode=${mode} mDisplayWindowingMode=${displayMode}`,
    `mActivityType=undefined mAlwaysOnTop=undefined mRotation=${rotation}`,
  ];
  return `{ ${words.filter(Boolean).join(' ')}}`;
}

/** Each half of a split screen once had a mode of its own. */
function modeName(
  { bounds, windowingMode }: Configuration,
  style: ConfigurationText['style'],
): string | undefined {
  if (windowingMode !== 'split') return windowingMode;
  if (style === 'maxBounds') return 'multi-window';
  return bounds?.left || bounds?.top ? 'split-screen-secondary' : 'split-screen-primary';
}
