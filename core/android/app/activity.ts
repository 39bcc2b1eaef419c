import { ScenarioError } from '../../common/errors.ts';
import { quote } from '../../common/suggest.ts';
import { traceNameOf } from '../../trace/class-name.ts';
import type { Intent } from '../ipc/intent.ts';
import { requireFunction } from '../os/arguments.ts';
import type { Bundle } from '../os/bundle.ts';
import { Handler, Looper } from '../os/handler.ts';
import { javaClass } from '../os/java-class.ts';
import type { PersistableBundle } from '../os/persistable-bundle.ts';
import { onBackgroundThread } from '../os/thread.ts';
import type { Configuration } from '../res/configuration.ts';
import {
  parseScreenOrientation,
  type ScreenOrientation,
  screenOrientationNumber,
} from '../res/screen-orientation.ts';
import type { PhoneWindow } from '../view/phone-window.ts';
import { View } from '../view/view.ts';
import { ActivityInWindow } from './activity-in-window.ts';
import { instanceOf, labelOfActivity } from './activity-instance.ts';
import { requireBundle, requireCode } from './arguments.ts';
import type { OnBackInvokedDispatcher } from './back-invoked-dispatcher.ts';
import type { Application } from './components.ts';
import { attachBaseContext, baseOf, Context, execStartActivity, parcelIntent } from './context.ts';
import type { WindowManager } from './display.ts';
import type { FragmentManager } from './fragment/fragment-manager.ts';
import { type ActivityLifecycleCallbacks, dispatchActivity } from './lifecycle-callbacks.ts';
import { messages } from './messages.ts';
import { type ComponentName, componentNameOf } from './package-manager.ts';
import type { SharedPreferences } from './shared-preferences.ts';

const WINDOW_HIERARCHY_TAG = 'android:viewHierarchyState';

/** One screen of an app. The system creates it, and replaces it when the configuration changes. */
export class Activity extends ActivityInWindow {
  static readonly RESULT_CANCELED = 0;
  static readonly RESULT_OK = -1;
  static readonly RESULT_FIRST_USER = 1;

  /** @internal */
  get traceLabel(): string {
    return labelOfActivity(this);
  }

  /** Precedes `onCreate`. Pass `super` a context from `createConfigurationContext` to change what the activity sees. */
  attachBaseContext(newBase: Context): void {
    attachBaseContext(this, baseOf(newBase));
  }

  /**
   * Build the views here. `savedInstanceState` is `null` unless this instance replaces an earlier one.
   * The inherited method makes the saved fragments again.
   */
  onCreate(savedInstanceState: Bundle | null): void {
    const instance = instanceOf(this);
    instance.host.restore(savedInstanceState ?? null, instance.lastNonConfigurationInstances);
    dispatchActivity('', 'Created', this, savedInstanceState ?? null);
    instance.called = true;
  }

  /** A stopped activity is about to start again. */
  onRestart(): void {
    instanceOf(this).called = true;
  }

  /** It is becoming visible. */
  onStart(): void {
    dispatchActivity('', 'Started', this);
    instanceOf(this).called = true;
  }

  /** Follows `onStart` when there is saved state. The inherited method restores the views. */
  onRestoreInstanceState(savedInstanceState: Bundle): void {
    requireBundle('onRestoreInstanceState', savedInstanceState);
    const hierarchy = savedInstanceState.getBundle(WINDOW_HIERARCHY_TAG);
    if (hierarchy) this.getWindow().restoreHierarchyState(hierarchy);
  }

  /** Start-up is complete: it follows `onStart` and `onRestoreInstanceState`. */
  onPostCreate(_savedInstanceState: Bundle | null): void {
    instanceOf(this).called = true;
  }

  /** It is coming to the front. */
  onResume(): void {
    dispatchActivity('', 'Resumed', this);
    instanceOf(this).called = true;
  }

  /** Follows `onResume`, once the fragments have resumed too. */
  onPostResume(): void {
    instanceOf(this).called = true;
  }

  /** From API 29: it has gained or lost the top position. */
  onTopResumedActivityChanged(_isTopResumedActivity: boolean): void {}

  /** Its window is about to draw for the first time. That is a frame after the first `onResume`. */
  onAttachedToWindow(): void {}

