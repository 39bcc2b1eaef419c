import type { Activity } from '../../android/app/activity.ts';
import { type ComponentClass, findComponent } from '../../android/ipc/package.ts';
import { requireDuration, requireFunction } from '../../android/os/arguments.ts';
import { DEFAULT_LEVEL, LEVELS, type Level } from '../../android/platform/levels.ts';
import { MODELS, type ModelName } from '../../android/platform/models.ts';
import {
  replaceText,
  scrollView,
  tapView,
  textOf,
  typeInto,
  type ViewSelector,
} from '../../android/view/input.ts';
import type { View } from '../../android/view/view.ts';
import { ScenarioError } from '../../common/errors.ts';
import { oneOf, quote } from '../../common/suggest.ts';
import { traceNameOf } from '../../trace/class-name.ts';
import { formatLogLine, logcatLines } from '../../trace/logcat.ts';
import type { ActionOptions } from './action-runner.ts';
import type { AppSpec } from './app-spec.ts';
import { requireOptions } from './argument-checks.ts';
import { currentScope } from './defaults.ts';
import { actionsOf, machineOf } from './device-controls.ts';
import { deviceMessages as messages } from './device-messages.ts';
import { DeviceWindows } from './device-windows.ts';
import { Machine } from './machine.ts';
import { parsePackage } from './package-parser.ts';
import { explainingCrash, findAgain, findInstance, findOnScreen, windowsOnScreen } from './screen.ts';

/** What is left out comes from the cell's pickers or the command's flags. */
export interface DeviceOptions {
  readonly api?: Level;
  /** A foldable starts folded. A tablet is naturally landscape. */
  readonly model?: ModelName;
}

/** An exception that an app did not catch. */
export interface Crash {
  readonly name: string;
  readonly message: string;
  readonly cause?: Crash;
}

/** A simulated Android device, upright at its home screen. Each action runs until the system is idle. */
export class Device extends DeviceWindows {
  readonly #defaultTarget: number;

  constructor(options: DeviceOptions = {}) {
    const { defaults, onDevice } = currentScope();
    requireOptions('Device', options, ['api', 'model']);
    const api = oneOf(messages.api, options.api ?? defaults.api ?? DEFAULT_LEVEL, LEVELS);
    super(new Machine(api, oneOf(messages.model, options.model ?? defaults.model ?? 'phone', MODELS)));
    this.#defaultTarget = defaults.targetSdk ?? api;
    onDevice(this);
  }

  /** The API level that it runs. */
  get api(): Level {
    return machineOf(this).kernel.api;
  }

  get model(): ModelName {
    return machineOf(this).modelName;
  }

  /** The last exception that an app did not catch, or `null`. It killed the app's process, not the scenario. */
  get crash(): Crash | null {
    return machineOf(this).crash as Crash | null;
  }

  /** The names of the app processes that are running. */
  get processes(): string[] {
    return machineOf(this).apps.flatMap(({ pkg, process }) => (pkg.stock ? [] : [process.name]));
  }

