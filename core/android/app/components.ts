import { ScenarioError } from '../../common/errors.ts';
import { Intent } from '../ipc/intent.ts';
import type { ComponentClass } from '../ipc/package.ts';
import { javaClass } from '../os/java-class.ts';
import type { Configuration } from '../res/configuration.ts';
import { baseOf, Context } from './context.ts';
import type { ActivityLifecycleCallbacks } from './lifecycle-callbacks.ts';
import { messages } from './messages.ts';

/** One per process, created before any activity or service in it. It is never relaunched. */
export class Application extends Context {
  onCreate(): void {}

  /** Called for every change, whatever the manifest says. */
  onConfigurationChanged(_newConfig: Configuration): void {}

  registerActivityLifecycleCallbacks(callbacks: ActivityLifecycleCallbacks): void {
    const { components, facts, process } = baseOf(this).thread;
    if (!facts.hasLifecycleCallbacks) {
      throw new ScenarioError(
        messages.tooNew('ActivityLifecycleCallbacks', 'hasLifecycleCallbacks', process.kernel.api),
      );
    }
    components.lifecycleCallbacks = [...components.lifecycleCallbacks, callbacks];
  }

  unregisterActivityLifecycleCallbacks(callbacks: ActivityLifecycleCallbacks): void {
    const { components } = baseOf(this).thread;
    components.lifecycleCallbacks = components.lifecycleCallbacks.filter((other) => other !== callbacks);
  }
}

/** A component without a window. Use `startForeground` to keep its process from being killed early. */
export class Service extends Context {
  static readonly START_STICKY = 1;
  static readonly START_NOT_STICKY = 2;

  onCreate(): void {}

  /** Called for each `startService`. With `START_STICKY`, a killed service is started again, with no intent. */
  onStartCommand(_intent: Intent | null, _flags: number, _startId: number): number {
    return Service.START_STICKY;
  }

  /** Called for every change, whatever the manifest says. */
  onConfigurationChanged(_newConfig: Configuration): void {}

  /** Called when the service is stopped, but not when its process is killed. */
  onDestroy(): void {}

  stopSelf(): void {
    this.stopService(new Intent(this, this.constructor as ComponentClass));
  }

  /** Makes the process perceptible to the user, and so one of the last to be killed. */
  startForeground(_id?: number, _notification?: unknown): void {
    baseOf(this).thread.components.setForeground(this, true);
  }

  stopForeground(_removeNotification?: boolean): void {
    baseOf(this).thread.components.setForeground(this, false);
  }
}

/** Created when its process starts, even before `Application.onCreate`. */
export class ContentProvider {
  onCreate(): boolean {
    return true;
  }

  /** Called for every change, whatever the manifest says. */
  onConfigurationChanged(_newConfig: Configuration): void {}

  getContext(): Context {
    return baseOf(this).thread.components.application;
  }
}

javaClass(Application, 'android.app.Application');
javaClass(Service, 'android.app.Service');
javaClass(ContentProvider, 'android.content.ContentProvider');
