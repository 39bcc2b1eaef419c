import { ScenarioError } from '../../common/errors.ts';
import { stackOf } from '../../common/stacks.ts';
import type { AppSnapshot } from '../../trace/snapshot.ts';
import type { IActivityClient, IActivityManager } from '../ipc/activity-manager.ts';
import type { ActivityToken } from '../ipc/application-thread.ts';
import type { AppPackage } from '../ipc/package.ts';
import type { IWindowSession } from '../ipc/window-session.ts';
import { compositionsIn } from '../os/compositions.ts';
import { Log } from '../os/log.ts';
import { FrameworkHandler } from '../os/looper.ts';
import { messages as osMessages } from '../os/messages.ts';
import { currentThread, type OsProcess } from '../os/thread.ts';
import { causeChain } from '../os/throwable.ts';
import type { Facts } from '../platform/facts.ts';
import type { ActivityClientRecord } from './activity-client-record.ts';
import { ActivityShutdown } from './activity-shutdown.ts';
import { ActivityStartup } from './activity-startup.ts';
import { ReceiverDispatcher } from './broadcasts.ts';
import { ClientRelauncher } from './client-relauncher.ts';
import { ComponentHost } from './component-host.ts';
import { ConfigurationController } from './configuration-controller.ts';
import { DisplayManager } from './display.ts';
import { findLeaks } from './leaks.ts';
import { TransactionExecutor } from './transactions/transaction-executor.ts';
import { WindowManagerGlobal } from './window-manager-global.ts';

/** Illustrative. */
const PROCESS_START = 30;

const threads = new WeakMap<OsProcess, ActivityThread>();

/** The framework of the process whose code is running. */
export function currentActivityThread(): ActivityThread {
  const thread = threads.get(currentThread().process);
  if (!thread) throw new ScenarioError(osMessages.outsideApp);
  return thread;
}

/** A process's Binder proxies to system_server: all that it knows of the system. */
export interface SystemServices {
  readonly activityManager: IActivityManager;
  readonly activityClient: IActivityClient;
  readonly session: IWindowSession;
}

/** The framework inside one app process. Its jobs are split among the parts below, which reach each other through it. */
export class ActivityThread implements SystemServices {
  readonly process: OsProcess;
  readonly pkg: AppPackage;
  readonly facts: Facts;
  readonly activityManager: IActivityManager;
  readonly activityClient: IActivityClient;
  readonly session: IWindowSession;
  /** `H`, the main thread's Handler. */
  readonly handler: FrameworkHandler;
  readonly configuration: ConfigurationController;
  readonly activities = new Map<ActivityToken, ActivityClientRecord>();
  readonly startup: ActivityStartup = new ActivityStartup(this);
  readonly shutdown: ActivityShutdown = new ActivityShutdown(this);
  readonly relauncher: ClientRelauncher = new ClientRelauncher(this);
  readonly executor: TransactionExecutor = new TransactionExecutor(this);
  readonly components: ComponentHost = new ComponentHost(this);
  readonly receivers: ReceiverDispatcher = new ReceiverDispatcher(this);
  readonly windows: WindowManagerGlobal = new WindowManagerGlobal(this);
  readonly displays: DisplayManager = new DisplayManager();

  constructor(process: OsProcess, pkg: AppPackage, system: SystemServices) {
    threads.set(process, this);
    this.process = process;
    this.pkg = pkg;
    this.facts = pkg.facts;
    this.activityManager = system.activityManager;
    this.activityClient = system.activityClient;
    this.session = system.session;
    this.handler = new FrameworkHandler(process.main);
    this.configuration = new ConfigurationController(this);
    this.handler.send('ActivityThread.main', () => this.activityManager.attachApplication(), {
      delay: PROCESS_START,
    });
  }

  /** An exception that no one caught ends the process. */
  crash(error: Error): void {
    const { name, pid } = this.process;
    const root = causeChain(error).at(-1);
    const stack = stackOf(root instanceof Error ? root : error);
    const process = this.facts.crashNamesProcess ? `\nProcess: ${name}, PID: ${pid}` : '';
    Log.e('AndroidRuntime', `FATAL EXCEPTION: ${currentThread().name}${process}`, error);
    this.activityManager.handleApplicationCrash({
      process: name,
      name: error.name,
      message: error.message,
      stack,
    });
  }

  snapshot(): AppSnapshot {
    return {
      process: this.process.name,
      activities: [...this.activities.values()].map((r) => r.snapshot()),
      services: [...this.components.services.keys()].map(({ type }) => type.name),
      leaks: findLeaks(this),
      compositions: compositionsIn(this.process),
    };
  }
}
