import { LEVELS, type Level, RELEASES } from '@core/android/platform/levels.ts';
import { turnsDuring } from '@core/android/sensor/replay.ts';
import type { Language } from '@core/common/text.ts';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { playgroundUrl } from '../../common/storage/share.ts';
import { durationOf, type Recording, scenarioOf } from './recording.ts';
import { strings } from './strings.ts';

interface Props {
  readonly lang: Language;
  readonly recording: Recording;
  /** The level on show. */
  readonly api: Level;
  readonly onReplay: (api: Level) => void;
}

function summaryOf({ samples, start }: Recording, api: Level, lang: Language): string {
  const turns = turnsDuring(samples, start, api).map(
    ({ ms, rotation }) => strings.turn(rotation * 90, ms)[lang],
  );
  return turns.join(' → ') || strings.noTurn[lang];
}

/** What each version makes of a recording, with ways to watch it there and to take it away. */
export function Replays({ lang, recording, api, onReplay }: Props): JSX.Element {
  const summaries = useMemo(
    () => LEVELS.map((level) => summaryOf(recording, level, lang)),
    [recording, lang],
  );
  const code = useMemo(() => scenarioOf(recording), [recording]);
  const open = async (): Promise<void> =>
    location.assign(await playgroundUrl({ code, defaults: { api } }, lang));
  return (
    <div class="lab-replays">
      <table>
        <caption>{strings.turnsCaption(durationOf(recording))[lang]}</caption>
        <tbody>
          {LEVELS.map((level, index) => (
            <tr key={level} aria-current={level === api}>
              <th scope="row">
                <button
                  type="button"
                  aria-label={strings.replayOn(RELEASES[level].version)[lang]}
                  onClick={() => onReplay(level)}
                >
                  Android {RELEASES[level].version}
                </button>
              </th>
              <td>{summaries[index]}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p class="lab-buttons">
        <button type="button" onClick={open}>
          {strings.openInPlayground[lang]}
        </button>
        <a download="movement.ts" href={`data:text/plain;charset=utf-8,${encodeURIComponent(code)}`}>
          {strings.export[lang]}
        </a>
      </p>
    </div>
  );
}
