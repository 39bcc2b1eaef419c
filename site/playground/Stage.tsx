import type { JSX } from 'preact';
import type { Level } from '../../core/platform/levels.ts';
import type { DeviceAction } from '../../core/scenario/protocol.ts';
import { RecentCallbacks } from '../panels/RecentCallbacks.tsx';
import { Phone } from '../phone/Phone.tsx';
import { TiltButton } from '../sensors/TiltButton.tsx';
import { tiltOf } from '../sensors/tilting.ts';
import { Controls } from './Controls.tsx';
import { Dormant } from './Dormant.tsx';
import { instrumentsPart } from './lazy-parts.ts';
import { deviceName } from './Pickers.tsx';
import type { CellProps } from './props.ts';
import { pickers } from './strings.ts';

/** The device, with all that acts on it. */
export function Stage({ store, lang, root }: CellProps & { root: HTMLElement | null }): JSX.Element {
  const { form, controls } = store.spec;
  const tilt = tiltOf(root);
  const Instruments = form === 'instruments' && instrumentsPart.value?.default;
  const view = { viewer: store.live.viewer, lang };
  const hand = {
    root: (): HTMLElement => root as HTMLElement,
    perform: (action: DeviceAction): Promise<void> => store.perform(action),
  };
  const setApi = (api: Level): Promise<void> => store.pick({ ...store.picks.value, api });
  return (
    <>
      <div class="cell-stage" data-stage>
        <DeviceChoice store={store} lang={lang} />
        <Phone {...view} onAction={hand.perform} heldAngle={tilt?.heldAngle} />
        <Dormant store={store} class="cell-recent">
          <RecentCallbacks {...view} />
        </Dormant>
        <Controls store={store} lang={lang} />
        {controls.includes('tilt') && <TiltButton lang={lang} {...hand} />}
      </div>
      {Instruments && (
        <div class="cell-instruments">
          <Instruments {...view} {...hand} setApi={setApi} />
        </div>
      )}
    </>
  );
}

function DeviceChoice({ store, lang }: CellProps): JSX.Element | null {
  const devices = store.live.outcome.value?.devices ?? [];
  if (devices.length < 2) return null;
  return (
    <select
      class="cell-select"
      aria-label={pickers.shown[lang]}
      value={store.live.device.value}
      onChange={(event) => store.chooseDevice(Number(event.currentTarget.value))}
    >
      {devices.map((device, index) => (
        <option key={index} value={index}>
          {`${index + 1}/${devices.length} · ${deviceName(device, lang)}`}
        </option>
      ))}
    </select>
  );
}
