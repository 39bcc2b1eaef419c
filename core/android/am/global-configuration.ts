import { Intent } from '../ipc/intent.ts';
import type { AppPackage } from '../ipc/package.ts';
import type { OsProcess } from '../os/thread.ts';
import { SecurityException } from '../os/throwable.ts';
import { decide, touch, traceCalls } from '../os/tracing.ts';
import { Config, describeFlags } from '../res/config-flags.ts';
import { Configuration } from '../res/configuration.ts';
import { applySizeOverride } from '../res/screen-configuration.ts';
import type { ActivityManagerService } from './activity-manager-service.ts';
import type { ActivityRecord } from './activity-record.ts';
import { logConfigurationChange } from './system-log.ts';

const CHANGE_CONFIGURATION = 'android.permission.CHANGE_CONFIGURATION';
const FIRST_APP_UID = 10000;

/** The device's one Configuration, and the way that every change to it spreads. */
export class GlobalConfiguration {
  /** Replaced on every change and never modified, so an identical object means that nothing changed. */
  current: Configuration;
  private readonly am: ActivityManagerService;

  constructor(am: ActivityManagerService, initial: Configuration) {
    this.am = am;
    this.current = initial;
  }

  seenBy(pkg: AppPackage): Configuration {
    return this.am.appLocales.layOver(applySizeOverride(this.current, pkg.facts), pkg);
  }

  /** The first trigger. The window manager passes `null`, which means "ask me for the values". */
  updateConfiguration(values: Configuration | null, caller: OsProcess): void {
    // Where the window manager's way in is not a public call, it needs no permission.
    if (values || this.am.facts.delivery === 'direct') this.enforceCallingPermission(caller);
    this.updateForDisplay(values ?? this.am.wm.computeNewConfiguration(), null, false);
  }

  /** The permission guards setting the configuration. Hearing of a change needs none. */
  enforceCallingPermission(caller: OsProcess): void {
    const granted = caller === this.am.wm.process;
    decide('permission-check', null, {
      outcome: granted ? 'granted' : 'denied',
      caller: caller.name,
      permission: CHANGE_CONFIGURATION,
    });
    if (granted) return;
    throw new SecurityException(
      `Permission Denial: updateConfiguration() from pid=${caller.pid}, uid=${FIRST_APP_UID} requires ${CHANGE_CONFIGURATION}`,
    );
  }

  /** The second trigger: an activity is coming to the front. Returns false if it is being relaunched. */
  ensureVisibilityAndConfig(starting: ActivityRecord, deferActivities = false): boolean {
    const { facts, visibility, wm } = this.am;
    if (facts.settlesVisibilityFirst) visibility.updateWindowVisibility();
    else wm.setAppVisibility(starting.window, true);
    const values = wm.updateOrientationFromAppTokens(facts.settlesVisibilityFirst);
    return this.updateForDisplay(values, starting, deferActivities);
  }

  /** Newer levels have one way in for the display's changes and another for settings; both do the same. */
  updateForDisplay(
    values: Configuration | null,
    starting: ActivityRecord | null,
    deferActivities: boolean,
  ): boolean {
    return this.updateConfigurationLocked(values, starting, deferActivities);
  }

  /** A setting has changed: the locale, the font scale, night mode. */
  updateForSetting(change: (values: Configuration) => void): void {
    const values = this.am.wm.computeNewConfiguration();
    change(values);
    this.updateConfigurationLocked(values, null, false);
  }

  /** Three stages: every process, then the visible activities, then the window manager. */
  updateConfigurationLocked(
    values: Configuration | null,
    starting: ActivityRecord | null,
    deferActivities: boolean,
  ): boolean {
    const changes = values ? this.updateGlobalConfiguration(values) : 0;
    const kept = deferActivities || this.ensureConfigAndVisibilityAfterUpdate(starting, changes);
    if (values) this.am.wm.setNewConfiguration(this.current);
    return kept;
  }

  /** Merges the new values, numbers the result, and tells every running process. Returns the changed bits. */
  updateGlobalConfiguration(values: Configuration): number {
    const config = new Configuration(this.current);
    const changes = config.updateFrom(values);
    config.seq = this.current.seq + (changes === 0 ? 0 : 1);
    decide('configuration-diff', null, {
      outcome: changes === 0 ? 'same' : 'changed',
      changed: describeFlags(changes),
      seq: config.seq,
    });
    if (changes === 0) return 0;

    this.current = config;
    touch('system');
    logConfigurationChange(this.am, changes, config);
    for (const app of this.am.processes.attached) {
      this.am.processes.deliver(app, 'configuration', () =>
        this.am.delivery.processConfiguration(app, this.seenBy(app.pkg)),
      );
    }
    this.broadcast(Intent.ACTION_CONFIGURATION_CHANGED);
    if (changes & Config.locale) this.broadcast(Intent.ACTION_LOCALE_CHANGED);
    if (this.am.facts.displayTurnsWithConfiguration) this.am.wm.applyDisplayConfiguration();
    return changes;
  }

  /** The top activity first, then whatever shows beneath it. */
  ensureConfigAndVisibilityAfterUpdate(starting: ActivityRecord | null, changes: number): boolean {
    const top = starting ?? (changes === 0 ? undefined : this.am.tasks.topRunning);
    if (!top) return true;
    const kept = this.am.relauncher.ensureActivityConfiguration(top, changes);
    if (kept || !this.am.facts.walksOnlyIfKept) this.am.visibility.ensureActivitiesVisible(top);
    return kept;
  }

  broadcast(action: string): void {
    for (const app of this.am.processes.attached) {
      if (!app.actions.has(action)) continue;
      this.am.processes.deliver(app, action, () => app.thread.scheduleRegisteredReceiver(new Intent(action)));
    }
  }
}

traceCalls(GlobalConfiguration, 'GlobalConfiguration', [
  'updateConfiguration',
  'ensureVisibilityAndConfig',
  'updateForDisplay',
  'updateForSetting',
  'updateGlobalConfiguration',
  'ensureConfigAndVisibilityAfterUpdate',
  'broadcast',
]);
