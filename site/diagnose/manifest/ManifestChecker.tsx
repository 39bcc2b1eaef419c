import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import type { Language } from '../../../core/common/text.ts';
import { SourceBox, selectLine } from '../SourceBox.tsx';
import { askWorker } from './ask-worker.ts';
import { Choices } from './Choices.tsx';
import { Checker } from './checker.ts';
import { EXAMPLE } from './example.ts';
import { Report, summaryOf } from './Report.tsx';
import { strings } from './strings.ts';
import './manifest.css';
import './verdict-table.css';

export default function ManifestChecker({ lang }: { lang: Language }): JSX.Element {
  const checker = useMemo(() => new Checker(askWorker), []);
  const field = useRef<HTMLTextAreaElement>(null);
  const answer = checker.answer.value;
  const report = answer && 'report' in answer ? answer.report : null;
  const fault = answer && 'fault' in answer ? answer.fault : null;
  const showLine = (line: number | null): void => selectLine(field.current, line ?? 1);

  return (
    <div class="manifest wide not-content" data-manifest-checker>
      <div class="manifest-form">
        <SourceBox
          source={checker}
          field={field}
          label={strings.source[lang]}
          placeholder={strings.placeholder[lang]}
          example={EXAMPLE}
          fileName={checker.apk.value?.name}
          lang={lang}
        />
        <Choices checker={checker} lang={lang} />
      </div>
      <p class="manifest-status" role="status">
        {report ? summaryOf(report, lang) : checker.busy.value && strings.checking[lang]}
      </p>
      {fault && (
        <div class="manifest-fault" role="alert">
          <p>{fault.text[lang]}</p>
          {fault.line !== null && (
            <button type="button" class="source-button" onClick={() => showLine(fault.line)}>
              {strings.goToLine(fault.line)[lang]}
            </button>
          )}
        </div>
      )}
      {report && (
        <div class="manifest-report" aria-busy={checker.busy.value}>
          <Report report={report} lang={lang} showLine={showLine} />
        </div>
      )}
    </div>
  );
}
