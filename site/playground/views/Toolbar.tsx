import type { JSX } from 'preact';
import { DEFAULT_LEVEL } from '../../../core/android/platform/levels.ts';
import { ScenarioError } from '../../../core/common/errors.ts';
import type { Defaults } from '../../../core/scenario/protocol.ts';
import { copyText } from '../../common/clipboard.ts';
import { playgroundUrl } from '../../common/storage/share.ts';
import { PICKERS, type PickerName } from '../state/cell-spec.ts';
import type { CellStore } from '../state/cell-store.ts';
import { notices, pickers, toolbar } from '../strings.ts';
import { Menu } from './Menu.tsx';
import { Picker } from './Pickers.tsx';
import type { CellProps } from './props.ts';

/** In the toolbar, there only if the cell is wide, or under Options. */
type Place = 'toolbar' | 'wide' | 'options';

const ICONS = {
  options: 'M3 6h7m4 0h3M3 14h3m4 0h7M12 4a2 2 0 1 0 0 4 2 2 0 0 0 0-4M8 12a2 2 0 1 0 0 4 2 2 0 0 0 0-4',
  expand: 'M12 3.5h4.5V8M8 16.5H3.5V12M16.5 3.5l-5 5M3.5 16.5l5-5',
  collapse: 'M16 8.5h-4.5V4M4 11.5h4.5V16M11.5 8.5l5-5M8.5 11.5l-5 5',
};

function Icon({ name }: { name: keyof typeof ICONS }): JSX.Element {
  return (
    <svg viewBox="0 0 20 20" aria-hidden="true">
      <path d={ICONS[name]} />
    </svg>
  );
}

/** A narrow toolbar has room for one picker, or for Check. */
function placeOf(name: PickerName, { spec, exercise }: CellStore): Place {
  if (!spec.pickers.includes(name)) return 'options';
  return name === spec.pickers[0] && !exercise ? 'toolbar' : 'wide';
}

function CellPicker({ store, lang, name }: CellProps & { name: PickerName }): JSX.Element {
  return (
    <Picker
      lang={lang}
      name={name}
      picks={store.picks.value}
      live={store.live}
      onPick={(next) => store.pick(next)}
    />
  );
}

export function Toolbar({ store, lang }: CellProps): JSX.Element {
  const { script, edited } = store.source.value;
  const { spec, exercise, expanded } = store;
  const cell = { store, lang };
  const expandLabel = (expanded.value ? toolbar.collapse : toolbar.expand)[lang];
  const run = (): void => {
    if (spec.form !== 'instruments') store.codeEnlarged.value = false;
    void store.run();
  };
  return (
    <div class="cell-toolbar">
      <span class="cell-file">
        <span>{script.file.split('/').at(-1)}</span>
        {edited.value && <span class="cell-edited">{toolbar.edited[lang]}</span>}
      </span>
      {spec.pickers.map((name) => (
        <span key={name} class={placeOf(name, store) === 'wide' ? 'cell-group cell-wide-only' : 'cell-group'}>
          <CellPicker {...cell} name={name} />
        </span>
      ))}
      <span class="cell-actions">
        {spec.examples && (
          <span class="cell-group cell-wide-only">
            <OtherActions {...cell} />
          </span>
        )}
        <button type="button" class="cell-button" onClick={() => store.requestEditor()}>
          {toolbar.edit[lang]}
        </button>
        <button type="button" class={`cell-button cell-run${exercise ? '' : ' cell-primary'}`} onClick={run}>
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
        <Options {...cell} />
        <button
          type="button"
          class="cell-button cell-icon"
          aria-label={expandLabel}
          title={expandLabel}
          onClick={() => (expanded.value = !expanded.value)}
        >
          <Icon name={expanded.value ? 'collapse' : 'expand'} />
        </button>
      </span>
    </div>
  );
}

function Options({ store, lang }: CellProps): JSX.Element {
  const { pickers: offered, examples } = store.spec;
  const rest = offered.length > 0 ? PICKERS.filter((name) => placeOf(name, store) !== 'toolbar') : [];
  return (
    <Menu
      class={examples ? 'cell-options cell-narrow-only' : 'cell-options'}
      label={toolbar.options[lang]}
      icon={<Icon name="options" />}
    >
      {rest.map((name) => (
        <span
          key={name}
          class={placeOf(name, store) === 'wide' ? 'cell-choice cell-narrow-only' : 'cell-choice'}
        >
          <span aria-hidden="true">{pickers[name][lang]}</span>
          <CellPicker store={store} lang={lang} name={name} />
        </span>
      ))}
      <OtherActions store={store} lang={lang} />
    </Menu>
  );
}

function OtherActions({ store, lang }: CellProps): JSX.Element {
  const { pickers: offered, outcome } = store.spec;
  const comparing = store.compare.value !== undefined;
  const other = store.source.value.script.compare ?? contrast(store.picks.value, offered);
  return (
    <>
      {offered.length > 0 && outcome.devices.length > 0 && (
        <button
          type="button"
          class="cell-button"
          aria-pressed={comparing}
          data-closes-menu
          onClick={() => store.compareWith(comparing ? undefined : other)}
        >
          {toolbar.compare[lang]}
        </button>
      )}
      <button type="button" class="cell-button" data-closes-menu onClick={() => share({ store, lang })}>
        {toolbar.share[lang]}
      </button>
    </>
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
  const link = playgroundUrl(store.current(), lang).then((path) => new URL(path, location.href).href);
  try {
    const [url, copied] = await Promise.all([link, copyText(link)]);
    store.shareLink.value = { url, copied };
  } catch (error) {
    store.trouble.value = error instanceof ScenarioError ? error.text : notices.notLoaded;
  }
}
