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
/** Of each side of the display, for a new free-form window. */
const FREEFORM_SHARE = 0.6;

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

function plain(type: Exclude<DeviceAction['type'], 'freeform'> & keyof typeof controls): Control {
  return { label: controls[type], action: { type } };
}

/** A switch that is on while the task in front has this mode. */
function windowMode(state: Snapshot | undefined, mode: 'split' | 'freeform', enter: DeviceAction): Control {
  const on = state?.system.tasks.find((task) => task.mode !== 'pinned')?.mode === mode;
  return { label: controls[mode], on, action: on ? { type: 'maximize' } : enter };
}

function newFreeform(state: Snapshot | undefined): DeviceAction {
  const { width = 1, height = 1 } = state?.display.picture.stableFrame ?? {};
  return { type: 'freeform', widthDp: width * FREEFORM_SHARE, heightDp: height * FREEFORM_SHARE };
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
  split: (state) => windowMode(state, 'split', { type: 'splitScreen' }),
  freeform: (state) => windowMode(state, 'freeform', newFreeform(state)),
  maximize: (state) => ({
    label: controls.maximize,
    action: { type: state?.system.tasks[0]?.mode === 'pinned' ? 'expandPictureInPicture' : 'maximize' },
  }),
  closePip: () => plain('closePictureInPicture'),
  ignoreOrientation: (state) =>
    toggle(
      controls.ignoreOrientation,
      'setIgnoreOrientationRequest',
      state?.display.ignoresOrientationRequest,
    ),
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
