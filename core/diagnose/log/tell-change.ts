import { Config } from '../../android/res/config-flags.ts';
import type { Text } from '../../common/text.ts';
import type { ConfigValues, ValueName } from './configuration-text.ts';
import type { Change } from './findings.ts';
import { changeMessages as messages } from './story-messages.ts';
import { visibleFlags } from './summary.ts';

/** A change, read beside the configuration before it. */
export interface ChangeReading {
  readonly headline: Text;
  readonly details: readonly Text[];
  /** What really changed: without false bits, and from the values where there is no mask. */
  readonly flags: readonly string[];
  readonly values: ConfigValues;
  /** Whether it could have recreated an activity. */
  readonly matters: boolean;
}

/** No later change sets all of these at once. */
const FIRST_DISPLAY = Config.touchscreen | Config.keyboard | Config.navigation | Config.orientation;

function headlineOf(flags: readonly string[], values: ConfigValues): Text {
  if (flags.includes('smallestScreenSize') && !flags.includes('density')) return messages.resized;
  if (flags.includes('orientation')) return messages.rotated(values.orientation);
  if (flags.includes('locale')) return messages.locale;
  if (flags.includes('fontScale')) return messages.fontScale;
  if (flags.includes('uiMode')) return messages.night;
  return messages.changed;
}

function differences(before: ConfigValues, after: ConfigValues): string[] {
  const names = Object.keys(after) as ValueName[];
  return names.filter((name) => name in Config && name in before && before[name] !== after[name]);
}

export function readChange({ mask, values: printed }: Change, before: ConfigValues): ChangeReading {
  const values = printed ?? {};
  const bits = mask === null ? differences(before, values) : visibleFlags(mask);
  if (mask !== null && (mask & FIRST_DISPLAY) === FIRST_DISPLAY) {
    const all = messages.bit(bits.join('|'));
    return {
      headline: messages.boot,
      details: [all, messages.nothingTurned],
      flags: [],
      values,
      matters: false,
    };
  }
  // A real change of density changes the smallest width too.
  const falseDensity =
    mask !== null &&
    bits.includes('density') &&
    bits.includes('orientation') &&
    !bits.includes('smallestScreenSize');
  const flags = bits.filter((flag) => !(falseDensity && flag === 'density'));
  const shown = mask === null && flags.length === 0 && values.orientation ? ['orientation'] : flags;
  const details = shown.map((flag) =>
    messages.bit(flag, before[flag as ValueName], values[flag as ValueName]),
  );
  if (falseDensity) details.push(messages.falseDensity);
  if (mask === null) details.push(messages.noMask);
  else if (flags.length === 0) details.push(messages.onlyWindow);
  return {
    headline: headlineOf(flags, values),
    details,
    flags,
    values,
    matters: mask === null || flags.length > 0,
  };
}
