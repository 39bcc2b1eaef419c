import type { JSX } from 'preact';
import { RELEASES } from '../../../core/android/platform/levels.ts';
import type { Language } from '../../../core/common/text.ts';
import type { ManifestReport } from '../../../core/diagnose/manifest/check.ts';
import { describeTarget, describeTotals, SAVE_STATE_ANYWAY } from '../../../core/diagnose/manifest/labels.ts';
import { Findings } from './Findings.tsx';
import { usePaging } from './paging.tsx';
import { strings } from './strings.ts';
import { VerdictTable } from './VerdictTable.tsx';

interface Props {
  readonly report: ManifestReport;
  readonly lang: Language;
  readonly showLine: (line: number) => void;
}

export function summaryOf(report: ManifestReport, lang: Language): string {
  const sentences = [describeTotals(report), describeTarget(report)];
  if (RELEASES[report.api].tag === null) sentences.push(strings.lessCertain);
  return sentences.map((text) => text[lang]).join(lang === 'en' ? ' ' : '');
}

export function Report({ report, lang, showLine }: Props): JSX.Element {
  const aliases = report.aliases.map(({ name, targetActivity }) => `${name} → ${targetActivity ?? '?'}`);
  return (
    <>
      {report.findings.length > 0 && (
        <Findings findings={report.findings} lang={lang} showLine={report.isCompiled ? null : showLine} />
      )}
      {report.activities.length > 0 ? (
        <>
          <VerdictTable report={report} lang={lang} />
          <p class="manifest-moral">{SAVE_STATE_ANYWAY[lang]}</p>
        </>
      ) : (
        <p>{strings.noActivities[lang]}</p>
      )}
      <Names title={strings.aliases[lang]} names={aliases} lang={lang} />
      <Names title={strings.removed[lang]} names={report.removed.map(({ name }) => name)} lang={lang} />
    </>
  );
}

function Names(props: { title: string; names: readonly string[]; lang: Language }): JSX.Element | null {
  const [names, more] = usePaging(props.names, 8, props.lang);
  if (names.length === 0) return null;
  return (
    <section class="manifest-names">
      <h3>{props.title}</h3>
      <ul>
        {names.map((name, index) => (
          <li key={index}>
            <code>{name}</code>
          </li>
        ))}
      </ul>
      {more}
    </section>
  );
}
