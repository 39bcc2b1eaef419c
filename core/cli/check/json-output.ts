import type { ManifestReport } from '../../diagnose/manifest/check.ts';
import type { Judgement } from '../../diagnose/manifest/judge.ts';
import { CHANGES } from '../../diagnose/manifest/verdicts.ts';
import { toJson } from '../terminal.ts';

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
