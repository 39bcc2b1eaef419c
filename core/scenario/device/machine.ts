import { ActivityClientController } from '../../android/am/activity-client-controller.ts';
import { ActivityManagerService } from '../../android/am/activity-manager-service.ts';
import { ProcessController } from '../../android/am/process-controller.ts';
import type { Zygote } from '../../android/am/process-record.ts';
import { ActivityThread } from '../../android/app/activity-thread.ts';
import { ApplicationThread } from '../../android/app/application-thread.ts';
import type { Intent } from '../../android/ipc/intent.ts';
import type { AppPackage } from '../../android/ipc/package.ts';
import { blockingProxy, oneWayProxy } from '../../android/os/binder.ts';
import { asCrash } from '../../android/os/engine-errors.ts';
import { Kernel } from '../../android/os/kernel.ts';
import { OsProcess, runOn } from '../../android/os/thread.ts';
import { factsFor } from '../../android/platform/facts.ts';
import type { Level } from '../../android/platform/levels.ts';
import { DEVICE_MODELS, type Model, type ModelName } from '../../android/platform/models.ts';
import { KeyguardService } from '../../android/systemui/keyguard-service.ts';
import { Shell } from '../../android/systemui/shell.ts';
import { homeActivity, systemUiPackage } from '../../android/systemui/stock-apps.ts';
import { TransitionController } from '../../android/wm/transition-controller.ts';
import { SYSTEM_SERVER } from '../../trace/events.ts';

/** One booted device: the only place where the system side and the app side are wired together. */
export class Machine {
  readonly kernel: Kernel;
  readonly modelName: ModelName;
  readonly model: Model;
  readonly system: OsProcess;
  readonly am: ActivityManagerService;
  /** The last exception that an app did not catch. */
  crash: Error | null = null;
  /** The last intent that came from outside the apps. */
  lastLink: Intent | null = null;
  private threads: ActivityThread[] = [];

  constructor(api: Level, modelName: ModelName) {
    this.kernel = new Kernel(api);
    this.modelName = modelName;
    this.model = DEVICE_MODELS[modelName];
    this.system = new OsProcess(this.kernel, SYSTEM_SERVER, factsFor(api));
    this.am = new ActivityManagerService(this.system, this.model, (name, pkg) => this.fork(name, pkg));
    runOn(this.system.main, () => this.boot());
    this.kernel.runUntilIdle();
    this.kernel.startTrace({
      sensor: () => this.am.wm.displayRotation.sensor.snapshot(),
      display: () => this.am.wm.display.snapshot(),
      system: () => this.am.snapshot(),
      apps: () =>
        this.threads.filter(({ pkg, process }) => process.alive && !pkg.stock).map((app) => app.snapshot()),
    });
  }

  /** The framework in each living process. */
  get apps(): ActivityThread[] {
    return this.threads.filter(({ process }) => process.alive);
  }

  private boot(): void {
    const { facts, processes, starter, wm } = this.am;
    const pkg = systemUiPackage(facts);
    const { os } = processes.obtain({ pkg, processName: pkg.name });
    if (wm.cover instanceof TransitionController) {
      const shell = new Shell(os, blockingProxy(this.system, 'IWindowOrganizerController', wm.cover));
      wm.cover.player = oneWayProxy(os, 'ITransitionPlayer', shell);
    }
    const systemUi = this.apps.find(({ process }) => process === os);
    if (systemUi) wm.keyguard.service = oneWayProxy(os, 'IKeyguardService', new KeyguardService(systemUi));
    starter.startFromLauncher(homeActivity(facts));
    wm.setScreenOn(true);
  }

  private fork(name: string, pkg: AppPackage): ReturnType<Zygote> {
    const { am, system } = this;
    const os = new OsProcess(this.kernel, name, pkg.facts);
    const app = new ActivityThread(os, pkg, {
      activityManager: blockingProxy(system, 'IActivityManager', new ProcessController(am, os)),
      activityClient: blockingProxy(system, 'IActivityClient', new ActivityClientController(am)),
      session: blockingProxy(system, 'IWindowSession', am.wm.session),
    });
    os.stock = pkg.stock;
    if (!pkg.stock) {
      os.onUncaught = (thrown) => {
        const error = asCrash(thrown);
        this.crash = error;
        app.crash(error);
      };
    }
    this.threads = [...this.apps, app];
    this.kernel.trace.touch('apps');
    return { os, thread: oneWayProxy(os, 'IApplicationThread', new ApplicationThread(app)) };
  }
}
