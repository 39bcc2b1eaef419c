import type { IApplicationThread, IDirectCalls } from '../ipc/application-thread.ts';
import type { AppPackage } from '../ipc/package.ts';
import type { ITransactionCalls } from '../ipc/transactions.ts';
import type { OsProcess } from '../os/thread.ts';
import type { Configuration } from '../res/configuration.ts';
import type { ActivityRecord } from './activity-record.ts';

export type ApplicationThreadProxy = IApplicationThread & IDirectCalls & ITransactionCalls;

/** Makes a process for a package, and returns the system's Binder proxy to it. */
export type Zygote = (name: string, pkg: AppPackage) => { os: OsProcess; thread: ApplicationThreadProxy };

/** The system's record of one running process, however many components it hosts. */
export class ProcessRecord {
  readonly traceLabel: string;
  readonly pkg: AppPackage;
  readonly os: OsProcess;
  readonly thread: ApplicationThreadProxy;
  /** It has started and called `attachApplication`. */
  attached = false;
  /** It has hosted an activity, and so is presumed to be heavy with views. */
  hasShownUi = false;
  /** The configuration last sent to it. */
  configuration: Configuration | null = null;
  /** Broadcast actions that it has receivers for. */
  readonly actions = new Set<string>();
  /** What was kept from it while it was cached. A newer delivery replaces an older one of its kind. */
  readonly withheld = new Map<string, () => void>();
  #launched: ActivityRecord[] = [];

  constructor(pkg: AppPackage, os: OsProcess, thread: ApplicationThreadProxy) {
    this.traceLabel = os.name;
    this.pkg = pkg;
    this.os = os;
    this.thread = thread;
  }

  /** The records that have an instance in it, in the order of their launch. */
  get activities(): ActivityRecord[] {
    return this.#launched.filter((r) => r.app === this);
  }

  addActivity(r: ActivityRecord): void {
    this.#launched = [...this.activities, r];
    this.hasShownUi = true;
    r.app = this;
  }
}
