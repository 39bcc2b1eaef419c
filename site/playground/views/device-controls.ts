import type { Text } from '../../../core/common/text.ts';
import type { DeviceAction } from '../../../core/scenario/protocol.ts';
import type { Snapshot } from '../../../core/trace/snapshot.ts';
import type { MenuControlName } from '../state/cell-spec.ts';
import { controls } from '../strings.ts';

export type Control =
  | { readonly label: Text; readonly action: DeviceAction; readonly on?: boolean }
  | {
      readonly label: Text;
      readonly value: string;
      readonly choices: readonly string[];
      choose(value: string): DeviceAction;
    };

const LOCALES = ['en-US', 'zh-CN', 'fr-FR', 'ar-EG'];
const FONT_SCALES = ['0.85', '1', '1.15', '1.3', '2'];
const WAIT_MS = 5000;

/** A quarter turn from the way the body is held. Left is counter-clockwise, as Android counts. */
export function quarterTurn(direction: 'left' | 'right'): (state: Snapshot) => DeviceAction {
  return ({ sensor }) => {
    const quarter = Math.round(sensor.bodyAngle / 90) + (direction === 'left' ? 1 : -1);
    return { type: 'rotate', degrees: ([0, 90, 180, 270] as const)[quarter & 3] };
  };
}

function toggle(label: Text, type: Extract<DeviceAction, { on: boolean }>['type'], on = false): Control {
  return { label, on, action: { type, on: !on } };
}

function plain(type: DeviceAction['type'] & keyof typeof controls): Control {
  return { label: controls[type], action: { type } };
}

/** What each control says and does, given the device's state. */
export const DEVICE_CONTROLS: Readonly<Record<MenuControlName, (state: Snapshot | undefined) => Control>> = {
  back: () => plain('back'),
  home: () => plain('home'),
  launch: () => plain('launch'),
  link: () => plain('openLink'),
  recents: () => plain('openFromRecents'),
  swipe: () => plain('removeFromRecents'),
  forceStop: () => plain('forceStop'),
  screen: (state) => {
    if (state?.display.screenOn === false) return plain('screenOn');
    return plain(state?.system.screenLock === 'locked' ? 'unlock' : 'screenOff');
  },
  screenLock: (state) =>
    toggle(controls.screenLock, 'setScreenLock', state && state.system.screenLock !== 'none'),
  kill: () => ({ label: controls.kill, action: { type: 'killProcess' } }),
  wait: () => ({ label: controls.wait, action: { type: 'advance', ms: WAIT_MS } }),
  fold: (state) => plain(state?.display.folded === false ? 'fold' : 'unfold'),
  autoRotate: (state) => toggle(controls.autoRotate, 'setAutoRotate', state?.display.autoRotate),
  night: (state) => toggle(controls.night, 'setNightMode', state?.display.picture.night),
  dontKeep: (state) => toggle(controls.dontKeep, 'setDontKeepActivities', state?.system.dontKeepActivities),
  locale: (state) => ({
    label: controls.locale,
    value: String(state?.system.configuration.locale ?? LOCALES[0]),
    choices: LOCALES,
    choose: (tag) => ({ type: 'setLocale', tag }),
  }),
  fontScale: (state) => ({
    label: controls.fontScale,
    value: String(state?.system.configuration.fontScale ?? 1),
    choices: FONT_SCALES,
    choose: (scale) => ({ type: 'setFontScale', scale: Number(scale) }),
  }),
};
