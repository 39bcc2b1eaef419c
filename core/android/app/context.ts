import { ScenarioError } from '../../common/errors.ts';
import { oneOf, quote } from '../../common/suggest.ts';
import type { ActivityToken } from '../ipc/application-thread.ts';
import { Intent } from '../ipc/intent.ts';
import { Looper } from '../os/handler.ts';
import { javaClass } from '../os/java-class.ts';
import { Log } from '../os/log.ts';
import { traceCall } from '../os/tracing.ts';
import { Configuration } from '../res/configuration.ts';
import { OverriddenResources } from '../res/overridden-resources.ts';
import type { Resources } from '../res/resources.ts';
import type { ActivityThread } from './activity-thread.ts';
import type { BroadcastReceiver, IntentFilter } from './broadcasts.ts';
import type { Application } from './components.ts';
import { type Display, type DisplayManager, type WindowManager, windowManagerOf } from './display.ts';
import { ActivityNotFoundException, AndroidRuntimeException } from './exceptions.ts';
import { type LocaleManager, localeManagerOf } from './locale-manager.ts';
import { messages } from './messages.ts';
import { type PackageManager, packageManagerOf } from './package-manager.ts';
import { type SharedPreferences, sharedPreferencesOf } from './shared-preferences.ts';

/** What the framework gives a component when it creates it. It is kept off the object, whose fields are the app's. */
export interface BaseContext {
  readonly thread: ActivityThread;
  readonly resources: Resources;
  readonly token: ActivityToken | null;
}

const bases = new WeakMap<object, BaseContext>();

export function attachBaseContext(context: object, base: BaseContext): void {
  bases.set(context, base);
}

export function baseOf(context: object): BaseContext {
  const base = bases.get(context);
  if (!base) throw new ScenarioError(messages.notAttached(context.constructor.name));
  return base;
}

export function parcelIntent(call: string, intent: unknown): Intent {
  if (intent instanceof Intent) return intent.parcelled();
  throw new ScenarioError(messages.notIntent(call, quote(intent)));
}

export function execStartActivity(
  context: Context,
  intent: Intent,
  requestCode: number,
  resultWho?: string,
): void {
  const { thread, token } = baseOf(context);
  const parcelled = parcelIntent('startActivity', intent);
  if (requestCode >= 0 && parcelled.hasFlag(Intent.FLAG_ACTIVITY_FORWARD_RESULT)) {
    throw new AndroidRuntimeException('FORWARD_RESULT_FLAG used while also requesting a result');
  }
  if (
    !token &&
    !parcelled.hasFlag(Intent.FLAG_ACTIVITY_NEW_TASK) &&
    thread.facts.needsNewTaskOutsideActivity
  ) {
    throw new AndroidRuntimeException(
      'Calling startActivity() from outside of an Activity  context requires the FLAG_ACTIVITY_NEW_TASK flag. Is this really what you want?',
    );
  }
  const start = (): boolean => thread.activityClient.startActivity(token, parcelled, requestCode, resultWho);
  if (!traceCall('Instrumentation.execStartActivity', token, start))
    throw activityNotFound(thread.pkg.name, intent);
}

function activityNotFound(name: string, intent: Intent): ActivityNotFoundException {
  return new ActivityNotFoundException(
    intent.target
      ? `Unable to find explicit activity class {${name}/${name}.${intent.target.name}}; have you declared this activity in your AndroidManifest.xml?`
      : `No Activity found to handle ${intent}`,
  );
}

/** A component's way to its app's resources and to the system. */
export class Context {
  static readonly DISPLAY_SERVICE = 'display';
  static readonly LOCALE_SERVICE = 'locale';
  static readonly WINDOW_SERVICE = 'window';
  static readonly MODE_PRIVATE = 0;

  /** The resources, and through `getConfiguration()` the configuration, that this component sees. */
  getResources(): Resources {
    return baseOf(this).resources;
  }

  /** Short for `getResources().getString(name)`. */
  getString(name: string): string {
    return this.getResources().getString(name);
  }

  /** Values that the app keeps on disk, so they outlive its process and its task. */
  getSharedPreferences(name: string, _mode: number = Context.MODE_PRIVATE): SharedPreferences {
    return sharedPreferencesOf(baseOf(this).thread.pkg, name);
  }

  getPackageName(): string {
    return baseOf(this).thread.pkg.name;
  }

