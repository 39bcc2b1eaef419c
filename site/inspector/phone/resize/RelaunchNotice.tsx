import type { JSX } from 'preact';
import { shortName } from '../../viewer/event-names.ts';
import type { ViewerProps } from '../../viewer/props.ts';
import { strings } from '../strings.ts';
import { sizeText } from './handle.ts';
import type { Relaunch } from './relaunch-in-resize.ts';

/** A drag soon leaves its relaunch far up the trace, so this says where it was, and goes back to it. */
export function RelaunchNotice({
  viewer,
  lang,
  relaunch,
}: ViewerProps & { relaunch: Relaunch | null }): JSX.Element {
  const size = relaunch?.window ? sizeText(relaunch.window.bounds) : null;
  return (
    <div class="resize-notice" aria-live="polite">
      {relaunch && (
        <button type="button" onClick={() => viewer.seek(relaunch.decision.id)}>
          {strings.recreated(shortName(relaunch.decision.subject), size)[lang]} <u>{strings.why[lang]}</u>
        </button>
      )}
    </div>
  );
}