  /** Installs an app from a description of its manifest. */
  install(app: AppSpec): void {
    const { packages } = machineOf(this).am;
    packages.push(parsePackage(app, this.api, this.#defaultTarget, packages));
  }

  /** Opens an activity as its launcher icon would: an existing task comes to the front as it was left. */
  launch(activity: ComponentClass<Activity>, options: ActionOptions = {}): void {
    const { am } = machineOf(this);
    const entry = findComponent(am.packages, 'activities', activity);
    if (!entry) throw new ScenarioError(messages.notInstalled(quote(activity)));
    this.actInSystem('launch', traceNameOf(activity), options, () => {
      am.processes.crash = null;
      am.starter.startFromLauncher(entry);
    });
  }

  /** Presses Back. It goes to the top window, which may be a dialog. */
  back(options: ActionOptions = {}): void {
    const [machine, actions] = [machineOf(this), actionsOf(this)];
    const press = (): void => {
      const [top] =
        machine.am.wm.display.screenOn && !machine.am.keyguard.locked ? windowsOnScreen(machine, true) : [];
      if (!top) return;
      actions.send(
        top.app.process.main,
        'ViewRootImpl.key',
        () => top.root.handle && top.root.params.onBackPressed?.(),
      );
    };
    actions.act('back', null, options, () => machine.am.wm.cover.dispatchInput(press));
  }

  /** Presses Home. */
  home(options: ActionOptions = {}): void {
    const { keyguard, starter } = machineOf(this).am;
    this.actInSystem('home', null, options, () => {
      if (!keyguard.locked) starter.startHomeActivity();
    });
  }

  /** Kills the apps' processes, or the one that is named, as the system does: with no callbacks. */
  killProcess(options?: ActionOptions): void;
  killProcess(name: string, options?: ActionOptions): void;
  killProcess(first?: string | ActionOptions, second?: ActionOptions): void {
    const { processes } = machineOf(this).am;
    const name = typeof first === 'string' ? oneOf(messages.process, first, this.processes) : null;
    this.actInSystem('killProcess', name, (typeof first === 'string' ? second : first) ?? {}, () => {
      for (const app of processes.all.filter(({ pkg, os }) => !pkg.stock && (name ?? os.name) === os.name)) {
        processes.handleAppDied(app, true);
      }
    });
  }

  /** Memory runs short, and the least important process is killed. Returns its name, or `null` if all are in use. */
  lowMemory(options: ActionOptions = {}): string | null {
    let victim: string | null = null;
    this.actInSystem('lowMemory', null, options, () => {
      victim = machineOf(this).am.processes.killForMemory();
    });
    return victim;
  }

  /** Taps a view: by its id, or by `{ text }`, `{ hint }` or `{ id, index }`. */
  tap(view: ViewSelector, options: ActionOptions = {}): void {
    this.#touch('tap', view, options, tapView);
  }

  /** Types into an EditText, at its cursor. */
  type(view: ViewSelector, text: string, options: ActionOptions = {}): void {
    this.#touch('type', view, options, (found) => typeInto(found, text));
  }

  /** Selects all of an EditText's text and types over it. */
  replaceText(view: ViewSelector, text: string, options: ActionOptions = {}): void {
    this.#touch('replaceText', view, options, (found) => replaceText(found, text));
  }

  /** Scrolls a ListView to a row, or a ScrollView to an offset in dp. */
  scroll(view: ViewSelector, position: number, options: ActionOptions = {}): void {
    this.#touch('scroll', view, options, (found) => scrollView(found, position));
  }

  /** The text of a view that is on screen. */
  text(view: ViewSelector): string {
    return textOf(findOnScreen(machineOf(this), view, false).view);
  }

  /** Runs `action` on the app's main thread, for the topmost live instance, and returns what it returned. */
  onActivity<A extends Activity, R>(
    activity: ComponentClass<A>,
    action: (instance: A) => R,
    options: ActionOptions = {},
  ): R {
    const [machine, actions] = [machineOf(this), actionsOf(this)];
    requireFunction('onActivity', action);
    let result: R | undefined;
    actions.act('onActivity', quote(activity), options, () => {
      const { thread } = explainingCrash(
        machine,
        () => findInstance(machine, activity) ?? refuseMissing(activity),
      );
      actions.send(thread.process.main, 'Instrumentation.runOnMainSync', () => {
        // A relaunch that was queued ahead of this message has replaced the instance.
        const instance = findInstance(machine, activity);
        thread.process.main.component = instance?.activity ?? null;
        if (instance) result = action(instance.activity as A);
      });
    });
    return result as R;
  }

  /** Lets virtual time pass, so that the app's delayed messages fire. */
  advance(ms: number, options: ActionOptions = {}): void {
    const duration = requireDuration('advance', ms);
    actionsOf(this).act('advance', String(duration), options, () => machineOf(this).kernel.runFor(duration));
  }

  /** The callbacks of the latest action: one class's as `'onPause'`, or else everyone's as `'Counter.onPause'`. */
  callbacks(type?: abstract new (...args: never[]) => object): string[] {
    const events = machineOf(this).kernel.trace.events(actionsOf(this).since);
    return events
      .filter(({ kind, className }) => kind === 'callback' && (!type || className === traceNameOf(type)))
      .map(({ className, method }) => (type ? method : `${className}.${method}`));
  }

  /** Everything in Logcat so far, a line to each entry. */
  logcat(): string {
    return logcatLines(machineOf(this).kernel.trace.events()).map(formatLogLine).join('\n');
  }

  #touch(method: string, selector: ViewSelector, options: ActionOptions, input: (view: View) => void): void {
    const [machine, actions] = [machineOf(this), actionsOf(this)];
    const aimedAt = findOnScreen(machine, selector, true);
    const deliver = (): void => {
      // A relaunch has replaced the window if the touch had to wait.
      const target = aimedAt.root.handle ? aimedAt : findAgain(machine, selector);
      if (!target) return;
      const { app, root, view } = target;
      const task = root.params.token && machine.am.tasks.forToken(root.params.token)?.task;
      if (task) actions.inSystem(() => machine.am.windowing.onTouch(task));
      const holds = (root.params.token && app.activities.get(root.params.token)?.instance.activity) ?? null;
      actions.send(app.process.main, 'ViewRootImpl.touch', () => root.handle && input(view), { holds });
    };
    const name = aimedAt.view.getId() ?? aimedAt.view.constructor.name;
    actions.act(method, name, options, () => machine.am.wm.cover.dispatchInput(deliver));
  }
}

function refuseMissing(activity: unknown): never {
  throw new ScenarioError(messages.noInstance(quote(activity)));
}
