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
import { Select } from './Select.tsx';

type PaneProps = CellProps & { readonly root: HTMLElement | null };

interface Motion {
  root(): HTMLElement;
  perform(action: DeviceAction): Promise<void>;
}

function motionOf({ store, root }: PaneProps): Motion {
  return { root: () => root as HTMLElement, perform: (action) => store.perform(action) };
}

/** The device, with all that acts on it. */
export function PhonePane(props: PaneProps): JSX.Element {
  const { store, lang, root } = props;
  const view = { viewer: store.live.viewer, lang };
  const motion = motionOf(props);
  return (
    <div class="cell-stage">
      <div class="cell-phone">
        <Phone {...view} onAction={motion.perform} heldAngle={tiltOf(root)?.heldAngle} />
      </div>
      {store.spec.form === 'compact' && (
        <HydrateOnRun store={store} class="cell-recent">
          <RecentCallbacks {...view} />
        </HydrateOnRun>
      )}
      <div class="cell-buttons">
        <DeviceChoice store={store} lang={lang} />
        <Controls store={store} lang={lang} />
        {store.spec.controls.includes('tilt') && <TiltButton lang={lang} {...motion} />}
      </div>
    </div>
  );
}

export function InstrumentsPane(props: PaneProps): JSX.Element {
  const { store, lang } = props;
  const Instruments = instrumentsPart.value?.default;
  const setApi = (api: Level): Promise<void> => store.pick({ ...store.picks.value, api });
  return (
    <div class="cell-instruments">
      {Instruments && (
        <Instruments viewer={store.live.viewer} lang={lang} {...motionOf(props)} setApi={setApi} />
      )}
    </div>
  );
}

function DeviceChoice({ store, lang }: CellProps): JSX.Element | null {
  const devices = store.live.outcome.value?.devices ?? [];
  if (devices.length < 2) return null;
  const shown = store.live.device.value;
  return (
    <Select
      label={pickers.shown[lang]}
      face={pickers.deviceOf(shown + 1, devices.length)[lang]}
      value={shown}
      choices={devices.map((device, index) => [index, `${index + 1} · ${deviceName(device, lang)}`])}
      onChoose={(index) => store.chooseDevice(Number(index))}
    />
  );
}