  /** Its window has gained or lost the keys, as to a dialog or the lock screen. A relaunched instance hears of no loss. */
  onWindowFocusChanged(_hasFocus: boolean): void {}

  /** Its window has been removed, which happens after `onDestroy`. */
  onDetachedFromWindow(): void {}

  /** The user is leaving it, by Home or for another activity. `onPause` follows. */
  onUserLeaveHint(): void {}

  /** It is leaving the front. The next activity waits for this, so be quick. */
  onPause(): void {
    dispatchActivity('', 'Paused', this);
    instanceOf(this).called = true;
  }

  /** Put here what the next instance will need. The inherited method saves the fragments and the views that have ids. */
  onSaveInstanceState(outState: Bundle, _outPersistentState: PersistableBundle | null = null): void {
    requireBundle('onSaveInstanceState', outState);
    outState.putBundle(WINDOW_HIERARCHY_TAG, this.getWindow().saveHierarchyState());
    instanceOf(this).host.save(outState);
    dispatchActivity('', 'SaveInstanceState', this, outState);
  }

  /** It is no longer visible. */
  onStop(): void {
    dispatchActivity('', 'Stopped', this);
    instanceOf(this).called = true;
  }

  /** On a relaunch only: returns an object to hand, as it is, to the next instance. */
  onRetainNonConfigurationInstance(): unknown {
    return null;
  }

  /** This instance is done, because it is finishing or being replaced. A killed process gets no call. */
  onDestroy(): void {
    dispatchActivity('', 'Destroyed', this);
    instanceOf(this).called = true;
  }

  /** Called instead of a relaunch when `configChanges` covers the change. */
  onConfigurationChanged(newConfig: Configuration): void {
    instanceOf(this).called = true;
    instanceOf(this).host.fragments.dispatch('onConfigurationChanged', (it) =>
      it.onConfigurationChanged(newConfig),
    );
  }

  /** Called when one of its fragments has been attached, before that fragment's `onCreate`. */
  onAttachFragment(_fragment: object): void {}

  /** An intent has reached this instance instead of making a new one, as with `singleTop`. */
  onNewIntent(_intent: Intent): void {}

  /** An activity opened with `startActivityForResult` has finished. */
  onActivityResult(_requestCode: number, _resultCode: number, _data: Intent | null): void {}

  /**
   * The inherited method pops the fragment back stack. If that is empty it finishes the activity or,
   * from Android 12, moves a launcher activity's task back.
   */
  onBackPressed(): void {
    const { host, thread, token } = instanceOf(this);
    if (host.fragments.handleBack()) return;
    if (!thread.facts.backKeepsRootActivity || !thread.activityClient.onBackPressed(token)) this.finish();
  }

  /** Shows a view tree, or the layout resource of that name that best suits the configuration. */
  setContentView(view: View | string): void {
    const content = typeof view === 'string' ? this.getResources().getLayout(view)() : view;
    if (!(content instanceof View)) throw new ScenarioError(messages.notView(quote(content)));
    this.getWindow().setContentView(content);
  }

  /** Adds a view beside what `setContentView` showed. */
  addContentView(view: View): void {
    this.getWindow().addContentView(view);
  }

  /** The first view with this id, or `null`. */
  findViewById<T extends View = View>(id: string): T {
    return this.getWindow().findViewById<T>(id);
  }

  getCurrentFocus(): View | null {
    return this.getWindow().getCurrentFocus();
  }

  hasWindowFocus(): boolean {
    return this.getWindow().getDecorView().hasWindowFocus();
  }

  getWindow(): PhoneWindow {
    return instanceOf(this).window;
  }

  /** The manager of this activity's fragments. */
  getFragmentManager(): FragmentManager {
    const instance = instanceOf(this);
    instance.requireApi('hasFragments', 'getFragmentManager()');
    return instance.host.fragments;
  }

  /** From API 29: as the Application's, for this activity alone. It is how AndroidX follows a lifecycle. */
  registerActivityLifecycleCallbacks(callbacks: ActivityLifecycleCallbacks): void {
    const instance = instanceOf(this);
    instance.requireApi('hasPrePostCallbacks', 'Activity.registerActivityLifecycleCallbacks()');
    instance.lifecycleCallbacks = [...instance.lifecycleCallbacks, callbacks];
  }

