import type { Activity } from '../../android/app/activity.ts';
import type { Application, ContentProvider, Service } from '../../android/app/components.ts';
import type { ComponentClass, LaunchMode } from '../../android/ipc/package.ts';
import type { ResourceSpec } from '../../android/res/resources.ts';
import type { ScreenOrientation } from '../../android/res/screen-orientation.ts';

/** `<property>` elements. Only `android.window.PROPERTY_COMPAT_ALLOW_RESTRICTED_RESIZABILITY` has an effect. */
export type Properties = Readonly<Record<string, boolean | string | number>>;

/** A `<service>` or a `<provider>`. */
export interface ComponentSpec<T extends object> {
  readonly class: ComponentClass<T>;
  /** `':remote'` puts it in a process of its own. */
  readonly process?: string;
}

/** An `<intent-filter>` with one action and at most one `<data>`. */
export interface IntentFilterSpec {
  readonly action: string;
  /** `CATEGORY_DEFAULT` and `CATEGORY_BROWSABLE` unless set. */
  readonly categories?: readonly string[];
  readonly scheme?: string;
  readonly host?: string;
  readonly pathPrefix?: string;
  readonly mimeType?: string;
}

/** An `<activity>`, with values spelled as in a manifest. */
export interface ActivitySpec extends ComponentSpec<Activity> {
  /** The changes that it handles itself, such as `'orientation|screenSize'`. */
  readonly configChanges?: string;
  /** Changes that Android would handle for it by default, but that should relaunch it. */
  readonly recreateOnConfigChanges?: string;
  readonly screenOrientation?: ScreenOrientation;
  readonly launchMode?: LaunchMode;
  /** The task that it prefers. It is the package name unless set, and `''` means none. */
  readonly taskAffinity?: string;
  /** It is finished as soon as the user leaves it. */
  readonly noHistory?: boolean;
  /** Its icon finishes every activity above the task's root. */
  readonly clearTaskOnLaunch?: boolean;
  /** It is finished when its task is next opened from an icon, unless it is the root. */
  readonly finishOnTaskLaunch?: boolean;
  /** The intents that reach it without naming its class. */
  readonly intentFilters?: readonly IntentFilterSpec[];
  /** Its theme is translucent or floating, so the activity beneath stays visible. */
  readonly translucent?: boolean;
  /** With `false` it stays out of multi-window on a phone and, if its orientation is fixed, keeps its first size. */
  readonly resizeableActivity?: boolean;
  /** It may call `enterPictureInPictureMode`. */
  readonly supportsPictureInPicture?: boolean;
  /** From API 26: how the screen changes over when the display turns with this activity on top. */
  readonly rotationAnimation?: 'rotate' | 'crossfade' | 'jumpcut' | 'seamless';
  /** It does not wait for the previous activity's `onPause`. */
  readonly resumeWhilePausing?: boolean;
  readonly properties?: Properties;
}

/** An app, as its manifest and its resources describe it. */
export interface AppSpec {
  readonly package?: string;
  /** Defaults to the device's API level. */
  readonly targetSdk?: number;
  /** The first is the launcher activity. */
  readonly activities: readonly (ActivitySpec | ComponentClass<Activity>)[];
  readonly services?: readonly (ComponentSpec<Service> | ComponentClass<Service>)[];
  readonly providers?: readonly (ComponentSpec<ContentProvider> | ComponentClass<ContentProvider>)[];
  readonly application?: ComponentClass<Application> | { readonly class: ComponentClass<Application> };
  /** Resource folders by name: `{ values: { columns: 1 }, 'values-land': { columns: 2 } }`. */
  readonly resources?: ResourceSpec;
  /** `'game'` exempts the app from the large-screen rule of Android 16. */
  readonly appCategory?: string;
  /** The default for its activities. */
  readonly resizeableActivity?: boolean;
  readonly properties?: Properties;
}
