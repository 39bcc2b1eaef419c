import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import type { Language } from '../../../core/common/text.ts';
import { EXAMPLE_LOG } from '../../../core/diagnose/log/example.ts';
import { labels } from '../../../core/diagnose/log/story-messages.ts';
import { SourceBox, selectLine } from '../SourceBox.tsx';
import { askWorker } from './ask-worker.ts';
import { Explainer } from './explainer.ts';
import { LikelyView, StepView } from './StepView.tsx';
import { strings } from './strings.ts';
import './log.css';

/** A text box with more than this in it makes the page stall. */
const MOST_PASTED = 512 * 1024;

export default function LogExplainer({ lang }: { lang: Language }): JSX.Element {
  const explainer = useMemo(() => new Explainer(askWorker, lang), []);
  const field = useRef<HTMLTextAreaElement>(null);
  const answer = explainer.answer.value;
  const story = answer && 'story' in answer ? answer.story : null;
  const fileName = explainer.fileName.value;
  const busy = explainer.busy.value;
  const showLine = fileName === null ? (line: number): void => selectLine(field.current, line) : undefined;
  const pasteLongLogAsFile = (event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData('text') ?? '';
    if (text.length <= MOST_PASTED) return;
    event.preventDefault();
    explainer.open([new File([text], strings.pasted[lang])]);
  };

  return (
    <div class="log wide not-content" data-log-explainer>
      <div class="log-form">
        <SourceBox
          source={explainer}
          field={field}
          label={strings.source[lang]}
          placeholder={strings.placeholder[lang]}
          example={EXAMPLE_LOG}
          fileName={fileName}
          onPaste={pasteLongLogAsFile}
          lang={lang}
        />
        <p class="log-status" role="status">
          {busy ? strings.reading[lang] : story?.verdict[lang]}
        </p>
      </div>
      {answer && 'fault' in answer && (
        <p class="log-fault" role="alert">
          {answer.fault[lang]}
        </p>
      )}
      {story && (
        <section class="log-story" aria-label={strings.story[lang]} aria-busy={busy}>
          {story.advice && <LikelyView likely={story.advice} lang={lang} />}
          <ol>
            {story.steps.map((step) => (
              <StepView step={step} lang={lang} showLine={showLine} />
            ))}
          </ol>
          {story.omitted > 0 && <p>{labels.omitted(story.omitted)[lang]}</p>}
        </section>
      )}
    </div>
  );
}
