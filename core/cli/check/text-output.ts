import { RELEASES } from '../../android/platform/levels.ts';
import { alikeActivities, verdictTotals } from '../../diagnose/manifest/activity-groups.ts';
import type { ActivityReport, ManifestReport } from '../../diagnose/manifest/check.ts';
import type { Finding } from '../../diagnose/manifest/findings.ts';
import {
  describeTarget,
  describeTotals,
  SAVE_STATE_ANYWAY,
  VERDICT_MEANINGS,
} from '../../diagnose/manifest/labels.ts';
import { CHANGES, type Change, VERDICTS } from '../../diagnose/manifest/verdicts.ts';
import { wrap } from '../wrap.ts';

const COLUMN = 12;

/** Totals, findings, the activities in groups that behave alike, and each reason once, by number. */
export function asText(report: ManifestReport): string {
  const { api, model, findings, activities, aliases, removed } = report;
  const advice = report.targetSdkFrom === 'assumed' ? ' Set it with --target-sdk, or check the APK.' : '';
  const reasons = new Map<string, number>();
  const sections = [
    [
      ...wrap(`${describeTotals(report).en} Android ${RELEASES[api].version} (API ${api}), ${model}.`),
      ...wrap(describeTarget(report).en + advice),
    ],
    activities.length > 0 ? totalsTable(activities) : ['The manifest declares no activities.'],
    ...findings.map(findingLines),
    ...alikeActivities(activities).map((group) => groupLines(group, reasons)),
    [...reasons].flatMap(([reason, number]) => wrap(reason, `[${number}] `.padStart(5))),
    list(
      'Aliases, which behave as their targets',
      aliases.map((it) => `${it.name} -> ${it.targetActivity ?? '?'}`),
    ),
    list(
      'Removed by tools:node',
      removed.map(({ name }) => name),
    ),
    activities.length > 0 ? keyLines() : [],
  ];
  return sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}

function totalsTable(activities: readonly ActivityReport[]): string[] {
  const row = (name: string, cells: readonly (string | number)[]): string =>
    name.padEnd(COLUMN) + cells.map((cell) => `${cell || '-'}`.padStart(COLUMN)).join('');
  return [row('', VERDICTS), ...CHANGES.map((change) => row(change, verdictTotals(activities, change)))];
}

function list(title: string, items: readonly string[]): string[] {
  return items.length > 0 ? [title, ...items.flatMap((item) => wrap(item, '  '))] : [];
}

function findingLines({ id, severity, message, write, places }: Finding): string[] {
  return [
    `${severity}: ${id}`,
    ...wrap(message.en, '  '),
    '  Write:',
    ...wrap(write, '    '),
    ...wrap(places.map(({ name, line }) => `${name} (line\u00a0${line})`).join(', '), '  In ').map((line) =>
      line.replaceAll('\u00a0', ' '),
    ),
  ];
}

function groupLines(group: readonly ActivityReport[], reasons: Map<string, number>): string[] {
  const numbered = (change: Change): string => {
    const texts = [...new Set(group.map(({ changes }) => changes[change].reason.en))];
    for (const text of texts) if (!reasons.has(text)) reasons.set(text, reasons.size + 1);
    return `${change}[${texts.map((text) => reasons.get(text))}]`;
  };
  const verdicts = VERDICTS.flatMap((verdict) => {
    const changes = CHANGES.filter((change) => group[0].changes[change].verdict === verdict);
    return changes.length > 0 ? wrap(changes.map(numbered).join(' '), `  ${verdict.padEnd(COLUMN)}`) : [];
  });
  const names = group.map(({ name }) => name);
  if (names.length === 1) return [...wrap(names[0]), ...verdicts];
  const prefix = sharedPackage(names);
  const title = `${names.length} activities${prefix && ` in ${prefix}`}`;
  return [
    ...wrap(title),
    ...verdicts,
    ...wrap(names.map((name) => name.slice(prefix.length)).join(', '), '  '),
  ];
}

/** The package that all these names begin with, or nothing. */
function sharedPackage(names: readonly string[]): string {
  const parts = names[0].split('.', 12).slice(0, -1);
  while (parts.length > 1 && !names.every((name) => name.startsWith(`${parts.join('.')}.`))) parts.pop();
  return parts.length > 1 ? parts.join('.') : '';
}

function keyLines(): string[] {
  return [
    ...VERDICTS.map((verdict) => `${verdict.padEnd(COLUMN)}${VERDICT_MEANINGS[verdict].en}`),
    'fold is always tried on the foldable.',
    '',
    ...wrap(SAVE_STATE_ANYWAY.en),
  ];
}
