import type { Intent } from '../ipc/intent.ts';
import type { ComponentEntry } from '../ipc/package.ts';
import { traceCalls } from '../os/tracing.ts';
import type { ActivityManagerService } from './activity-manager-service.ts';
import type { ProcessRecord } from './process-record.ts';

export interface ServiceRecord {
  readonly entry: ComponentEntry;
  app: ProcessRecord | null;
  /** Starts that have not been delivered yet. A restart has no intent. */
  pending: (Intent | null)[];
  lastStartId: number;
  foreground: boolean;
  /** `onStartCommand` asked to be started again if its process is killed. */
  sticky: boolean;
}

/** Started services: the components that keep a process alive when it shows nothing. */
export class ActiveServices {
  readonly records = new Map<ComponentEntry, ServiceRecord>();
  private readonly am: ActivityManagerService;

  constructor(am: ActivityManagerService) {
    this.am = am;
  }

  runningIn(app: ProcessRecord): ServiceRecord[] {
    return this.records.size === 0 ? [] : [...this.records.values()].filter((service) => service.app === app);
  }

  startService(entry: ComponentEntry, intent: Intent | null): void {
    const service = this.records.get(entry) ?? {
      entry,
      app: null,
      pending: [],
      lastStartId: 0,
      foreground: false,
      sticky: false,
    };
    this.records.set(entry, service);
    service.pending.push(intent);
    const app = this.am.processes.obtain(entry);
    if (app.attached) this.bringUp(service, app);
  }

  stopService(entry: ComponentEntry): boolean {
    this.records.get(entry)?.app?.thread.scheduleStopService(entry);
    const wasStarted = this.records.delete(entry);
    this.am.processes.updateOomAdj();
    return wasStarted;
  }

  attachApplication(app: ProcessRecord): void {
    for (const service of this.records.values()) {
      if (service.entry.processName === app.os.name && service.pending.length > 0) this.bringUp(service, app);
    }
  }

  handleAppDied(app: ProcessRecord, restart: boolean): void {
    for (const service of this.runningIn(app)) {
      service.app = null;
      service.foreground = false;
      if (restart && service.sticky) this.scheduleRestart(service);
      else this.records.delete(service.entry);
    }
  }

  private scheduleRestart(service: ServiceRecord): void {
    const restart = (): void => {
      if (this.records.get(service.entry) === service && !service.app) this.startService(service.entry, null);
    };
    this.am.handler.send('ActiveServices.restart', restart, { delay: this.am.facts.serviceRestartDelay });
  }

  private bringUp(service: ServiceRecord, app: ProcessRecord): void {
    const created = service.app !== null;
    service.app = app;
    this.am.processes.updateOomAdj();
    if (!created) app.thread.scheduleCreateService(service.entry);
    for (const intent of service.pending.splice(0)) {
      app.thread.scheduleServiceArgs(service.entry, intent, ++service.lastStartId);
    }
  }
}

traceCalls(ActiveServices, 'ActiveServices', ['startService', 'stopService']);
