import { Intent } from '../ipc/intent.ts';
import type { OsProcess } from '../os/thread.ts';
import { SecurityException } from '../os/throwable.ts';
import { decide, touch, traceCalls } from '../os/tracing.ts';
import { Config, describeFlags } from '../res/config-flags.ts';
import { Configuration } from '../res/configuration.ts';
import type { ActivityManagerService } from './activity-manager-service.ts';
import type { ActivityRecord } from './activity-record.ts';
import type { ProcessRecord } from './process-record.ts';
import { logConfigurationChange } from './system-log.ts';

const CHANGE_CONFIGURATION = 'android.permission.CHANGE_CONFIGURATION';
const FIRST_APP_UID = 10000;

/** The configuration at the root of the tree, and the way that every change to it spreads. */
export class GlobalConfiguration {
  /** Replaced on every change and never modified, so an identical object means that nothing changed. */
  current: Configuration;
  private readonly am: ActivityManagerService;

  constructor(am: ActivityManagerService, initial: Configuration) {
    this.am = am;
    this.current = initial;
  }

  /** An activity's own: the display's, with what its task and then the activity itself override. */
  resolveFor(r: ActivityRecord): Configuration {
    r.window.updateSizeCompat();
    const { configuration: config, overrideCause } = r.window;
    const outcome = [overrideCause, r.task.windowingMode].find(
      (it) => it && it !== 'systemBars' && it !== 'appLocale',
    );
    if (outcome && outcome !== 'fullscreen' && !config.equals(r.configuration))
      decide('configuration-override', r, {
        outcome,
        width: config.screenWidthDp,
        height: config.screenHeightDp,
      });
    return config;
  }

  /** What a process's Application and services have. */
  forProcess(app: ProcessRecord): Configuration {
    const { tree } = this.am.wm;
    const follows = this.am.facts.processFollowsActivity && !app.pkg.stock;
    const newest = follows ? app.activities.findLast((r) => !r.finishing) : undefined;
    return newest?.window.configuration ?? tree.applyAppOverrides(tree.configuration, app.pkg);
  }

  /** The same, for sending. A process drops what is no newer than it has, so other values need a new number. */
  takeForProcess(app: ProcessRecord): Configuration {
    const [last, config] = [app.configuration, this.forProcess(app)];
    if (last && !last.isOtherSeqNewer(config) && !last.equals(config)) this.am.wm.tree.invalidate();
    app.configuration = this.forProcess(app);
    return app.configuration;
  }

  /** Tells the processes whose newest activity has changed size, or has been replaced by one of another size. */
  updateProcessConfigurations(): void {
    if (!this.am.facts.processFollowsActivity) return;
    for (const app of this.am.processes.all) {
      if (!app.attached || app.withheld.has('configuration')) continue;
      const config = this.forProcess(app);
      if (config.isSameUpdate(app.configuration)) continue;
      decide('process-follows-activity', app, {
        outcome: 'send',
        width: config.screenWidthDp,
        height: config.screenHeightDp,
      });
      this.sendToProcess(app);
    }
  }

  /** An activity or the user has changed what is asked of the display, or whether the display listens. */
  onOrientationRulesChanged(asking: ActivityRecord | null = null): void {
    const { tasks, visibility, wm } = this.am;
    wm.tree.invalidate();
    const values = wm.updateOrientationFromAppTokens();
    if (values) this.updateForDisplay(values, asking, false);
    else if (this.am.facts.hasSizeCompatMode && tasks.records.some(isOutOfDate)) {
      visibility.ensureActivitiesVisible(null);
      wm.onTasksResized();
    }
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
    const values = wm.updateOrientationFromAppTokens(facts.settlesVisibilityFirst, starting.window);
    if (!values && starting.app) this.updateProcessConfigurations();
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
    this.am.wm.onGlobalConfigurationChanged(config);
    touch('system');
    logConfigurationChange(this.am, changes, config);
    if (changes & (Config.smallestScreenSize | Config.density)) this.am.windowing.onDisplayResized();
    for (const app of this.am.processes.attached) this.sendToProcess(app);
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

  sendToProcess(app: ProcessRecord): void {
    const { delivery, processes } = this.am;
    processes.deliver(app, 'configuration', () =>
      delivery.processConfiguration(app, this.takeForProcess(app)),
    );
  }
}

function isOutOfDate(r: ActivityRecord): boolean {
  return r.visible && !r.window.configuration.equals(r.configuration);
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
