import type { CrashSnapshot } from '../../trace/snapshot.ts';
import type { AppPackage, ComponentEntry } from '../ipc/package.ts';
import { Log } from '../os/log.ts';
import { decide, touch, traceCalls } from '../os/tracing.ts';
import type { ActivityManagerService } from './activity-manager-service.ts';
import type { ActivityRecord } from './activity-record.ts';
import { OomAdjuster } from './oom-adjuster.ts';
import { ProcessRecord, type Zygote } from './process-record.ts';
import { logKill, logProcessDeath, logProcessStart } from './system-log.ts';

/** A component, or a system app that is started for none. */
type Host = ComponentEntry | Pick<ComponentEntry, 'pkg' | 'processName'>;

/** Starts processes, keeps track of them, and clears up when they die. */
export class ProcessList {
  /** Least recently used first. */
  all: ProcessRecord[] = [];
  crash: CrashSnapshot | null = null;
  /** The developer option "Don't keep activities". */
  alwaysFinishActivities = false;
  readonly oom: OomAdjuster;
  private readonly am: ActivityManagerService;
  private readonly zygote: Zygote;

  constructor(am: ActivityManagerService, zygote: Zygote) {
    this.am = am;
    this.zygote = zygote;
    this.oom = new OomAdjuster(am);
  }

  get attached(): ProcessRecord[] {
    return this.all.filter((app) => app.attached);
  }

  /** The process for a component, which may still be starting. */
  obtain(host: Host): ProcessRecord {
    return this.all.find((app) => app.os.name === host.processName) ?? this.startProcess(host);
  }

  startProcess(host: Host): ProcessRecord {
    const { processName, pkg } = host;
    const { os, thread } = this.zygote(processName, pkg);
    const app = new ProcessRecord(pkg, os, thread);
    this.all.push(app);
    touch('system');
    if ('type' in host) logProcessStart(this.am, app, host);
    return app;
  }

  attachApplication(app: ProcessRecord): void {
    const { configuration, services, stack, visibility, wm } = this.am;
    app.attached = true;
    app.configuration = configuration.forProcess(app);
    app.thread.bindApplication(app.configuration, wm.display.rotation);
    stack.resumeTopActivity();
    if (stack.resumed) visibility.ensureActivitiesVisible(null);
    services.attachApplication(app);
  }

  /** Sends now or, to a cached process on a level that spares those, when it is next active. */
  deliver(app: ProcessRecord, kind: string, send: () => void): void {
    if (this.am.facts.withholdsFromCachedProcesses && this.oom.isCached(app)) {
      decide('withheld-from-cached', app, { outcome: 'withheld', what: kind });
      app.withheld.set(kind, send);
    } else {
      app.withheld.delete(kind);
      send();
    }
  }

  /** Acts on a change in what the processes are doing. */
  updateOomAdj(): void {
    touch('system');
    for (const app of this.all) {
      if (app.withheld.size === 0 || this.oom.isCached(app)) continue;
      for (const send of app.withheld.values()) send();
      app.withheld.clear();
    }
    if (this.alwaysFinishActivities && !this.am.handler.has('Activity.DESTROY_ACTIVITIES')) {
      this.am.handler.send('Activity.DESTROY_ACTIVITIES', () => this.destroyHiddenActivities());
    }
  }

  noteStopped(r: ActivityRecord): void {
    const { app } = r;
    if (app && !r.isHome && app !== this.am.stack.resumed?.app) {
      this.oom.previous = app;
      this.all = [...this.all.filter((other) => other !== app), app];
    }
    this.updateOomAdj();
  }

  /** The low-memory killer takes a whole process and gives it no warning. Returns the victim's name. */
  killForMemory(): string | null {
    const victim = this.oom.chooseVictim(this.all);
    decide('low-memory-kill', victim ?? null, {
      outcome: victim ? 'kill' : 'nothing to kill',
      priority: victim ? this.oom.computePriority(victim) : null,
    });
    if (victim) this.handleAppDied(victim, true);
    return victim?.os.name ?? null;
  }

  /** The activity on top is finished, so that it cannot crash the app again at once. */
  handleApplicationCrash(app: ProcessRecord, crash: CrashSnapshot): void {
    const running = this.am.tasks.records.filter((r) => !r.finishing);
    const [top, below] = running.slice(
      Math.max(
        0,
        running.findIndex((r) => r.app === app && r.state === 'RESUMED'),
      ),
    );
    this.crash = crash;
    if (top?.app === app) {
      Log.w(this.am.logTag, `  Force finishing activity ${top.entry.pkg.name}/.${top.traceLabel}`);
      top.makeFinishing();
      if (below?.app === app && below.isState('RESUMED', 'PAUSING', 'PAUSED')) below.makeFinishing();
    }
    this.handleAppDied(app, false);
  }

  /** Unlike a kill for memory, it leaves no record to come back to, and no service is restarted. */
  forceStopPackage(pkg: AppPackage): void {
    const { finisher, services, stack, tasks } = this.am;
    const records = tasks.records.filter((r) => r.entry.pkg === pkg);
    for (const r of records) r.makeFinishing();
    for (const r of records) if (!r.app) finisher.removeFromHistory(r);
    for (const entry of pkg.services) services.records.delete(entry);
    for (const app of this.all) if (app.pkg === pkg) this.handleAppDied(app, false, `stop ${pkg.name}`);
    stack.resumeTopActivity();
  }

  handleAppDied(app: ProcessRecord, restartServices: boolean, killedFor?: string): void {
    const { finisher, tasks, stack, visibility, wm } = this.am;
    app.os.kill();
    this.all = this.all.filter((other) => other !== app);
    touch('apps');
    touch('system');
    if (killedFor) logKill(this.am, app, killedFor);
    else logProcessDeath(this.am, app);
    wm.session.removeWhere((window) => window.owner === app.os);

    for (const r of tasks.records.filter((candidate) => candidate.app === app)) {
      if (finisher.keepsRecordAfterDeath(r)) finisher.detach(r);
      else finisher.removeFromHistory(r);
    }
    this.am.services.handleAppDied(app, restartServices);
    stack.resumeTopActivity();
    if (stack.resumed) visibility.ensureActivitiesVisible(null);
    this.am.sleep.checkReadyForSleep();
    this.updateOomAdj();
  }

  private destroyHiddenActivities(): void {
    for (const r of this.am.tasks.records) {
      if (r.isDestroyable && !r.isHome) this.am.finisher.destroyActivity(r);
    }
  }
}

traceCalls(ProcessList, 'ProcessList', [
  'startProcess',
  'attachApplication',
  'killForMemory',
  'handleApplicationCrash',
  'forceStopPackage',
  'handleAppDied',
]);
