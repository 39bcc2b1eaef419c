import { type AppPackage, type ComponentEntry, qualifiedName } from '../ipc/package.ts';
import { Throwable } from '../os/throwable.ts';

/** Names a component of an app. */
export interface ComponentName {
  getPackageName(): string;
  getClassName(): string;
}

/** What an app can read of its own manifest. */
export interface PackageManager {
  /** `configChanges` has the `ActivityInfo.CONFIG_*` bits that the activity declares. */
  getActivityInfo(component: ComponentName, flags: number): { readonly configChanges: number };
}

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
  };
}
