import type { AppPackage } from '../ipc/package.ts';
import { traceCalls } from '../os/tracing.ts';
import { LocaleList } from '../res/locale-list.ts';
import type { ActivityManagerService } from './activity-manager-service.ts';

/** From API 33: the language that each app has chosen for itself. The system keeps it, so it outlives the process. */
export class AppLocales {
  private readonly chosen = new Map<AppPackage, LocaleList>();
  private readonly am: ActivityManagerService;

  constructor(am: ActivityManagerService) {
    this.am = am;
  }

  getApplicationLocales(pkg: AppPackage): LocaleList {
    return this.chosen.get(pkg) ?? new LocaleList();
  }

  /** The app's processes and visible activities hear of it as of any change. Other apps do not. */
  setApplicationLocales(pkg: AppPackage, locales: LocaleList): void {
    const { configuration, processes, relauncher, tasks, wm } = this.am;
    if (locales.equals(this.getApplicationLocales(pkg))) return;
    this.chosen.set(pkg, locales);
    wm.tree.appLocales.set(pkg, locales.get(0));
    wm.tree.invalidate();
    for (const app of processes.attached) if (app.pkg === pkg) configuration.sendToProcess(app);
    for (const r of tasks.records)
      if (r.entry.pkg === pkg && r.visible) relauncher.ensureActivityConfiguration(r, 0);
  }
}

traceCalls(AppLocales, 'LocaleManagerService', ['setApplicationLocales']);
