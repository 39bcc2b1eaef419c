import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Language } from '../../../core/common/text.ts';
import type { ActivityReport } from '../../../core/diagnose/manifest/check.ts';
import { CHANGE_LABELS } from '../../../core/diagnose/manifest/labels.ts';
import { scenarioText } from '../../../core/diagnose/manifest/scenario-text.ts';
import { modelFor, type Platform } from '../../../core/diagnose/manifest/trial.ts';
import type { Change } from '../../../core/diagnose/manifest/verdicts.ts';
import { playgroundUrl } from '../../common/storage/share.ts';
import { strings } from './strings.ts';

interface Props {
  readonly activity: ActivityReport;
  readonly change: Change;
  readonly platform: Platform;
  readonly lang: Language;
}

/** The link opens a new tab, so that the reader's manifest stays where it is. */
export function Reason({ activity, change, platform, lang }: Props): JSX.Element {
  const judgement = activity.changes[change];
  const code = scenarioText(activity.name, change, judgement, platform, lang);
  const [link, setLink] = useState<{ code: string; href: string } | null>(null);
  useEffect(() => {
    const defaults = {
      api: platform.api,
      targetSdk: platform.targetSdk,
      model: modelFor(change, platform.model),
    };
    playgroundUrl({ code, defaults }, lang).then((href) => setLink({ code, href }));
  }, [code]);

  return (
    <>
      <p>
        <strong>{CHANGE_LABELS[change][lang]}</strong> {judgement.reason[lang]}
      </p>
      <a href={link?.code === code ? link.href : undefined} target="_blank" rel="noopener">
        {strings.openScenario[lang]} <span class="manifest-quiet">{strings.newTab[lang]}</span>
      </a>
    </>
  );
}
