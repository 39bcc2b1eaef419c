import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { stopTilting } from '../../tilt/sensors/active-tilt.ts';
import { MENU_CONTROLS, type MenuControlName } from '../state/cell-spec.ts';
import { controls } from '../strings.ts';
import { DEVICE_CONTROLS, quarterTurn } from './device-controls.ts';
import type { CellProps } from './props.ts';

export function Controls({ store, lang }: CellProps): JSX.Element {
  const offered = store.spec.controls;
  const shown = MENU_CONTROLS.filter((name) => offered.includes(name));
  return (
    <fieldset class="cell-controls" aria-label={controls.group[lang]} disabled={!store.live.usable.value}>
      {offered.includes('rotate') && <Turn store={store} lang={lang} direction="left" />}
      {offered.includes('rotate') && <Turn store={store} lang={lang} direction="right" />}
      {shown.map((name) => (
        <Control key={name} store={store} lang={lang} name={name} />
      ))}
      {offered.includes('more') && <More store={store} lang={lang} />}
    </fieldset>
  );
}

function Turn({ store, lang, direction }: CellProps & { direction: 'left' | 'right' }): JSX.Element {
  const label = (direction === 'left' ? controls.rotateLeft : controls.rotateRight)[lang];
  return (
    <button
      type="button"
      class={`cell-button cell-turn cell-turn-${direction}`}
      title={label}
      onClick={() => {
        stopTilting();
        void store.perform(quarterTurn(direction));
      }}
    >
      <svg viewBox="0 0 20 20" aria-hidden="true">
        <path d="M3.8 7.6A6.6 6.6 0 1 1 3.6 11.6M3.2 3v4.8H8" />
      </svg>
      <span class={store.spec.form === 'compact' ? undefined : 'sr-only'}>{label}</span>
    </button>
  );
}

function Control({ store, lang, name }: CellProps & { name: MenuControlName }): JSX.Element {
  const control = DEVICE_CONTROLS[name](store.live.viewer.report.value?.state);
  if ('action' in control) {
    return (
      <button
        type="button"
        class="cell-button"
        aria-pressed={control.on}
        onClick={() => store.perform(control.action)}
      >
        {control.label[lang]}
      </button>
    );
  }
  return (
    <label class="cell-choice">
      {control.label[lang]}
      <select
        class="cell-select"
        value={control.value}
        onChange={(event) => store.perform(control.choose(event.currentTarget.value))}
      >
        {[...new Set([...control.choices, control.value])].map((choice) => (
          <option key={choice} value={choice}>
            {choice}
          </option>
        ))}
      </select>
    </label>
  );
}

/** It stays open while it is used, since its actions often come in pairs: off and on, kill and open. */
function More({ store, lang }: CellProps): JSX.Element {
  const [open, setOpen] = useState(false);
  const menu = useRef<HTMLDivElement>(null);
  useEffect(() => (open && menu.current ? onDismiss(menu.current, () => setOpen(false)) : undefined), [open]);
  const folds = store.live.kind.value?.model === 'foldable';
  const rest = MENU_CONTROLS.filter(
    (name) => !store.spec.controls.includes(name) && (folds || name !== 'fold'),
  );
  return (
    <div class="cell-more" ref={menu}>
      <button type="button" class="cell-button" aria-expanded={open} onClick={() => setOpen(!open)}>
        {controls.more[lang]}
      </button>
      {open && (
        <div class="cell-menu">
          {rest.map((name) => (
            <Control key={name} store={store} lang={lang} name={name} />
          ))}
        </div>
      )}
    </div>
  );
}

/** Calls `close` on Escape, or when the pointer or the focus goes elsewhere. Returns a way to stop. */
function onDismiss(menu: HTMLElement, close: () => void): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  const closeIfOutside = ({ target }: Event): void => {
    if (!menu.contains(target as Node)) close();
  };
  const closeOnEscape = ({ key }: KeyboardEvent): void => {
    if (key !== 'Escape') return;
    menu.querySelector('button')?.focus();
    close();
  };
  document.addEventListener('pointerdown', closeIfOutside, { signal });
  document.addEventListener('focusin', closeIfOutside, { signal });
  document.addEventListener('keydown', closeOnEscape, { signal });
  return () => listening.abort();
}
