import type { AppPackage } from '../ipc/package.ts';
import { traceCalls } from '../os/tracing.ts';
import { Configuration } from '../res/configuration.ts';
import { LocaleList } from '../res/locale-list.ts';
import type { ActivityManagerService } from './activity-manager-service.ts';

/** From API 33: the language that each app has chosen for itself. The system keeps it, so it outlives the process. */
export class AppLocales {
  private readonly chosen = new Map<
    AppPackage,
    { locales: LocaleList; laidOver: WeakMap<Configuration, Configuration> }
  >();
  private readonly am: ActivityManagerService;

  constructor(am: ActivityManagerService) {
    this.am = am;
  }

  getApplicationLocales(pkg: AppPackage): LocaleList {
    return this.chosen.get(pkg)?.locales ?? new LocaleList();
  }

  /** The app's processes and visible activities hear of it as of any change. Other apps do not. */
  setApplicationLocales(pkg: AppPackage, locales: LocaleList): void {
    const { configuration, delivery, processes, relauncher, tasks } = this.am;
    if (locales.equals(this.getApplicationLocales(pkg))) return;
    this.chosen.set(pkg, { locales, laidOver: new WeakMap() });
    configuration.current = Object.assign(new Configuration(configuration.current), {
      seq: configuration.current.seq + 1,
    });
    for (const app of processes.attached.filter((it) => it.pkg === pkg)) {
      processes.deliver(app, 'configuration', () =>
        delivery.processConfiguration(app, configuration.seenBy(pkg)),
      );
    }
    for (const r of tasks.records)
      if (r.entry.pkg === pkg && r.visible) relauncher.ensureActivityConfiguration(r, 0);
  }

  /** `config` with the app's language. The same input gives the same object, which is how no change is told. */
  layOver(config: Configuration, pkg: AppPackage): Configuration {
    const chosen = this.chosen.get(pkg);
    const tag = chosen?.locales.get(0);
    if (!chosen || !tag) return config;
    const own = chosen.laidOver.get(config) ?? new Configuration(config);
    own.setLocale(tag);
    chosen.laidOver.set(config, own);
    return own;
  }
}

traceCalls(AppLocales, 'LocaleManagerService', ['setApplicationLocales']);
