import type { JSX } from 'preact';
import { FROM_KOTLIN } from '../../../core/scenario/protocol.ts';
import { pageUrl } from '../../common/i18n.ts';
import { warningsOf } from '../state/faults.ts';
import { notices } from '../strings.ts';
import type { CellProps } from './props.ts';

const [PAGE, ANCHOR] = FROM_KOTLIN.split('/#');

/** Likely mistakes that did not stop the run, and the way to the table of Kotlin's and Java's equivalents. */
export function Warnings({ store, lang }: CellProps): JSX.Element | null {
  const warnings = warningsOf(store, lang);
  if (warnings.length === 0 && !store.live.failure.value?.help) return null;
  return (
    <div class="cell-note cell-warnings" data-tone="warn">
      {warnings.map((message) => (
        <p key={message}>{message}</p>
      ))}
      <a href={`${pageUrl(PAGE, lang)}#${ANCHOR}`}>{notices.fromKotlin[lang]}</a>
    </div>
  );
}
