import type { Language } from '@core/common/text.ts';
import type { DeviceReport } from '@core/scenario/protocol.ts';
import { type DiffRow, diffActions } from '@core/trace/diff.ts';
import type { ViewSnapshot } from '@core/trace/snapshot.ts';
import { viewsIn } from '@core/trace/view-tree.ts';
import { eventTitle, shortName } from '../../viewer/event-names.ts';
import { strings } from './strings.ts';

export type ComparisonLine =
  | { readonly heading: string }
  | {
      readonly sides: readonly [left: string | null, right: string | null];
      /** The process, where the line is a callback. */
      readonly process: string | null;
      readonly differs: boolean;
    };

const MOST_VIEWS = 200;

function textsIn(root: ViewSnapshot | null | undefined): string[] {
  return viewsIn(root, MOST_VIEWS)
    .filter(({ kind }) => kind === 'text' || kind === 'edit')
    .map(({ text }) => `“${shortName(text)}”`);
}

function outcomeOf({ state }: DeviceReport, lang: Language): (string | null)[] {
  const { crash } = state.system;
  const { rotation, windows } = state.display.picture;
  const texts = textsIn(windows.findLast(({ visible, content }) => visible && content)?.content);
  return [
    strings.rotation(rotation * 90)[lang],
    (crash ? strings.crashed(shortName(crash.name).split('.').at(-1) ?? '') : strings.noCrash)[lang],
    texts.length > 0 ? strings.shows(shortName(texts.join(' ')))[lang] : null,
  ];
}

function lineOf({ left, right }: DiffRow): ComparisonLine {
  return {
    sides: [left && eventTitle(left), right && eventTitle(right)],
    process: (left ?? right)?.process ?? null,
    differs: !left || !right,
  };
}

/** Two traces' callbacks lined up under their actions, then how each ended. */
export function comparisonOf(left: DeviceReport, right: DeviceReport, lang: Language): ComparisonLine[] {
  const lines = diffActions(left.events, right.events).flatMap(({ action, rows }): ComparisonLine[] => [
    ...(action && rows.length > 0 ? [{ heading: eventTitle(action) }] : []),
    ...rows.map(lineOf),
  ]);
  lines.push({ heading: strings.outcome[lang] });
  const ends = outcomeOf(right, lang);
  for (const [index, end] of outcomeOf(left, lang).entries()) {
    if (end || ends[index])
      lines.push({ sides: [end, ends[index]], process: null, differs: end !== ends[index] });
  }
  return lines;
}

/** The lines that differ, under the headings that still have any. */
export function differencesIn(lines: readonly ComparisonLine[]): ComparisonLine[] {
  const kept = lines.filter((line) => 'heading' in line || line.differs);
  return kept.filter((line, index) => 'sides' in line || (kept[index + 1] && 'sides' in kept[index + 1]));
}
