// The module 'android': everything that a scenario can import.

export { Activity } from './app/activity.ts';
export { ActivityManagerNative } from './app/activity-manager-native.ts';
export { AlertDialog } from './app/alert-dialog.ts';
export { BroadcastReceiver, IntentFilter } from './app/broadcasts.ts';
export { Application, ContentProvider, Service } from './app/components.ts';
export { Context } from './app/context.ts';
export { Dialog } from './app/dialog.ts';
export {
  type Display,
  type DisplayListener,
  DisplayManager,
  Surface,
  type WindowManager,
} from './app/display.ts';
export { DialogFragment } from './app/fragment/dialog-fragment.ts';
export { Fragment } from './app/fragment/fragment.ts';
export { FragmentManager } from './app/fragment/fragment-manager.ts';
export type { FragmentTransaction } from './app/fragment/fragment-transaction.ts';
export type { Lifecycle, LifecycleObserver, LifecycleOwner } from './app/jetpack/lifecycle.ts';
export { LiveData, MutableLiveData } from './app/jetpack/live-data.ts';
export { SavedStateHandle } from './app/jetpack/saved-state-handle.ts';
export { ViewModel, ViewModelProvider } from './app/jetpack/view-model.ts';
export type { ActivityLifecycleCallbacks } from './app/lifecycle-callbacks.ts';
export { Intent } from './ipc/intent.ts';
export { Build } from './os/build.ts';
export { Bundle, type Parcelable } from './os/bundle.ts';
export { Handler, Looper } from './os/handler.ts';
export { Log } from './os/log.ts';
export { SparseArray } from './os/sparse-array.ts';
export { SystemClock } from './os/system-clock.ts';
export { IllegalArgumentException, IllegalStateException, RuntimeException } from './os/throwable.ts';
export { ActivityInfo } from './res/activity-info.ts';
export { Configuration } from './res/configuration.ts';
export { Resources } from './res/resources.ts';
export type { ScreenOrientation } from './res/screen-orientation.ts';
export type { ActivitySpec, AppSpec, ComponentSpec } from './scenario/app-spec.ts';
export { type Crash, Device, type DeviceOptions } from './scenario/device.ts';
export { expect, type Matchers } from './scenario/expect.ts';
export type { ActionOptions } from './scenario/hand.ts';
export type { MotionSample } from './scenario/protocol.ts';
export { WindowOrientationListener } from './sensor/window-orientation-listener.ts';
export { Button, CheckBox } from './view/buttons.ts';
export type { ViewSelector } from './view/input.ts';
export { FrameLayout, LinearLayout } from './view/layouts.ts';
export { ListView } from './view/list-view.ts';
export { ScrollView } from './view/scroll-view.ts';
export { EditText, TextView } from './view/text-view.ts';
export { View } from './view/view.ts';
export { ViewGroup } from './view/view-group.ts';
