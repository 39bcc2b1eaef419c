import type { Language, Text } from '@core/common/text.ts';
import type { Snapshot } from '@core/trace/snapshot.ts';
import type { JSX } from 'preact';
import { WITHHELD } from '../../inspector/explanations/withheld-strings.ts';
import { strings } from './strings.ts';

/** Some reasons last for one sample, too short to read. Their lamps fade slowly. */
const LAMPS = ['flat', 'tilted', 'hysteresis', 'swinging', 'accelerating', 'settling'] as const;

function sentenceFor({ sensor, display }: Snapshot): Text {
  const { reading } = sensor;
  if (!sensor.listening) return strings.notListening;
  if (!reading) return WITHHELD.starting.reason;
  if (reading.withheld) return strings.holdingBack(WITHHELD[reading.withheld].reason);
  const proposed = (reading.proposed ?? 0) * 90;
  const shown = display.picture.rotation * 90;
  return proposed === shown ? strings.agreed(proposed) : strings.overruled(proposed, shown);
}

/** What the judge makes of the latest sample, and why it holds back if it does. */
export function Verdict({ lang, state }: { readonly lang: Language; readonly state: Snapshot }): JSX.Element {
  const withheld = state.sensor.reading?.withheld ?? null;
  return (
    <div class="lab-verdict" data-withheld={withheld ?? 'none'}>
      <p role="status">{sentenceFor(state)[lang]}</p>
      <ul aria-hidden="true">
        {LAMPS.map((reason) => (
          <li key={reason} data-lit={reason === withheld}>
            {WITHHELD[reason].name[lang]}
          </li>
        ))}
      </ul>
    </div>
  );
}
