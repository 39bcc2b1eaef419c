import { factsFor } from '../../android/platform/facts.ts';
import { DEFAULT_LEVEL } from '../../android/platform/levels.ts';
import { handledChanges } from '../../android/res/activity-info.ts';
import { Config, type ConfigFlag, flagNames, splitFlags } from '../../android/res/config-flags.ts';
import type { Text } from '../../common/text.ts';
import { messages } from './finding-messages.ts';
import type { Advice } from './findings.ts';
import type { Declaration } from './manifest.ts';
import { excerpt, readNumber, type Slip, type SpelledValue } from './values.ts';

/** Of one attribute; more would only repeat the same line to write. */
const MOST_SLIPS = 5;

export function androidAttribute(name: string, value: string): string {
  const escaped = value.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');
  return `android:${name}="${escaped}"`;
}

/** The list as written, with its slips mended, its numbers named and `added` at the end. */
function mended({ written, slips }: SpelledValue<number>, added: readonly ConfigFlag[] = []): string {
  const meanings = new Map(slips.map(({ word, meant }) => [word, meant ?? '']));
  const words = splitFlags(written).flatMap((word) => {
    const number = readNumber(word);
    return number === null
      ? splitFlags(meanings.get(word) ?? word)
      : flagNames(number & ~Config.windowConfiguration);
  });
  return [...new Set([...words, ...added])].join('|');
}

function describeSlip(attribute: string, { word, meant, accepted }: Slip): Text {
  if (word === '') return messages.emptyFlag(attribute);
  if (accepted) return messages.unsupportedFlag(attribute, word, accepted);
  return messages.unknownWord(`${attribute} flag`, `${attribute} 标志`, excerpt(word), meant);
}

export function spellingFindings(declaration: Declaration): Advice[] {
  const flags = (['configChanges', 'recreateOnConfigChanges'] as const).flatMap((name) =>
    declaration[name].slips.slice(0, MOST_SLIPS).map(
      (slip): Advice => ({
        id: 'unknown-flag',
        severity: 'error',
        message: describeSlip(name, slip),
        write: androidAttribute(name, mended(declaration[name])),
      }),
    ),
  );
  const orientations = declaration.screenOrientation.slips.map(
    ({ word, meant }): Advice => ({
      id: 'unknown-orientation',
      severity: 'error',
      message: messages.unknownWord('screenOrientation', 'screenOrientation', excerpt(word), meant),
      write: androidAttribute('screenOrientation', meant ?? 'unspecified'),
    }),
  );
  return [...flags, ...orientations];
}

/** Flags that are declared without the one that always changes with them. */
const PAIRS = [
  {
    id: 'orientation-without-screen-size',
    declared: Config.orientation,
    partner: Config.screenSize,
    // Some screens also change their screenLayout when they turn.
    advised: ['screenSize', 'screenLayout'],
    message: messages.orientationAlone,
  },
  {
    id: 'locale-without-layout-direction',
    declared: Config.locale,
    partner: Config.layoutDirection,
    advised: ['layoutDirection'],
    message: messages.localeAlone,
  },
] as const;

export function flagFindings({ configChanges }: Declaration, targetSdk: number): Advice[] {
  const [certain, possible = certain] = configChanges.choices;
  const handled = handledChanges(possible, 0, factsFor(DEFAULT_LEVEL, targetSdk));
  if (possible & Config.resourcesUnused) return [];
  const lacking = PAIRS.filter(({ declared, partner }) => certain & declared && !(handled & partner));
  // Both findings give the same line, so that pasting one does not undo the other.
  const added = lacking.flatMap(({ advised }) => advised);
  return lacking.map(({ id, message }) => ({
    id,
    severity: 'warning',
    message,
    write: androidAttribute('configChanges', mended(configChanges, added)),
  }));
}
