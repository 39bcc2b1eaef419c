import type { Level } from '../../android/platform/levels.ts';
import type { ConfigValues } from './configuration-text.ts';
import type { Component } from './findings.ts';
import type { BugId } from './known-bugs.ts';

/**
 * A method of `Device` and its argument. `launch` and `recreate` act on the replay's activity,
 * and `standIn` warns that the next action is not from the log.
 */
export type Action = readonly [method: string, argument?: string | number | boolean];

/** What it takes to play a step again on the simulator. */
export interface Replay extends Component {
  readonly level: Level;
  readonly actions: readonly Action[];
  readonly bug?: BugId;
  /** The class that the bug's message blames. */
  readonly subject?: string | null;
}

export const ROTATE: readonly Action[] = [['rotate', 90]];

export const STAND_IN_ROTATION: readonly Action[] = [['standIn'], ...ROTATE];

const within = (value: number, least: number, most: number): number | undefined =>
  value >= least && value <= most ? value : undefined;

/** The device starts upright, in English and in daylight. To come back to that, it must first leave it. */
function toggle<T extends string | number | boolean>(
  method: string,
  start: T,
  other: T,
  wanted = other,
): Action[] {
  return wanted === start
    ? [
        [method, other],
        [method, start],
      ]
    : [[method, wanted]];
}

function languageTag(locales: string | undefined): string | undefined {
  const [, language, region] = /^([a-z]{2,3})(?:_([A-Z]{2}))?/.exec(locales ?? '') ?? [];
  return region ? `${language}-${region}` : language;
}

/** The actions that make the same change. None, if the simulator has no way to. */
export function actionsFor(flags: readonly string[], values: ConfigValues): Action[] {
  const has = (flag: string): boolean => flags.includes(flag);
  const actions: Action[] = [];
  if (has('smallestScreenSize') && !has('density')) actions.push(['unfold']);
  else if (has('orientation')) {
    const upright = values.orientation === 'portrait';
    actions.push(...toggle('rotate', 0, 90, upright ? 0 : values.rotation === '270' ? 270 : 90));
  }
  if (has('locale')) actions.push(...toggle('setLocale', 'en-US', 'fr-FR', languageTag(values.locale)));
  if (has('uiMode'))
    actions.push(...toggle('setNightMode', false, true, !values.uiMode?.endsWith('notnight')));
  if (has('fontScale'))
    actions.push(...toggle('setFontScale', 1, 1.3, within(Number(values.fontScale), 0.5, 2)));
  if (has('density')) {
    actions.push(
      ...toggle('setDensity', 420, 480, within(Number.parseFloat(values.density ?? ''), 120, 640)),
    );
  }
  if (has('keyboard') || has('keyboardHidden')) {
    actions.push(...toggle('setKeyboardAttached', false, true, values.keyboard !== 'nokeys'));
  }
  return actions;
}
