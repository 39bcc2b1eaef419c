import type { JSX } from 'preact';
import type { Language } from '../../../core/common/text.ts';
import type { Finding } from '../../../core/diagnose/manifest/findings.ts';
import { usePaging } from './paging.tsx';
import { strings } from './strings.ts';

interface Props {
  readonly lang: Language;
  /** `null` if the manifest's text is not on the page. */
  readonly showLine: ((line: number) => void) | null;
}

export function Findings({
  findings,
  lang,
  showLine,
}: Props & { findings: readonly Finding[] }): JSX.Element {
  const [shown, more] = usePaging(findings, 20, lang);
  return (
    <section>
      <h2>{strings.findings[lang]}</h2>
      <ul class="manifest-findings">
        {shown.map((finding) => (
          <Item key={finding.message.en + finding.write} finding={finding} lang={lang} showLine={showLine} />
        ))}
      </ul>
      {more}
    </section>
  );
}

function Item({ finding, lang, showLine }: Props & { finding: Finding }): JSX.Element {
  const [places, more] = usePaging(finding.places, 4, lang);
  return (
    <li class="manifest-finding" data-severity={finding.severity}>
      <p class="manifest-places">
        <strong>{strings[finding.severity][lang]}</strong>
        {places.map(({ name, line }, index) => (
          <span key={index}>
            <code>{name.split('.').map((part, at) => [at > 0 && [<wbr key={at} />, '.'], part])}</code>{' '}
            {showLine && (
              <button type="button" class="manifest-link" onClick={() => showLine(line)}>
                {strings.showLine(line)[lang]}
              </button>
            )}
          </span>
        ))}
        {more}
      </p>
      <p>{finding.message[lang]}</p>
      <p class="manifest-write">
        <span>{strings.write[lang]}</span>
        <code>
          {finding.write.split('|').map((part, index) => [index > 0 && ['|', <wbr key={index} />], part])}
        </code>
      </p>
    </li>
  );
}
