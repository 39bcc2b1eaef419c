import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Language } from '../../../core/common/text.ts';
import type { ReplayScenario } from '../../../core/diagnose/log/replay-text.ts';
import type { Likely } from '../../../core/diagnose/log/step.ts';
import { labels } from '../../../core/diagnose/log/story-messages.ts';
import { pageUrl } from '../../common/i18n.ts';
import { spansOf } from '../../common/inline-code.ts';
import { playgroundUrl } from '../../common/storage/share.ts';
import type { ShownStep } from './answer.ts';
import { strings } from './strings.ts';

interface Props {
  readonly step: ShownStep;
  readonly lang: Language;
  /** Absent when the log's text is not in the page. */
  readonly showLine?: (line: number) => void;
}

function Words({ text }: { text: string }): JSX.Element {
  return <>{spansOf(text).map((span) => (span.isCode ? <code>{span.text}</code> : span.text))}</>;
}

export function LikelyView({
  likely,
  lang,
  label,
}: {
  likely: Likely;
  lang: Language;
  label?: string;
}): JSX.Element {
  return (
    <div class="log-likely">
      <p>
        {label && <strong>{label}</strong>} <Words text={likely.text[lang]} />
      </p>
      <p class="log-command">
        <span>{labels.settle[lang]}</span> <code>{likely.command}</code>
      </p>
    </div>
  );
}

/** Links open a new tab, so that the reader's log stays where it is. */
function Link({ href, text, lang }: { href?: string; text: string; lang: Language }): JSX.Element {
  return (
    <a class="source-button" href={href} target="_blank" rel="noopener" title={strings.newTab[lang]}>
      {text}
    </a>
  );
}

function ReplayLink({ scenario, lang }: { scenario: ReplayScenario; lang: Language }): JSX.Element {
  const [link, setLink] = useState<{ code: string; href: string } | null>(null);
  useEffect(() => {
    playgroundUrl(scenario, lang).then((href) => setLink({ code: scenario.code, href }));
  }, [scenario.code]);
  return (
    <Link
      href={link?.code === scenario.code ? link.href : undefined}
      text={strings.replay[lang]}
      lang={lang}
    />
  );
}

export function StepView({ step, lang, showLine }: Props): JSX.Element {
  const { tone, headline, details = [], likely, cure, url, scenario } = step;
  const excerpts = step.excerpts.length > 0 ? step.excerpts : [{ line: step.line, text: '' }];
  return (
    <li class="log-step" data-tone={tone}>
      <p class="log-headline">
        <Words text={headline[lang]} />
      </p>
      <ul class="log-lines">
        {excerpts.map(({ line, text }) => (
          <li>
            {showLine ? (
              <button type="button" onClick={() => showLine(line)}>
                {strings.line(line)[lang]}
              </button>
            ) : (
              <span>{strings.line(line)[lang]}</span>
            )}
            <samp title={text}>{text}</samp>
          </li>
        ))}
      </ul>
      {details.map((detail) => (
        <p>
          <Words text={detail[lang]} />
        </p>
      ))}
      {likely && <LikelyView likely={likely} lang={lang} label={labels.likely[lang]} />}
      {cure && (
        <p class="log-cure">
          <strong>{labels.cure[lang]}</strong> <Words text={cure[lang]} />
        </p>
      )}
      {(url || scenario) && (
        <p class="log-actions">
          {scenario && <ReplayLink scenario={scenario} lang={lang} />}
          {url && <Link href={pageUrl('', lang) + url} text={strings.clinic[lang]} lang={lang} />}
        </p>
      )}
    </li>
  );
}
