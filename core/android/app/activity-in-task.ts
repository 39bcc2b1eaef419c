import { javaClass } from '../os/java-class.ts';
import { IllegalStateException } from '../os/throwable.ts';
import type { Activity } from './activity.ts';
import { type ActivityInstance, instanceOf } from './activity-instance.ts';
import { requireCode } from './arguments.ts';
import { Context } from './context.ts';
import { type ComponentName, componentNameOf } from './package-manager.ts';

/** The part of `Activity` that asks about its task and changes it. */
export abstract class ActivityInTask extends Context {
  /** The id of its task, or -1 once it has left it. */
  getTaskId(): number {
    const { thread, token } = this.#instance;
    return thread.activityClient.getTaskForActivity(token, false);
  }

  /** Whether it is the first activity of its task, at the bottom of the back stack. */
  isTaskRoot(): boolean {
    const { thread, token } = this.#instance;
    return thread.activityClient.getTaskForActivity(token, true) >= 0;
  }

  /** The app that is waiting for its result, or `null` if it was not started for one. */
  getCallingPackage(): string | null {
    const { thread, token } = this.#instance;
    return thread.activityClient.getCallingPackage(token);
  }

  /** The activity that is waiting for its result, or `null` if it was not started for one. */
  getCallingActivity(): ComponentName | null {
    const { thread, token } = this.#instance;
    const caller = thread.activityClient.getCallingActivity(token);
    return caller && componentNameOf(caller);
  }

  /** Sends its task to the background, and returns whether it did. With `false`, only the task's root can. */
  moveTaskToBack(nonRoot: boolean): boolean {
    const { thread, token } = this.#instance;
    return thread.activityClient.moveActivityTaskToBack(token, nonRoot ?? true);
  }

  /** Finishes the activities that it started under this request code. */
  finishActivity(requestCode: number): void {
    const { thread, token } = this.#instance;
    thread.activityClient.finishSubActivity(token, requireCode('finishActivity', requestCode));
  }

  /** Finishes it, and the activities directly beneath it that have the same `taskAffinity`. */
  finishAffinity(): void {
    const instance = this.#since('hasFinishAffinity', 'finishAffinity()');
    if (instance.result.resultCode !== 0 || instance.result.data)
      throw new IllegalStateException('Can not be called to deliver a result');
    instance.thread.activityClient.finishActivityAffinity(instance.token);
    instance.finished = true;
  }

  /** From the root, finishes the whole task and takes it out of Recents. From any other activity it is `finish()`. */
  finishAndRemoveTask(): void {
    const instance = this.#since('hasFinishAndRemoveTask', 'finishAndRemoveTask()');
    const { resultCode, data } = instance.result;
    instance.thread.activityClient.finishActivity(instance.token, resultCode, data, true);
    instance.finished = true;
  }

  /** The same as `finish()`, since there are no shared-element transitions here. */
  finishAfterTransition(): void {
    this.#since('hasFinishAndRemoveTask', 'finishAfterTransition()').activity.finish();
  }

  /** Has this instance destroyed if it is stopped, and returns whether it was. Its record and saved state stay. */
  releaseInstance(): boolean {
    const { thread, token } = this.#since('hasFinishAndRemoveTask', 'releaseInstance()');
    return thread.activityClient.releaseActivityInstance(token);
  }

  get #instance(): ActivityInstance {
    return instanceOf(this as ActivityInTask as Activity);
  }

  #since(fact: 'hasFinishAffinity' | 'hasFinishAndRemoveTask', call: string): ActivityInstance {
    this.#instance.requireApi(fact, call);
    return this.#instance;
  }
}

javaClass(ActivityInTask, 'android.app.Activity');
