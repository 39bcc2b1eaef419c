import { oneOf } from '../../common/suggest.ts';
import { Intent } from '../ipc/intent.ts';
import { type AppPackage, type ComponentEntry, qualifiedName } from '../ipc/package.ts';
import { Throwable } from '../os/throwable.ts';
import { messages } from './messages.ts';

/** Names a component of an app. */
export interface ComponentName {
  getPackageName(): string;
  getClassName(): string;
}

/** What an app can read of its own manifest. */
export interface PackageManager {
  /** `configChanges` has the `ActivityInfo.CONFIG_*` bits that the activity declares. */
  getActivityInfo(component: ComponentName, flags: number): { readonly configChanges: number };
  /** An intent for the app's own launcher activity, or `null` for any other package. */
  getLaunchIntentForPackage(packageName: string): Intent | null;
  /** It knows only the two features that are constants of `PackageManager`. */
  hasSystemFeature(name: string): boolean;
}

export const PackageManager = {
  FEATURE_PICTURE_IN_PICTURE: 'android.software.picture_in_picture',
  FEATURE_FREEFORM_WINDOW_MANAGEMENT: 'android.software.freeform_window_management',
} as const;

class NameNotFoundException extends Throwable {
  override name = 'PackageManager$NameNotFoundException';
  override packageName = 'android.content.pm';
}

export function componentNameOf(entry: ComponentEntry): ComponentName {
  return { getPackageName: () => entry.pkg.name, getClassName: () => qualifiedName(entry) };
}

export function packageManagerOf(pkg: AppPackage): PackageManager {
  return {
    getActivityInfo(component) {
      const entry = pkg.activities.find((it) => qualifiedName(it) === component.getClassName());
      if (!entry) throw new NameNotFoundException(component.getClassName());
      return { configChanges: entry.declaredChanges };
    },
    getLaunchIntentForPackage(packageName) {
      if (packageName !== pkg.name) return null;
      return new Intent(Intent.ACTION_MAIN, pkg.activities[0].type)
        .addCategory(Intent.CATEGORY_LAUNCHER)
        .setPackage(packageName)
        .setFlags(Intent.FLAG_ACTIVITY_NEW_TASK);
    },
    hasSystemFeature(name) {
      const feature = oneOf(messages.systemFeature, name, Object.values(PackageManager));
      return pkg.facts[
        feature === PackageManager.FEATURE_PICTURE_IN_PICTURE ? 'hasPictureInPicture' : 'hasMultiWindow'
      ];
    },
  };
}
