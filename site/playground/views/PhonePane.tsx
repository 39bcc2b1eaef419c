import type { JSX } from 'preact';
import type { Level } from '../../../core/android/platform/levels.ts';
import type { DeviceAction } from '../../../core/scenario/protocol.ts';
import { RecentCallbacks } from '../../inspector/panels/callbacks/RecentCallbacks.tsx';
import { Phone } from '../../inspector/phone/Phone.tsx';
import { tiltOf } from '../../tilt/sensors/active-tilt.ts';
import { TiltButton } from '../../tilt/sensors/TiltButton.tsx';
import { pickers } from '../strings.ts';
import { Controls } from './Controls.tsx';
import { HydrateOnRun } from './HydrateOnRun.tsx';
import { instrumentsPart } from './lazy-parts.ts';
import { deviceName } from './Pickers.tsx';
import type { CellProps } from './props.ts';

/** The device, with all that acts on it. */
export function PhonePane({ store, lang, root }: CellProps & { root: HTMLElement | null }): JSX.Element {
  const { form, controls } = store.spec;
  const tilt = tiltOf(root);
  const Instruments = form === 'instruments' && instrumentsPart.value?.default;
  const view = { viewer: store.live.viewer, lang };
  const motion = {
    root: (): HTMLElement => root as HTMLElement,
    perform: (action: DeviceAction): Promise<void> => store.perform(action),
  };
  const setApi = (api: Level): Promise<void> => store.pick({ ...store.picks.value, api });
  return (
    <>
      <div class="cell-stage" data-stage>
        <DeviceChoice store={store} lang={lang} />
        <Phone {...view} onAction={motion.perform} heldAngle={tilt?.heldAngle} />
        <HydrateOnRun store={store} class="cell-recent">
          <RecentCallbacks {...view} />
        </HydrateOnRun>
        <Controls store={store} lang={lang} />
        {controls.includes('tilt') && <TiltButton lang={lang} {...motion} />}
      </div>
      {Instruments && (
        <div class="cell-instruments">
          <Instruments {...view} {...motion} setApi={setApi} />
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
