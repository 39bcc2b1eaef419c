import type { ManifestReport } from '../../diagnose/manifest/check.ts';
import { FINDING_IDS, SEVERITIES } from '../../diagnose/manifest/findings.ts';
import { CHANGES, type Change, VERDICTS, type Verdict } from '../../diagnose/manifest/verdicts.ts';
import { choiceFlag } from '../command.ts';

type Counter = (report: ManifestReport) => number;

function countVerdicts(verdict: Verdict, changes: readonly Change[]): Counter {
  return ({ activities }) =>
    activities.filter((activity) => changes.some((change) => activity.changes[change].verdict === verdict))
      .length;
}

function countFindings(matches: (finding: ManifestReport['findings'][number]) => boolean): Counter {
  return ({ findings }) => findings.filter(matches).reduce((sum, { places }) => sum + places.length, 0);
}

/** A bare verdict was released before `split`, and must not start to fail a build over it. */
const BARE_VERDICT_CHANGES = CHANGES.filter((change) => change !== 'split');

const COUNTERS = new Map<string, Counter>([
  ['findings', countFindings(() => true)],
  ...SEVERITIES.map(
    (name, rank) => [name, countFindings(({ severity }) => SEVERITIES.indexOf(severity) <= rank)] as const,
  ),
  ...VERDICTS.map((verdict) => [verdict, countVerdicts(verdict, BARE_VERDICT_CHANGES)] as const),
  ...FINDING_IDS.map((name) => [name, countFindings(({ id }) => id === name)] as const),
]);

function counterFor(condition: string): Counter {
  const colon = condition.indexOf(':');
  if (colon < 0)
    return COUNTERS.get(choiceFlag('--fail-on', condition, [...COUNTERS.keys()]) as string) as Counter;
  const change = choiceFlag('change', condition.slice(0, colon), CHANGES) as Change;
  return countVerdicts(choiceFlag('verdict', condition.slice(colon + 1), VERDICTS) as Verdict, [change]);
}

/** Checks the list at once, and returns a function that gives the conditions met, each with its count. */
export function parseFailOn(list: string | undefined): (report: ManifestReport) => string[] {
  const conditions = (list?.split(',') ?? []).map((word) => ({
    name: word.trim(),
    count: counterFor(word.trim()),
  }));
  return (report) =>
    conditions.flatMap(({ name, count }) => (count(report) > 0 ? `${name} (${count(report)})` : []));
}
