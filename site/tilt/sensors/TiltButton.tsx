import type { Language } from '@core/common/text.ts';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { DeviceTilt, type TiltStatus } from './device-tilt.ts';
import { PhoneOffer } from './PhoneOffer.tsx';
import { isHandheld, keepInView } from './page-turns.ts';
import type { Perform } from './stream.ts';
import { PROBLEMS, strings } from './strings.ts';

interface Props {
  readonly lang: Language;
  /** The cell's root element. */
  readonly root: () => HTMLElement;
  readonly perform: Perform;
}

function Message({ status, lang }: { status: TiltStatus; lang: Language }): JSX.Element | null {
  if (status === 'off') return null;
  if (status === 'waiting' || status === 'on') return <p>{strings[status][lang]}</p>;
  return (
    <>
      <p>
        {PROBLEMS[status][lang]} {strings.byHand[lang]}
      </p>
      {status === 'blocked' && (
        <a href={location.href} target="_blank" rel="noopener">
          {strings.newTab[lang]}
        </a>
      )}
      {(status === 'insecure' || !isHandheld()) && <PhoneOffer lang={lang} />}
    </>
  );
}

/** Switches a cell over to the real device's sensors, or says why it cannot. */
export function TiltButton({ lang, root, perform }: Props): JSX.Element {
  const [tilt] = useState(() => new DeviceTilt(root, perform));
  useEffect(() => {
    const mounted = new AbortController();
    keepInView(root(), mounted.signal);
    return () => {
      mounted.abort();
      tilt.stop();
    };
  }, [tilt]);

  const status = tilt.status.value;
  const pressed = status === 'on' || status === 'waiting';
  return (
    <div class="tilt-switch" data-status={status}>
      <button type="button" aria-pressed={pressed} onClick={() => (pressed ? tilt.stop() : tilt.start())}>
        <svg viewBox="0 0 20 20" aria-hidden="true">
          <rect x="6.5" y="3" width="7" height="14" rx="1.6" transform="rotate(-24 10 10)" />
          <path d="M2.2 8.5a8 8 0 0 0 1.8 6.8M17.8 11.5A8 8 0 0 0 16 4.7" />
        </svg>
        {strings.useTilt[lang]}
      </button>
      <div class="tilt-message" role="status">
        <Message status={status} lang={lang} />
      </div>
    </div>
  );
}