  unregisterActivityLifecycleCallbacks(callbacks: ActivityLifecycleCallbacks): void {
    const instance = instanceOf(this);
    instance.lifecycleCallbacks = instance.lifecycleCallbacks.filter((other) => other !== callbacks);
  }

  /** From API 33: where to ask for Back when predictive back is on. */
  getOnBackInvokedDispatcher(): OnBackInvokedDispatcher {
    const instance = instanceOf(this);
    instance.requireApi('hasBackInvokedDispatcher', 'getOnBackInvokedDispatcher()');
    return instance.backDispatcher;
  }

  getWindowManager(): WindowManager {
    return this.getSystemService(Context.WINDOW_SERVICE);
  }

  getApplication<T extends Application = Application>(): T {
    return this.getApplicationContext<T>();
  }

  getComponentName(): ComponentName {
    return componentNameOf(instanceOf(this).record.entry);
  }

  getPreferences(mode: number = Context.MODE_PRIVATE): SharedPreferences {
    return this.getSharedPreferences(this.getLocalClassName(), mode);
  }

  getLocalClassName(): string {
    return traceNameOf(this.constructor);
  }

  /** The intent that started it, or what `setIntent` was given. `onNewIntent` does not change it. */
  getIntent(): Intent {
    return instanceOf(this).record.intent;
  }

  /** Changes only the app's copy. That survives a relaunch, but a new process gets the first intent again. */
  setIntent(intent: Intent): void {
    instanceOf(this).record.intent = intent;
  }

  /** What the previous instance's `onRetainNonConfigurationInstance` returned. It is dropped on resume. */
  getLastNonConfigurationInstance<T = unknown>(): T | null {
    return (instanceOf(this).lastNonConfigurationInstances?.activity ?? null) as T | null;
  }

  /** Opens an activity whose result will come to `onActivityResult` under this request code. */
  startActivityForResult(intent: Intent, requestCode: number): void {
    execStartActivity(this, intent, requireCode('startActivityForResult', requestCode));
  }

  /** Sets what `finish()` will hand back. */
  setResult(resultCode: number, data: Intent | null = null): void {
    instanceOf(this).result = { resultCode, data: data && parcelIntent('setResult', data) };
  }

  /** Asks the system to close it. The callbacks come later, and its state is not saved. */
  finish(): void {
    const instance = instanceOf(this);
    instance.thread.activityClient.finishActivity(
      instance.token,
      instance.result.resultCode,
      instance.result.data,
    );
    instance.finished = true;
  }

  /** Has this instance replaced, as by a configuration change. */
  recreate(): void {
    const instance = instanceOf(this);
    instance.requireApi('hasRecreate', 'recreate()');
    instance.thread.relauncher.scheduleLocalRelaunch(instance.token);
  }

  /** Takes a `screenOrientation` value such as `'landscape'`, or an `ActivityInfo.SCREEN_ORIENTATION_*` number. */
  setRequestedOrientation(orientation: ScreenOrientation | number): void {
    const { thread, token } = instanceOf(this);
    thread.activityClient.setRequestedOrientation(token, parseScreenOrientation(orientation));
  }

  /** An `ActivityInfo.SCREEN_ORIENTATION_*` number. */
  getRequestedOrientation(): number {
    const { thread, token } = instanceOf(this);
    return screenOrientationNumber(thread.activityClient.getRequestedOrientation(token));
  }

  /** Runs `action` at once on the main thread, and posts it there from any other. */
  runOnUiThread(action: () => void): void {
    requireFunction('runOnUiThread', action);
    if (onBackgroundThread()) new Handler(Looper.getMainLooper()).post(action);
    else action();
  }

  isFinishing(): boolean {
    return instanceOf(this).finished;
  }

  isDestroyed(): boolean {
    return instanceOf(this).destroyed;
  }

  /** True from the start of a relaunch, so `onStop` and `onDestroy` can tell that a new instance follows. */
  isChangingConfigurations(): boolean {
    const instance = instanceOf(this);
    instance.requireApi('hasRecreate', 'isChangingConfigurations()');
    return instance.changingConfigurations;
  }

  /** During a relaunch, the `ActivityInfo.CONFIG_*` bits that caused it. */
  getChangingConfigurations(): number {
    return instanceOf(this).configChangeFlags;
  }
}

javaClass(Activity, 'android.app.Activity');

declare module '../view/view-node.ts' {
  interface ViewContext extends Activity {}
}
