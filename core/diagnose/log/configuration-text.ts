/** The values of a printed Configuration, each under the flag that a change to it sets. */
export type ConfigValues = Readonly<Partial<Record<ValueName, string>>>;

export type ValueName =
  | 'mcc'
  | 'mnc'
  | 'locale'
  | 'touchscreen'
  | 'keyboard'
  | 'keyboardHidden'
  | 'navigation'
  | 'orientation'
  | 'screenLayout'
  | 'uiMode'
  | 'screenSize'
  | 'smallestScreenSize'
  | 'density'
  | 'layoutDirection'
  | 'colorMode'
  | 'grammaticalGender'
  | 'fontWeightAdjustment'
  | 'fontScale'
  | 'rotation';

const WORDS: Readonly<Record<string, string>> = {
  port: 'portrait',
  land: 'landscape',
  smll: 'small',
  nrml: 'normal',
  lrg: 'large',
  xlrg: 'xlarge',
  ldltr: 'ltr',
  ldrtl: 'rtl',
  '-touch': 'notouch',
  '-keyb': 'nokeys',
  '-nav': 'nonav',
  tball: 'trackball',
};

const word = (pattern: string): RegExp => new RegExp(`(?<=[ {])${pattern}(?=[ }/,])`);
const spelled = ([, first]: RegExpExecArray): string => WORDS[first] ?? first;
const among =
  (...names: string[]) =>
  ([, index]: RegExpExecArray): string =>
    names[Number(index) - 1];

type Field = readonly [ValueName, RegExp, ((match: RegExpExecArray) => string | undefined)?];

/** Vendors add words anywhere and pasted lines are cut short, so each value is found by its own shape. */
const FIELDS: readonly Field[] = [
  ['fontScale', word(String.raw`(\d\.\d{1,9})`)],
  ['mcc', word(String.raw`(\d{1,3})mcc(?:\d{1,5}|\?)mnc`)],
  ['mnc', word(String.raw`\d{1,3}mcc(\d{1,5})mnc`)],
  ['locale', /(?<=[ {])\[([a-z]{2,3}(?:[_,][\w#,-]{0,120})?)\](?= )/],
  ['locale', /(?<=mnc |\.\d )([a-z]{2,3}_[\w#-]{1,30}|[a-z]{2})(?= )/],
  ['layoutDirection', word('(ldltr|ldrtl)')],
  ['smallestScreenSize', word(String.raw`sw(\d{1,5}dp)`)],
  ['screenSize', word(String.raw`w(\d{1,5})dp {1,2}h(\d{1,5})dp`), ([, w, h]) => `${w}×${h}dp`],
  ['density', word(String.raw`(\d{2,4}dpi)`)],
  ['screenLayout', word('(smll|nrml|lrg|xlrg)( long)?'), ([, size, long = '']) => WORDS[size] + long],
  ['colorMode', word('(hdr widecg|hdr|widecg)')],
  ['orientation', word('(port|land)')],
  [
    'uiMode',
    word(
      '(?:port|land)( (?:desk|car|television|appliance|watch|vrheadset))?( night)? (?:-touch|stylus|finger)',
    ),
    ([, mode = '', night = ' notnight']) => (mode + night).trim(),
  ],
  ['uiMode', word('(night)')],
  ['touchscreen', word('(-touch|stylus|finger)')],
  ['keyboard', word('(-keyb|qwerty|12key)')],
  ['keyboardHidden', word('(?:-keyb|qwerty|12key)/[vhs]/([vh])'), ([, it]) => (it === 'v' ? 'no' : 'yes')],
  ['navigation', word('(-nav|dpad|tball|wheel)')],
  ['grammaticalGender', word('(neuter|feminine|masculine)')],
  ['fontWeightAdjustment', word(String.raw`fontWeightAdjustment=(-?\d{1,4})`)],
  ['rotation', word(String.raw`mRotation=ROTATION_(\d{1,3})`)],
];

const ANDROID_2_FIELDS: readonly Field[] = [
  ['fontScale', word(String.raw`scale=(\d\.\d{1,9})`)],
  ['mcc', word(String.raw`imsi=(\d{1,3})`)],
  ['mnc', word(String.raw`imsi=\d{1,3}/(\d{1,5})`)],
  ['locale', word(String.raw`loc=([a-z]{2,3}(?:_\w{1,30})?)`)],
  ['keyboard', word(String.raw`keys=(\d)`), among('nokeys', 'qwerty', '12key')],
  ['keyboardHidden', word(String.raw`keys=\d/\d/(\d)`), among('no', 'yes')],
  ['orientation', word(String.raw`orien=(\d)`), among('portrait', 'landscape', 'square')],
  ['uiMode', word(String.raw`uiMode=(\d{1,3})`), ([, mode]) => (Number(mode) & 0x20 ? 'night' : 'notnight')],
];

export function parseConfiguration(printed: string): ConfigValues {
  const text = printed.slice(0, 1500);
  const values: Partial<Record<ValueName, string>> = {};
  for (const [name, pattern, read = spelled] of text.includes(' imsi=') ? ANDROID_2_FIELDS : FIELDS) {
    const match = name in values ? null : pattern.exec(text);
    const value = match && read(match);
    if (value) values[name] = value;
  }
  return values;
}
