import type { JSX } from 'preact';
import { stopTilting } from '../../tilt/sensors/active-tilt.ts';
import { MENU_CONTROLS, type MenuControlName } from '../state/cell-spec.ts';
import { controls } from '../strings.ts';
import { DEVICE_CONTROLS, quarterTurn } from './device-controls.ts';
import { Menu } from './Menu.tsx';
import type { CellProps } from './props.ts';
import { Select } from './Select.tsx';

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
      {(offered.includes('more') || store.spec.form !== 'compact') && <More store={store} lang={lang} />}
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
      <span>{label}</span>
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
    <span class="cell-choice">
      <span aria-hidden="true">{control.label[lang]}</span>
      <Select
        label={control.label[lang]}
        value={control.value}
        choices={[...new Set([...control.choices, control.value])].map((choice) => [choice, choice])}
        onChoose={(choice) => store.perform(control.choose(choice))}
      />
    </span>
  );
}

/** Every control that the cell does not show by itself. */
function More({ store, lang }: CellProps): JSX.Element {
  const offered = store.spec.controls;
  const folds = store.live.kind.value?.model === 'foldable';
  const rest = MENU_CONTROLS.filter((name) => !offered.includes(name) && (folds || name !== 'fold'));
  return (
    <Menu class="cell-more" label={controls.more[lang]}>
      {!offered.includes('rotate') && <Turn store={store} lang={lang} direction="left" />}
      {!offered.includes('rotate') && <Turn store={store} lang={lang} direction="right" />}
      {rest.map((name) => (
        <Control key={name} store={store} lang={lang} name={name} />
      ))}
    </Menu>
  );
}
