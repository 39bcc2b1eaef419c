import type { CrashSnapshot } from '../../trace/snapshot.ts';
import type { IActivityManager } from '../ipc/activity-manager.ts';
import type { Intent } from '../ipc/intent.ts';
import { type ComponentEntry, findComponent } from '../ipc/package.ts';
import type { OsProcess } from '../os/thread.ts';
import type { Configuration } from '../res/configuration.ts';
import type { LocaleList } from '../res/locale-list.ts';
import type { ActivityManagerService } from './activity-manager-service.ts';
import type { ProcessRecord } from './process-record.ts';

/** The system's end of one process's calls about itself, its services and its receivers. */
export class ProcessController implements IActivityManager {
  private readonly am: ActivityManagerService;
  private readonly caller: OsProcess;

  constructor(am: ActivityManagerService, caller: OsProcess) {
    this.am = am;
    this.caller = caller;
  }

  attachApplication(): void {
    this.am.processes.attachApplication(this.app);
  }

  handleApplicationCrash(crash: CrashSnapshot): void {
    this.am.processes.handleApplicationCrash(this.app, crash);
  }

  updateConfiguration(values: Configuration): void {
    this.am.configuration.updateConfiguration(values, this.caller);
  }

  setApplicationLocales(locales: LocaleList): void {
    this.am.appLocales.setApplicationLocales(this.app.pkg, locales);
  }

  getApplicationLocales(): LocaleList {
    return this.am.appLocales.getApplicationLocales(this.app.pkg);
  }

  startService(intent: Intent): boolean {
    const entry = this.resolve(intent);
    if (entry) this.am.services.startService(entry, intent);
    return entry !== undefined;
  }

  stopService(intent: Intent): boolean {
    const entry = this.resolve(intent);
    return entry !== undefined && this.am.services.stopService(entry);
  }

  serviceDoneExecuting(entry: ComponentEntry, sticky: boolean): void {
    const service = this.am.services.records.get(entry);
    if (service) service.sticky = sticky;
  }

  setServiceForeground(entry: ComponentEntry, foreground: boolean): void {
    const service = this.am.services.records.get(entry);
    if (service) service.foreground = foreground;
    this.am.processes.updateOomAdj();
  }

  registerReceiver(actions: readonly string[]): void {
    for (const action of actions) this.app.actions.add(action);
  }

  private get app(): ProcessRecord {
    const app = this.am.processes.all.find(({ os }) => os === this.caller);
    if (!app) throw new Error(`${this.caller.name} is not running.`);
    return app;
  }

  private resolve(intent: Intent): ComponentEntry | undefined {
    return findComponent(this.am.packages, 'services', intent.target);
  }
}
