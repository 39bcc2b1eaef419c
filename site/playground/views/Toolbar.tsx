import type { JSX } from 'preact';
import { DEFAULT_LEVEL } from '../../../core/android/platform/levels.ts';
import { ScenarioError } from '../../../core/common/errors.ts';
import type { Defaults } from '../../../core/scenario/protocol.ts';
import { playgroundUrl } from '../../common/storage/share.ts';
import { notices, toolbar } from '../strings.ts';
import { Pickers } from './Pickers.tsx';
import type { CellProps } from './props.ts';

export function Toolbar({ store, lang }: CellProps): JSX.Element {
  const { script, edited } = store.source.value;
  const { spec, exercise, picks } = store;
  return (
    <div class="cell-toolbar">
      <span class="cell-file">
        <span>{script.file.split('/').at(-1)}</span>
        {edited.value && <span class="cell-edited">{toolbar.edited[lang]}</span>}
      </span>
      <span class="cell-pickers">
        <Pickers
          lang={lang}
          names={spec.pickers}
          picks={picks.value}
          live={store.live}
          onPick={(next) => store.pick(next)}
        />
      </span>
      <span class="cell-actions">
        {spec.pickers.length > 0 && spec.outcome.devices.length > 0 && (
          <CompareButton store={store} lang={lang} />
        )}
        <button type="button" class="cell-button" onClick={() => store.requestEditor()}>
          {toolbar.edit[lang]}
        </button>
        <button
          type="button"
          class={`cell-button cell-run${exercise ? '' : ' cell-primary'}`}
          onClick={() => store.run()}
        >
          {toolbar.run[lang]}
        </button>
        {exercise && (
          <button type="button" class="cell-button cell-primary" onClick={() => exercise.check()}>
            {toolbar.check[lang]}
          </button>
        )}
        <button type="button" class="cell-button" onClick={() => store.reset()}>
          {toolbar.reset[lang]}
        </button>
        <button type="button" class="cell-button" onClick={() => share({ store, lang })}>
          {toolbar.share[lang]}
        </button>
      </span>
    </div>
  );
}

function CompareButton({ store, lang }: CellProps): JSX.Element {
  const comparing = store.compare.value !== undefined;
  const other = store.source.value.script.compare ?? contrast(store.picks.value, store.spec.pickers);
  return (
    <button
      type="button"
      class="cell-button"
      aria-pressed={comparing}
      onClick={() => store.compareWith(comparing ? undefined : other)}
    >
      {toolbar.compare[lang]}
    </button>
  );
}

/** A first choice for the other side: far from this one, on a picker that the cell offers. */
function contrast(picks: Defaults, offered: readonly string[]): Defaults {
  if (offered.includes('api'))
    return { ...picks, api: (picks.api ?? DEFAULT_LEVEL) > 22 ? 22 : DEFAULT_LEVEL };
  if (offered.includes('model')) return { ...picks, model: picks.model === 'tablet' ? 'phone' : 'tablet' };
  return { ...picks, targetSdk: picks.targetSdk === 10 ? undefined : 10 };
}

async function share({ store, lang }: CellProps): Promise<void> {
  try {
    const url = new URL(await playgroundUrl(store.current(), lang), location.href).href;
    store.shareLink.value = { url, copied: await copy(url) };
  } catch (error) {
    store.trouble.value = error instanceof ScenarioError ? error.text : notices.notLoaded;
  }
}

/** There is no clipboard on an insecure page, and the browser may refuse it on any. */
async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}
