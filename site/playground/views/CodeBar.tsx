import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Text } from '../../../core/common/text.ts';
import type { CellStore } from '../state/cell-store.ts';
import { codeBar, exercise, notices } from '../strings.ts';
import type { CellProps } from './props.ts';

const SLOW_RUN_MS = 150;

/** The line under the code: what is folded, how the run went, and a way to give the code more room. */
export function CodeBar({ store, lang }: CellProps): JSX.Element {
  const { foldable, unfolded } = store.source.value;
  const folds = foldable.value;
  const enlarged = store.codeEnlarged.value;
  const [enlarge, shrink] =
    store.spec.form === 'instruments'
      ? [codeBar.code, codeBar.instruments]
      : [codeBar.enlarge, codeBar.shrink];
  return (
    <div class="code-bar">
      {folds.length > 0 && (
        <button
          type="button"
          class="code-unfold"
          aria-expanded={unfolded.value}
          onClick={() => store.toggleFolds()}
        >
          {codeBar[folds.length > 1 ? 'both' : folds[0].kind][lang]}
        </button>
      )}
      <StatusLine store={store} lang={lang} />
      <button type="button" class="code-enlarge" onClick={() => (store.codeEnlarged.value = !enlarged)}>
        {(enlarged ? shrink : enlarge)[lang]}
      </button>
    </div>
  );
}

/** Whether a run has lasted long enough to mention. Most are over before the words could be read. */
function useSlowRun(busy: boolean): boolean {
  const [slow, setSlow] = useState(false);
  useLayoutEffect(() => {
    if (!busy) return setSlow(false);
    const timer = setTimeout(() => setSlow(true), SLOW_RUN_MS);
    return () => clearTimeout(timer);
  }, [busy]);
  return busy && slow;
}

function StatusLine({ store, lang }: CellProps): JSX.Element {
  const running = useSlowRun(store.live.busy.value);
  return (
    <p class="cell-status" role="status">
      <span>{statusOf(store, running)?.[lang]}</span>
      {store.editor.value === 'open' && <span class="cell-keys">{notices.keys[lang]}</span>}
    </p>
  );
}

function statusOf(
  { editor, exercise: task, live, changed, firstOutput }: CellStore,
  running: boolean,
): Text | null {
  if (editor.value === 'loading') return notices.openingEditor;
  if (task?.checking.value) return exercise.checking;
  // The first run only brings the output on show to life, which is no news.
  if (running && (firstOutput.value || changed.value)) return notices.running;
  if (changed.value) return notices.changed;
  if (task) return task.verdict.value ? null : exercise.how;
  const outcome = live.outcome.value;
  return outcome?.passed && !outcome.failure ? notices.passed(outcome.passed) : null;
}
