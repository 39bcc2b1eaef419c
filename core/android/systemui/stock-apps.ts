import { LAUNCHER, SYSTEM_UI } from '../../trace/events.ts';
import { Activity } from '../app/activity.ts';
import { Application } from '../app/components.ts';
import { baseOf } from '../app/context.ts';
import type { ActivityEntry, AppPackage } from '../ipc/package.ts';
import { javaClass } from '../os/java-class.ts';
import type { Facts } from '../platform/facts.ts';
import { CONFIG_FLAGS } from '../res/config-flags.ts';
import { ResourceTable } from '../res/resources.ts';

/** The home screen. It handles every change itself and, on a phone, does not turn. */
class Launcher extends Activity {
  override onBackPressed(): void {}
}

/** The system bars are windows like any other, and must redraw before a turn is shown. */
class SystemUI extends Application {
  override onCreate(): void {
    const { windows, facts } = baseOf(this).thread;
    windows.addView(null, { type: 'statusBar', title: 'StatusBar', token: null });
    if (facts.hasNavigationBar)
      windows.addView(null, { type: 'navigationBar', title: 'NavigationBar', token: null });
  }
}

function stockPackage(name: string, facts: Facts): AppPackage {
  const resources = new ResourceTable({}, facts);
  const components = { application: null, activities: [], services: [], providers: [] };
  return { name, targetSdk: facts.apiLevel, facts, stock: true, isGame: false, resources, ...components };
}

export function systemUiPackage(facts: Facts): AppPackage {
  return { ...stockPackage(SYSTEM_UI, facts), application: SystemUI };
}

export function homeActivity(facts: Facts): ActivityEntry {
  const everyChange = CONFIG_FLAGS.reduce((all, { bit }) => all | bit, 0);
  const activities: ActivityEntry[] = [];
  activities.push({
    type: Launcher,
    pkg: { ...stockPackage(LAUNCHER, facts), activities },
    processName: LAUNCHER,
    declaredChanges: everyChange,
    handledChanges: everyChange,
    screenOrientation: 'nosensor',
    launchMode: 'singleTask',
    taskAffinity: null,
    noHistory: false,
    clearTaskOnLaunch: false,
    finishOnTaskLaunch: false,
    intentFilters: [],
    translucent: false,
    resumeWhilePausing: false,
    allowsRestrictedResizability: false,
    resizeable: true,
    supportsPictureInPicture: false,
    rotationAnimation: null,
  });
  return activities[0];
}

javaClass(Launcher, 'com.android.launcher.Launcher');
javaClass(SystemUI, 'com.android.systemui.SystemUI');
