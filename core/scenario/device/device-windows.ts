import type { ActivityRecord } from '../../android/am/activity-record.ts';
import type { Task } from '../../android/am/task.ts';
import type { Activity } from '../../android/app/activity.ts';
import { type ComponentClass, findComponent } from '../../android/ipc/package.ts';
import { touch } from '../../android/os/tracing.ts';
import { ScenarioError } from '../../common/errors.ts';
import { quote } from '../../common/suggest.ts';
import { traceNameOf } from '../../trace/class-name.ts';
import type { ActionOptions } from './action-runner.ts';
import { demand, requireBoolean, requireOptions } from './argument-checks.ts';
import { machineOf } from './device-controls.ts';
import { deviceMessages } from './device-messages.ts';
import { DeviceTasks } from './device-tasks.ts';
import { windowMessages as messages } from './window-messages.ts';

/** The size of a free-form window. */
export interface WindowSize {
  readonly widthDp: number;
  readonly heightDp: number;
}

/** An activity's class. The page, which has no classes, gives a task's id. */
type WindowSelector = ComponentClass<Activity> | { readonly task: number };

/** The part of a Device that moves and resizes windows. */
export class DeviceWindows extends DeviceTasks {
  /**
   * The top task takes the top or left half. `other` opens in its own task in the other half and gets the focus;
   * `null` shows the launcher there. On a phone, an app with `resizeableActivity: false` stays as it is.
   */
  splitScreen(other: ComponentClass<Activity> | null, options: ActionOptions = {}): void {
    const { am } = machineOf(this);
    this.#requireMultiWindow('splitScreen');
    const entry = other === null ? null : findComponent(am.packages, 'activities', other);
    demand(typeof other === 'function' || other === null, 'splitScreen', messages.aClassOrNull, other);
    if (entry === undefined) throw new ScenarioError(deviceMessages.notInstalled(quote(other)));
    this.#onTopTask('splitScreen', other && traceNameOf(other), options, (task) =>
      am.windowing.splitScreen(task, entry),
    );
  }

  /** Gives the first half this share of the display. The divider stops where a half would be under 220 dp. */
  moveDivider(fraction: number, options: ActionOptions = {}): void {
    const { tasks, windowing } = machineOf(this).am;
    this.#requireMultiWindow('moveDivider');
    demand(
      Number.isFinite(fraction) && fraction > 0 && fraction < 1,
      'moveDivider',
      messages.aFraction,
      fraction,
    );
    if (!options?.delay && !tasks.inMode('split').some((task) => task.isVisible))
      throw new ScenarioError(messages.notSplit);
    const argument = String(Number(fraction.toFixed(3)));
    this.actInSystem('moveDivider', argument, options, () => windowing.moveDivider(fraction));
  }

  /** Ends the split screen, and this activity's task fills the screen. */
  exitSplitScreen(activity: WindowSelector, options: ActionOptions = {}): void {
    this.#requireMultiWindow('exitSplitScreen');
    const r = this.#find(activity, ({ task }) => task.windowingMode === 'split');
    if (!r) throw new ScenarioError(messages.notInSplit(quote(activity)));
    this.actInSystem('exitSplitScreen', r.traceLabel, options, () =>
      machineOf(this).am.windowing.maximize(r.task),
    );
  }

  /** Makes the top task a free-form window, or resizes it. A side is at least 220 dp, and at most what fits. */
  freeform(size: WindowSize, options: ActionOptions = {}): void {
    this.#requireMultiWindow('freeform');
    requireOptions('freeform', size, ['widthDp', 'heightDp']);
    for (const side of ['widthDp', 'heightDp'] as const)
      demand(Number.isFinite(size[side]) && size[side] > 0, side, messages.aLength, size[side]);
    const [width, height] = [Math.round(size.widthDp), Math.round(size.heightDp)];
    this.#onTopTask('freeform', `${width} × ${height}`, options, (task) =>
      machineOf(this).am.windowing.resizeFreeform(task, width, height),
    );
  }

  /** Makes the top task fill the screen. */
  maximize(options: ActionOptions = {}): void {
    this.#requireMultiWindow('maximize');
    this.#onTopTask('maximize', null, options, (task) => machineOf(this).am.windowing.maximize(task));
  }

  /** Touches this activity's window, which brings its task to the top. */
  focus(activity: WindowSelector, options: ActionOptions = {}): void {
    const r = this.#find(activity, ({ visible }) => visible);
    if (!r) throw new ScenarioError(messages.notVisible(quote(activity)));
    this.actInSystem('focus', r.traceLabel, options, () => machineOf(this).am.windowing.focus(r.task));
  }

  /** Closes the picture-in-picture window. Its activity is stopped, not finished. */
  closePictureInPicture(options: ActionOptions = {}): void {
    const { pictureInPicture, stack } = machineOf(this).am;
    if (!pictureInPicture.task) throw new ScenarioError(messages.nothingPinned);
    this.actInSystem('closePictureInPicture', null, options, () => {
      pictureInPicture.dismiss();
      stack.resumeTopActivity();
    });
  }

  /**
   * As `adb shell wm set-ignore-orientation-request`: the display follows the sensor, and an activity that asks for
   * another shape is letterboxed. From API 36 it is on for the tablet and the open foldable until it is set.
   */
  setIgnoreOrientationRequest(on: boolean, options: ActionOptions = {}): void {
    const { am, kernel } = machineOf(this);
    if (requireBoolean('setIgnoreOrientationRequest', on) && !am.facts.letterboxesFixedOrientation)
      throw new ScenarioError(
        messages.cameWith('setIgnoreOrientationRequest', 'letterboxesFixedOrientation', kernel.api),
      );
    this.actInSystem('setIgnoreOrientationRequest', String(on), options, () => {
      am.wm.display.ignoreOrientationSetting = on;
      touch('display');
      am.configuration.onOrientationRulesChanged();
    });
  }

  #requireMultiWindow(call: string): void {
    const { am, kernel } = machineOf(this);
    if (!am.facts.hasMultiWindow)
      throw new ScenarioError(messages.cameWith(call, 'hasMultiWindow', kernel.api));
    if (!am.wm.display.screenOn) throw new ScenarioError(deviceMessages.screenIsOff);
  }

  /** Beside the launcher in a split screen, the app in the other half counts as the top task. */
  #onTopTask(
    method: string,
    argument: string | null,
    options: ActionOptions,
    act: (task: Task) => void,
  ): void {
    const { tasks } = machineOf(this).am;
    const topTask = (): Task | undefined => {
      const { focused } = tasks;
      if (!focused?.isHome) return focused;
      return focused.windowingMode === 'split'
        ? tasks.inMode('split').find((task) => !task.isHome)
        : undefined;
    };
    if (!options?.delay && !topTask()) throw new ScenarioError(messages.noAppOnTop(method));
    this.actInSystem(method, argument, options, () => {
      const task = topTask();
      if (task) act(task);
    });
  }

  #find(selector: WindowSelector, suits: (r: ActivityRecord) => boolean): ActivityRecord | undefined {
    const named = (r: ActivityRecord): boolean =>
      typeof selector === 'function' ? r.entry.type === selector : r.task.id === selector?.task;
    return machineOf(this).am.tasks.records.find((r) => !r.finishing && named(r) && suits(r));
  }
}
