import type { Details } from '../../trace/events.ts';
import type { SystemSnapshot } from '../../trace/snapshot.ts';
import type { AppPackage } from '../ipc/package.ts';
import type { Kernel } from '../os/kernel.ts';
import { FrameworkHandler } from '../os/looper.ts';
import { type OsProcess, Thread } from '../os/thread.ts';
import type { Facts } from '../platform/facts.ts';
import type { Model, Rotation } from '../platform/models.ts';
import type { Configuration } from '../res/configuration.ts';
import { computeScreenConfiguration, defaultConfiguration } from '../res/screen-configuration.ts';
import { type WindowManagerListener, WindowManagerService } from '../wm/window-manager-service.ts';
import { ActiveServices } from './active-services.ts';
import { ActivityFinisher } from './activity-finisher.ts';
import { ActivityLauncher } from './activity-launcher.ts';
import { ActivityRelauncher } from './activity-relauncher.ts';
import { ActivityStack } from './activity-stack.ts';
import { ActivityStarter } from './activity-starter.ts';
import { ActivityStopper } from './activity-stopper.ts';
import { AppLocales } from './app-locales.ts';
import { ClientLifecycleManager } from './client-lifecycle-manager.ts';
import type { Delivery } from './delivery.ts';
import { DirectDelivery } from './direct-delivery.ts';
import { GlobalConfiguration } from './global-configuration.ts';
import { KeyguardController } from './keyguard-controller.ts';
import { PictureInPicture } from './picture-in-picture.ts';
import { ProcessList } from './process-list.ts';
import type { Zygote } from './process-record.ts';
import { RecentTasks } from './recent-tasks.ts';
import { Sleep } from './sleep-controller.ts';
import { TaskDisplayArea } from './task-display-area.ts';
import { TopResumed } from './top-resumed.ts';
import { Visibility } from './visibility.ts';
import { Windowing } from './windowing.ts';

/** The activity manager. Its jobs are split among the parts below, which reach each other through it. */
export class ActivityManagerService implements WindowManagerListener {
  readonly kernel: Kernel;
  readonly facts: Facts;
  readonly logTag: string;
  readonly handler: FrameworkHandler;
  readonly wm: WindowManagerService;
  readonly delivery: Delivery;
  /** The same, on levels that deliver by transaction. */
  readonly transactions: ClientLifecycleManager | null;
  readonly topResumed: TopResumed | null;
  readonly configuration: GlobalConfiguration;
  readonly processes: ProcessList;
  readonly packages: AppPackage[] = [];
  readonly tasks: TaskDisplayArea = new TaskDisplayArea(() => this.onTasksReordered());
  readonly starter: ActivityStarter = new ActivityStarter(this);
  readonly launcher: ActivityLauncher = new ActivityLauncher(this);
  readonly stack: ActivityStack = new ActivityStack(this);
  readonly visibility: Visibility = new Visibility(this);
  readonly relauncher: ActivityRelauncher = new ActivityRelauncher(this);
  readonly appLocales: AppLocales = new AppLocales(this);
  readonly stopper: ActivityStopper = new ActivityStopper(this);
  readonly finisher: ActivityFinisher = new ActivityFinisher(this);
  readonly recents: RecentTasks = new RecentTasks(this);
  readonly keyguard: KeyguardController = new KeyguardController(this);
  readonly windowing: Windowing = new Windowing(this);
  readonly pictureInPicture: PictureInPicture = new PictureInPicture(this);
  readonly sleep: Sleep = new Sleep(this);
  readonly services: ActiveServices = new ActiveServices(this);
  private described: { config: Configuration; fields: Details } | null = null;

  constructor(process: OsProcess, model: Model, zygote: Zygote) {
    const { facts } = process;
    const config = computeScreenConfiguration(defaultConfiguration(facts), model.panel, 0, facts);
    config.seq = 1;
    const transactions = facts.delivery === 'transaction' ? new ClientLifecycleManager() : null;
    this.kernel = process.kernel;
    this.facts = facts;
    this.logTag = transactions ? 'ActivityTaskManager' : 'ActivityManager';
    this.handler = new FrameworkHandler(
      new Thread(process, transactions ? 'android.display' : 'ActivityManager'),
    );
    this.wm = new WindowManagerService(process, this, model.panel, model.unfolded !== null, config);
    this.transactions = transactions;
    this.delivery = transactions ?? new DirectDelivery();
    this.topResumed = transactions && facts.hasTopResumed ? new TopResumed(this, transactions) : null;
    this.configuration = new GlobalConfiguration(this, config);
    this.processes = new ProcessList(this, zygote);
  }

  get switchingActivities(): boolean {
    return this.stack.pausing !== null;
  }

  updateConfiguration(): void {
    this.configuration.updateConfiguration(null, this.wm.process);
  }

  onWindowsVisible(): void {
    this.stopper.scheduleIdle();
  }

  onFixedRotationCancelled(): void {
    this.windowing.scheduleVisibilityCheck();
  }

  onDisplayChanged(rotation: Rotation): void {
    for (const app of this.processes.attached) {
      if (!app.pkg.stock) app.thread.onDisplayEvent(rotation);
    }
  }

  updateFocusedApp(): void {
    this.wm.focus.setFocusedApp(this.tasks.topRunning?.window ?? null);
  }

  private onTasksReordered(): void {
    this.wm.setAppTokens(this.tasks.records.map((r) => r.window));
    this.updateFocusedApp();
  }

  snapshot(): SystemSnapshot {
    const config = this.configuration.current;
    if (this.described?.config !== config) this.described = { config, fields: config.describe() };
    return {
      configuration: this.described.fields,
      tasks: this.tasks.all.map((task) => task.snapshot()),
      records: this.tasks.records.map((r) => r.snapshot(r === this.topResumed?.top)),
      processes: this.processes.all.map((app) => this.processes.oom.snapshot(app)),
      dontKeepActivities: this.processes.alwaysFinishActivities,
      screenLock: this.keyguard.state,
      crash: this.processes.crash,
    };
  }
}
