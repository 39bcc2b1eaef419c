import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Text } from '../../../core/common/text.ts';
import { PICKERS } from '../state/cell-spec.ts';
import type { CellStore } from '../state/cell-store.ts';
import { faultsOf } from '../state/faults.ts';
import { exercise, notices } from '../strings.ts';
import type { CellProps } from './props.ts';

const SLOW_RUN_MS = 150;

/** All that a cell has to say, under its code: console output, faults, then calmer news. */
export function Notices({ store, lang }: CellProps): JSX.Element {
  const output = store.live.output.value;
  const faults = faultsOf(store, lang);
  const alarms = faults.filter(({ calm }) => !calm).map(({ message }) => message);
  if (store.trouble.value) alarms.unshift(store.trouble.value[lang]);
  return (
    <div class="cell-notices">
      {output.length > 0 && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so a keyboard must reach it
        <pre class="cell-console" role="log" aria-label={notices.console[lang]} tabIndex={0}>
          {output.join('\n')}
        </pre>
      )}
      {alarms.length > 0 && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so a keyboard must reach it
        <div class="cell-note cell-alert" role="alert" tabIndex={0}>
          {alarms.join('\n')}
        </div>
      )}
      <div role="status">
        {faults.map(({ calm, message }) => calm && <Note key={message}>{message}</Note>)}
        <News store={store} lang={lang} />
        {store.spec.form !== 'compact' && <StatusLine store={store} lang={lang} />}
      </div>
    </div>
  );
}

function News({ store, lang }: CellProps): JSX.Element {
  const source = store.source.value;
  const verdict = store.exercise?.verdict.value;
  const storageProblem = source.problem.value ?? verdict?.problem;
  const link = store.shareLink.value;
  return (
    <>
      {verdict && !verdict.failure && <Note tone="ok">{exercise.passed[lang]}</Note>}
      {storageProblem && <Note tone="warn">{storageProblem[lang]}</Note>}
      {store.waiting.value && <Note tone="warn">{notices.waiting[lang]}</Note>}
      {isPinned(store) && <Note>{notices.pinned[lang]}</Note>}
      {store.stale.value && (
        <Note tone="warn">
          {notices.stale[lang]}
          <button type="button" class="cell-button" onClick={() => store.pageCells.runAll()}>
            {notices.runAll[lang]}
          </button>
        </Note>
      )}
      {source.discarded.value !== null && (
        <Note>
          {notices.discarded[lang]}
          <button type="button" class="cell-button" onClick={() => store.undoReset()}>
            {notices.undo[lang]}
          </button>
        </Note>
      )}
      {link && (
        <label class="cell-note cell-link">
          {(link.copied ? notices.copied : notices.copyThis)[lang]}
          <input readOnly value={link.url} onFocus={(event) => event.currentTarget.select()} />
        </label>
      )}
    </>
  );
}

function Note({ tone, children }: { tone?: 'ok' | 'warn'; children: ComponentChildren }): JSX.Element {
  return (
    <p class="cell-note" data-tone={tone}>
      {children}
    </p>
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
    <p class="cell-status">
      <span>{statusOf(store, running)?.[lang]}</span>
      {store.editor.value === 'open' && <span class="cell-keys">{notices.keys[lang]}</span>}
    </p>
  );
}

function statusOf(
  { editor, exercise: judge, live, changed, firstOutput }: CellStore,
  running: boolean,
): Text | null {
  if (editor.value === 'loading') return notices.openingEditor;
  if (judge?.checking.value) return exercise.checking;
  // The first run only brings the output on show to life, which is no news.
  if (running && (firstOutput.value || changed.value)) return notices.running;
  if (changed.value) return notices.changed;
  if (judge) return judge.verdict.value ? null : exercise.how;
  const outcome = live.outcome.value;
  return outcome?.passed && !outcome.failure ? notices.passed(outcome.passed) : null;
}

/** Whether the reader picked something that the scenario overrules. */
function isPinned({ ran, live, source }: CellStore): boolean {
  const device = live.kind.value;
  const picks = ran.value.defaults;
  const picked = PICKERS.filter((name) => picks[name] && picks[name] !== source.value.script.defaults[name]);
  return picked.some((name) => device?.[name] && device[name] !== picks[name]);
}
