import type { Rotation } from '../../android/platform/models.ts';
import { Configuration } from '../../android/res/configuration.ts';
import { withDensity } from '../../android/res/screen-configuration.ts';
import { gravityAt } from '../../android/sensor/orientation-sensor.ts';
import { ScenarioError } from '../../common/errors.ts';
import { oneOf } from '../../common/suggest.ts';
import type { MotionSample } from '../protocol.ts';
import { type ActionOptions, ActionRunner } from './action-runner.ts';
import { demand, requireBoolean } from './argument-checks.ts';
import { deviceMessages as messages } from './device-messages.ts';
import type { Machine } from './machine.ts';

export type Degrees = 0 | 90 | 180 | 270;

const DEGREES: readonly Degrees[] = [0, 90, 180, 270];
const insides = new WeakMap<object, { machine: Machine; actions: ActionRunner }>();

function insideOf(device: DeviceControls): { machine: Machine; actions: ActionRunner } {
  const inside = insides.get(device);
  if (!inside) throw new TypeError('A method of Device was called on something else.');
  return inside;
}

export const machineOf = (device: DeviceControls): Machine => insideOf(device).machine;
export const actionsOf = (device: DeviceControls): ActionRunner => insideOf(device).actions;

/** The half of a Device that has nothing to do with any app: how it is held, and its settings. */
export class DeviceControls {
  /** @internal */
  constructor(machine: Machine) {
    insides.set(this, { machine, actions: new ActionRunner(machine) });
  }

  /** The display's rotation in degrees. It can differ from how the device is held. */
  get rotation(): Degrees {
    return DEGREES[machineOf(this).am.wm.display.rotation];
  }

  /** A copy of the system's current configuration. */
  get configuration(): Configuration {
    return new Configuration(machineOf(this).am.configuration.current);
  }

  /** Holds the device at this angle; 90 is the right edge up. It only feeds the sensor, so the system may refuse. */
  rotate(degrees: Degrees, options: ActionOptions = {}): void {
    const gravity = gravityAt(oneOf(messages.rotation, degrees, DEGREES));
    const { sensor } = machineOf(this).am.wm.displayRotation;
    actionsOf(this).act('rotate', String(degrees), options, () => sensor.hold(gravity));
  }

  /** Plays accelerometer samples `[ms, x, y, z]`, timed from now, and then holds the last one. */
  move(samples: readonly MotionSample[], options: ActionOptions = {}): void {
    const inOrder = (sample: MotionSample, i: number): boolean =>
      Array.isArray(sample) &&
      sample.length === 4 &&
      sample.every(Number.isFinite) &&
      sample[0] >= (samples[i - 1]?.[0] ?? 0);
    demand(Array.isArray(samples) && samples.every(inOrder), 'move', messages.samples, samples);
    const { am, kernel } = machineOf(this);
    actionsOf(this).act('move', null, options, () => {
      const start = kernel.now;
      for (const [ms, ...gravity] of samples) {
        kernel.runFor(Math.max(0, start + ms - kernel.now));
        am.wm.displayRotation.sensor.hold(gravity);
      }
    });
  }

  screenOff(options: ActionOptions = {}): void {
    this.actInSystem('screenOff', null, options, () => machineOf(this).am.sleep.goingToSleep());
  }

  /** With a screen lock set, it shows the lock screen. */
  screenOn(options: ActionOptions = {}): void {
    this.actInSystem('screenOn', null, options, () => machineOf(this).am.sleep.wakingUp());
  }

  /** Whether turning the screen off locks the device. On a phone the lock screen is always portrait. */
  setScreenLock(on: boolean, options: ActionOptions = {}): void {
    requireBoolean('setScreenLock', on);
    this.actInSystem('setScreenLock', String(on), options, () => machineOf(this).am.keyguard.setEnabled(on));
  }

  /** Dismisses the lock screen, turning the screen on first if it is off. */
  unlock(options: ActionOptions = {}): void {
    const { keyguard, sleep } = machineOf(this).am;
    this.actInSystem('unlock', null, options, () => {
      sleep.wakingUp();
      keyguard.keyguardGoingAway();
    });
  }

  /** Closes a foldable, so that its small screen takes over. */
  fold(options: ActionOptions = {}): void {
    this.#setFolded('fold', true, options);
  }

  /** Opens a foldable, so that its large screen takes over. */
  unfold(options: ActionOptions = {}): void {
    this.#setFolded('unfold', false, options);
  }

