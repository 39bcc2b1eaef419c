import { RELEASES } from '../../android/platform/levels.ts';
import type { ActivityReport, ManifestReport } from '../../diagnose/manifest/check.ts';
import type { Finding } from '../../diagnose/manifest/findings.ts';
import type { Judgement } from '../../diagnose/manifest/judge.ts';
import { describeTarget, SAVE_STATE_ANYWAY, VERDICT_MEANINGS } from '../../diagnose/manifest/labels.ts';
import { CHANGES, VERDICTS } from '../../diagnose/manifest/verdicts.ts';
import { toJson } from '../terminal.ts';

const PAGE_WIDTH = 100;
/** A longer name gets a line of its own. */
const NAME_WIDTH = 44;

export function asJson(report: ManifestReport): string {
  const { api, model, targetSdk, targetSdkFrom, aliases, removed } = report;
  const brief = ({ verdict, reason }: Judgement): object => ({ verdict, reason: reason.en });
  const activities = report.activities.map(({ name, line, changes }) => ({
    name,
    line,
    changes: Object.fromEntries(CHANGES.map((change) => [change, brief(changes[change])])),
  }));
  const findings = report.findings.map((finding) => ({ ...finding, message: finding.message.en }));
  return toJson({ api, model, targetSdk, targetSdkFrom, findings, activities, aliases, removed });
}

export function asText(report: ManifestReport): string {
  const { api, model, findings, activities, aliases, removed } = report;
  const advice = report.targetSdkFrom === 'assumed' ? ' Set it with --target-sdk.' : '';
  const sections = [
    [`Android ${RELEASES[api].version} (API ${api}), ${model}.`, describeTarget(report).en + advice],
    findings.length > 0 ? ['Findings'] : ['No findings.'],
    ...findings.map(findingLines),
    ...(activities.length > 0 ? verdictSections(activities) : [['The manifest declares no activities.']]),
    list(
      'Aliases, which behave as their targets',
      aliases.map((it) => `${it.name} -> ${it.targetActivity ?? '?'}`),
    ),
    list(
      'Removed by tools:node',
      removed.map(({ name }) => name),
    ),
    activities.length > 0 ? wrap(SAVE_STATE_ANYWAY.en, '') : [],
  ];
  return sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map(oneLine).join('\n'))
    .join('\n\n');
}

/** A character reference can put a line break in a name, where it would pass for a line of the report. */
function oneLine(text: string): string {
  return text.replaceAll('\n', '\\n').replaceAll('\t', '\\t');
}

function list(title: string, items: readonly string[]): string[] {
  return items.length > 0 ? [title, ...items.map((item) => `  ${item}`)] : [];
}

function wrap(text: string, first: string): string[] {
  const lines = [first];
  for (const word of text.split(' ')) {
    const line = lines[lines.length - 1];
    if (line.length === first.length) lines[lines.length - 1] += word;
    else if (line.length + word.length < PAGE_WIDTH) lines[lines.length - 1] += ` ${word}`;
    else lines.push(' '.repeat(first.length) + word);
  }
  return lines;
}

function findingLines({ id, severity, message, write, places }: Finding): string[] {
  return [
    `  ${severity}: ${id}`,
    ...wrap(message.en, '    '),
    `    Write: ${write}`,
    ...places.map(({ name, line }) => `    line ${line}: ${name}`),
  ];
}

/** The table, in which each verdict has the number of its reason; then the reasons and the key. */
function verdictSections(activities: readonly ActivityReport[]): string[][] {
  const numbers = new Map<string, number>();
  const cell = ({ verdict, reason }: Judgement): string => {
    if (!numbers.has(reason.en)) numbers.set(reason.en, numbers.size + 1);
    return `${verdict} ${numbers.get(reason.en)}`;
  };
  const rows = [
    ['Activity', ...CHANGES],
    ...activities.map(({ name, changes }) => [name, ...CHANGES.map((change) => cell(changes[change]))]),
  ];
  const widths = rows[0].map((_, column) =>
    rows.reduce(
      (most, row) => (row[column].length <= NAME_WIDTH ? Math.max(most, row[column].length) : most),
      0,
    ),
  );
  const pad = (row: string[]): string =>
    row
      .map((text, column) => text.padEnd(widths[column]))
      .join('  ')
      .trimEnd();
  return [
    rows.flatMap(([name, ...cells]) =>
      name.length > NAME_WIDTH ? [name, pad(['', ...cells])] : pad([name, ...cells]),
    ),
    ['Reasons', ...[...numbers].flatMap(([reason, number]) => wrap(reason, `${`${number}`.padStart(4)}  `))],
    [
      ...VERDICTS.map((verdict) => `${verdict.padEnd(12)}${VERDICT_MEANINGS[verdict].en}`),
      'fold is always tried on the foldable.',
    ],
  ];
}
