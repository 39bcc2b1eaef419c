import type { History } from '../../../core/android/platform/levels.ts';

export interface Home {
  /** The Java package at each level, or `null` where these classes have no file. */
  readonly packages: History<string | null>;
  /** Separated by spaces. */
  readonly classes: string;
}

/** Where the classes that the book links to live in frameworks/base. */
export const HOMES: readonly Home[] = [
  {
    packages: { 10: 'android.app' },
    classes: 'Activity ActivityThread Instrumentation LoadedApk ContextImpl Application Service Dialog',
  },
  { packages: { 10: null, 18: 'android.app' }, classes: 'DialogFragment Fragment FragmentManager' },
  { packages: { 10: null, 22: 'android.app' }, classes: 'ResourcesManager' },
  { packages: { 10: null, 34: 'android.app' }, classes: 'ConfigurationController ActivityClient' },
  { packages: { 10: null, 29: 'android.app' }, classes: 'ClientTransactionHandler' },
  {
    packages: { 10: null, 29: 'android.app.servertransaction' },
    classes: `ClientTransaction TransactionExecutor TransactionExecutorHelper ActivityRelaunchItem
      LaunchActivityItem ResumeActivityItem PauseActivityItem StopActivityItem
      DestroyActivityItem ConfigurationChangeItem ActivityConfigurationChangeItem
      ActivityLifecycleItem ActivityResultItem NewIntentItem TopResumedActivityChangeItem
      PendingTransactionActions`,
  },
  { packages: { 10: null, 34: 'android.app.servertransaction' }, classes: 'StartActivityItem' },
  { packages: { 10: 'android.content.res' }, classes: 'Configuration Resources AssetManager' },
  { packages: { 10: null, 29: 'android.content.res' }, classes: 'ResourcesImpl' },
  { packages: { 10: 'android.content.pm' }, classes: 'ActivityInfo PackageParser' },
  { packages: { 10: 'android.content' }, classes: 'ComponentCallbacks' },
  { packages: { 10: 'android.os' }, classes: 'Bundle Parcel Handler Looper MessageQueue Binder AsyncTask' },
  { packages: { 10: null, 22: 'android.os' }, classes: 'BaseBundle' },
  { packages: { 10: null, 29: 'android.os' }, classes: 'BinderProxy' },
  {
    packages: { 10: 'android.view' },
    classes: `View ViewGroup WindowManagerImpl Window Surface Display OrientationEventListener
      AbsSavedState`,
  },
  { packages: { 10: 'android.view', 18: null }, classes: 'ViewRoot' },
  { packages: { 10: null, 18: 'android.view' }, classes: 'ViewRootImpl WindowManagerGlobal' },
  {
    packages: { 10: 'android.widget' },
    classes: 'TextView EditText CompoundButton ScrollView AbsListView VideoView',
  },
  {
    packages: {
      10: 'android.view',
      18: 'com.android.internal.policy.impl',
      29: 'com.android.server.policy',
      34: 'com.android.server.wm',
    },
    classes: 'WindowOrientationListener',
  },
  {
    packages: { 10: 'com.android.internal.policy.impl', 29: 'com.android.internal.policy' },
    classes: 'PhoneWindow',
  },
  {
    packages: { 10: 'com.android.internal.policy.impl', 29: 'com.android.server.policy' },
    classes: 'PhoneWindowManager',
  },
  { packages: { 10: null, 29: 'com.android.internal.policy' }, classes: 'DecorView' },
  { packages: { 10: null, 18: 'com.android.internal.view' }, classes: 'RotationPolicy' },
  { packages: { 10: 'com.android.server.am' }, classes: 'ActivityManagerService ProcessRecord' },
  {
    packages: { 10: 'com.android.server.am', 29: 'com.android.server.wm', 34: null },
    classes: 'ActivityStack TaskRecord',
  },
  {
    packages: { 10: null, 22: 'com.android.server.am', 29: 'com.android.server.wm', 34: null },
    classes: 'ActivityStackSupervisor',
  },
  { packages: { 10: 'com.android.server.am', 29: 'com.android.server.wm' }, classes: 'ActivityRecord' },
  {
    packages: { 10: null, 29: 'com.android.server.wm' },
    classes: `ActivityStarter ActivityTaskManagerService ClientLifecycleManager RootWindowContainer
      WindowProcessController WindowContainer ConfigurationContainer WindowSurfacePlacer
      DisplayRotation DisplayPolicy`,
  },
  { packages: { 10: null, 18: 'com.android.server.am' }, classes: 'ProcessList ActiveServices' },
  { packages: { 10: null, 29: 'com.android.server.am' }, classes: 'OomAdjuster' },
  {
    packages: { 10: null, 34: 'com.android.server.wm' },
    classes: `ActivityTaskSupervisor ActivityClientController EnsureActivitiesVisibleHelper TaskFragment
      TaskDisplayArea DisplayArea Transition TransitionController BLASTSyncEngine
      AsyncRotationController RemoteDisplayChangeController LetterboxUiController`,
  },
  {
    packages: { 10: null, 29: 'com.android.server.wm', 34: null },
    classes: 'RootActivityContainer ActivityDisplay',
  },
  { packages: { 10: null, 22: 'com.android.server.wm' }, classes: 'Task' },
  { packages: { 10: 'com.android.server', 18: 'com.android.server.wm' }, classes: 'WindowManagerService' },
  {
    packages: { 10: null, 18: 'com.android.server.wm' },
    classes: `WindowState WindowStateAnimator WindowAnimator WindowToken ScreenRotationAnimation
      DisplayContent Session`,
  },
  { packages: { 10: null, 18: 'com.android.server.wm', 34: null }, classes: 'AppWindowToken' },
  { packages: { 10: null, 34: 'com.android.server.pm.pkg.component' }, classes: 'ParsedActivityUtils' },
];