  /** With auto-rotate off, the display goes to the user's rotation, which is 0 until `setUserRotation`. */
  setAutoRotate(on: boolean, options: ActionOptions = {}): void {
    const autoRotate = requireBoolean('setAutoRotate', on);
    const { displayRotation } = machineOf(this).am.wm;
    this.actInSystem('setAutoRotate', String(on), options, () => displayRotation.putSettings({ autoRotate }));
  }

  /** Where the display is locked while auto-rotate is off. Android 2.3 has no such setting. */
  setUserRotation(degrees: Degrees, options: ActionOptions = {}): void {
    const userRotation = (oneOf(messages.rotation, degrees, DEGREES) / 90) as Rotation;
    const { displayRotation } = machineOf(this).am.wm;
    this.actInSystem('setUserRotation', String(degrees), options, () =>
      displayRotation.putSettings({ userRotation }),
    );
  }

  /** Takes a language tag such as `'fr-FR'`. */
  setLocale(tag: string, options: ActionOptions = {}): void {
    // A bad tag is refused before anything is recorded.
    new Configuration().setLocale(tag);
    this.#configure('setLocale', tag, options, (config) => config.setLocale(tag));
  }

  /** 1 is the normal size of text. */
  setFontScale(scale: number, options: ActionOptions = {}): void {
    demand(Number.isFinite(scale) && scale > 0, 'setFontScale', messages.aScale, scale);
    this.#configure('setFontScale', scale, options, (config) => {
      config.fontScale = scale;
    });
  }

  setNightMode(on: boolean, options: ActionOptions = {}): void {
    requireBoolean('setNightMode', on);
    this.#configure('setNightMode', on, options, (config) => config.setNight(on));
  }

  /** Plugs a hardware keyboard in, or pulls it out. */
  setKeyboardAttached(on: boolean, options: ActionOptions = {}): void {
    requireBoolean('setKeyboardAttached', on);
    this.#configure('setKeyboardAttached', on, options, (config) => config.setKeyboardAttached(on));
  }

  /** The "Display size" setting. The same pixels then make another number of dp. */
  setDensity(dpi: number, options: ActionOptions = {}): void {
    demand(Number.isInteger(dpi) && dpi >= 72 && dpi <= 1000, 'setDensity', messages.aDensity, dpi);
    this.actInSystem('setDensity', String(dpi), options, () =>
      this.#usePanel(machineOf(this).am.wm.display.folded, dpi),
    );
  }

  /** The developer option that destroys every activity as soon as it has stopped. */
  setDontKeepActivities(on: boolean, options: ActionOptions = {}): void {
    const { processes } = machineOf(this).am;
    requireBoolean('setDontKeepActivities', on);
    this.actInSystem('setDontKeepActivities', String(on), options, () => {
      processes.alwaysFinishActivities = on;
      processes.updateOomAdj();
    });
  }

  /** "App default" in the aspect ratio settings, which exempts apps from the large-screen rule of Android 16. */
  setAppDefaultAspectRatio(on: boolean, options: ActionOptions = {}): void {
    const { configuration, wm } = machineOf(this).am;
    requireBoolean('setAppDefaultAspectRatio', on);
    this.actInSystem('setAppDefaultAspectRatio', String(on), options, () => {
      wm.appOrientation.userPrefersAppDefault = on;
      configuration.onOrientationRulesChanged();
    });
  }

  /** @internal */
  protected actInSystem(
    method: string,
    argument: string | null,
    options: ActionOptions,
    body: () => void,
  ): void {
    const actions = actionsOf(this);
    actions.act(method, argument, options, () => actions.inSystem(body));
  }

  #configure(
    method: string,
    value: unknown,
    options: ActionOptions,
    change: (config: Configuration) => void,
  ): void {
    this.actInSystem(method, String(value), options, () =>
      machineOf(this).am.configuration.updateForSetting(change),
    );
  }

  #setFolded(method: string, folded: boolean, options: ActionOptions): void {
    const { am, model } = machineOf(this);
    if (!model.unfolded) throw new ScenarioError(messages.notFoldable);
    this.actInSystem(method, null, options, () => this.#usePanel(folded, am.wm.display.panel.densityDpi));
  }

  #usePanel(folded: boolean, dpi: number): void {
    const { am, model } = machineOf(this);
    if (folded === am.wm.display.folded && dpi === am.wm.display.panel.densityDpi) return;
    am.wm.reconfigureDisplay(
      withDensity(folded ? model.panel : (model.unfolded ?? model.panel), dpi),
      folded,
    );
  }
}