  getPackageManager(): PackageManager {
    return packageManagerOf(baseOf(this).thread.pkg);
  }

  /** A context whose resources keep the fields that `override` defines, and follow this one's in the rest. */
  createConfigurationContext(override: Configuration): Context {
    const base = baseOf(this);
    const { facts, pkg, process } = base.thread;
    if (!facts.hasConfigurationContext)
      throw new ScenarioError(
        messages.tooNew('createConfigurationContext()', 'hasConfigurationContext', process.kernel.api),
      );
    if (!(override instanceof Configuration))
      throw new ScenarioError(messages.notConfiguration(quote(override)));
    const context = new Context();
    attachBaseContext(context, {
      ...base,
      resources: new OverriddenResources(pkg.resources, base.resources, override),
    });
    return context;
  }

  getMainLooper(): Looper {
    return Looper.getMainLooper();
  }

  /** The process's one Application, which outlives every activity. */
  getApplicationContext<T extends Application = Application>(): T {
    return baseOf(this).thread.components.application as T;
  }

  /** The display, whose `getRotation()` is 0 to 3. */
  getDisplay(): Display {
    return baseOf(this).thread.displays.getDisplay(0);
  }

  /** `Context.DISPLAY_SERVICE` gives the DisplayManager, and `Context.WINDOW_SERVICE` the WindowManager. */
  getSystemService(name: 'display'): DisplayManager;
  getSystemService(name: 'window'): WindowManager;
  getSystemService(name: 'locale'): LocaleManager;
  getSystemService(name: string): DisplayManager | WindowManager | LocaleManager {
    if (name === Context.LOCALE_SERVICE) return localeManagerOf(baseOf(this).thread);
    const { displays, facts, process } = baseOf(this).thread;
    if (oneOf(messages.systemService, name, ['display', 'window', 'locale']) === 'window') {
      return windowManagerOf(baseOf(this));
    }
    if (!facts.hasDisplayManager)
      throw new ScenarioError(messages.tooNew('DisplayManager', 'hasDisplayManager', process.kernel.api));
    return displays;
  }

  /** Opens an activity, by default on top of the caller. Outside an activity it needs `FLAG_ACTIVITY_NEW_TASK`. */
  startActivity(intent: Intent): void {
    execStartActivity(this, intent, -1);
  }

  /** Builds a back stack. Only the last activity is created now, and the others as Back reaches them. */
  startActivities(intents: readonly Intent[]): void {
    const { thread, token } = baseOf(this);
    if (!thread.facts.hasStartActivities)
      throw new ScenarioError(
        messages.tooNew('startActivities()', 'hasStartActivities', thread.process.kernel.api),
      );
    if (!Array.isArray(intents))
      throw new ScenarioError(messages.notInstance('startActivities', '[first, second]', quote(intents)));
    const parcelled = intents.map((intent) => parcelIntent('startActivities', intent));
    if (!token && parcelled[0]?.hasFlag(Intent.FLAG_ACTIVITY_NEW_TASK) === false) {
      throw new AndroidRuntimeException(
        'Calling startActivities() from outside of an Activity context requires the FLAG_ACTIVITY_NEW_TASK flag on first Intent. Is this really what you want?',
      );
    }
    const started = thread.activityClient.startActivities(token, parcelled);
    if (started < intents.length) throw activityNotFound(thread.pkg.name, intents[started]);
  }

  /** Creates the service if it is not running, and calls its `onStartCommand`. */
  startService(intent: Intent): void {
    if (baseOf(this).thread.activityManager.startService(parcelIntent('startService', intent))) return;
    Log.w('ActivityManager', `Unable to start service Intent { cmp=${intent.target?.name} }: not found`);
  }

  /** Returns whether the service was running. */
  stopService(intent: Intent): boolean {
    return baseOf(this).thread.activityManager.stopService(parcelIntent('stopService', intent));
  }

  /** Has `receiver` called for the filter's broadcasts, such as `Intent.ACTION_CONFIGURATION_CHANGED`. */
  registerReceiver(receiver: BroadcastReceiver, filter: IntentFilter): void {
    baseOf(this).thread.receivers.register(this, receiver, filter);
  }

  unregisterReceiver(receiver: BroadcastReceiver): void {
    baseOf(this).thread.receivers.unregister(receiver);
  }
}

javaClass(Context, 'android.content.Context');
