import type { ProcessSnapshot } from '../../trace/snapshot.ts';
import type { ActivityManagerService } from './activity-manager-service.ts';
import type { ProcessRecord } from './process-record.ts';

/** Steps of the out-of-memory adjustment. The highest is killed first. */
const STEPS = {
  persistent: -1,
  foreground: 0,
  visible: 1,
  perceptible: 2,
  service: 5,
  home: 6,
  previous: 7,
  cached: 9,
  empty: 9,
};

export type Priority = keyof typeof STEPS;

const BY_IMPORTANCE = Object.keys(STEPS) as Priority[];

/** Ranks processes by the most important thing that each is doing. */
export class OomAdjuster {
  /** The app that the user was in before the present one. */
  previous: ProcessRecord | null = null;
  private readonly am: ActivityManagerService;

  constructor(am: ActivityManagerService) {
    this.am = am;
  }

  computePriority(app: ProcessRecord): Priority {
    const { tasks, services, facts } = this.am;
    if (app.pkg.stock && app.pkg.activities.length === 0) return 'persistent';
    if (tasks.topRunning?.entry.processName === app.os.name) return 'foreground';
    const activities = tasks.records.filter((r) => r.app === app);
    if (activities.some((r) => r.visible)) return 'visible';
    if (activities.some((r) => r.isState('PAUSING', 'PAUSED', 'STOPPING'))) return 'perceptible';
    const running = services.runningIn(app);
    if (running.some((service) => service.foreground)) return 'perceptible';
    const tooHeavy = app.hasShownUi && facts.shownUiOutweighsService;
    if (running.length > 0 && !tooHeavy) return 'service';
    if (app.pkg.stock) return 'home';
    if (activities.length === 0) return 'empty';
    return app === this.previous && facts.hasPreviousProcess ? 'previous' : 'cached';
  }

  /** This goes by the process's state, which a started service lifts even where it does not lift the adjustment. */
  isCached(app: ProcessRecord): boolean {
    return STEPS[this.computePriority(app)] >= STEPS.cached && this.am.services.runningIn(app).length === 0;
  }

  /** The least important process that the user cannot see; among equals, the first of `apps`. */
  chooseVictim(apps: readonly ProcessRecord[]): ProcessRecord | undefined {
    const rank = (app: ProcessRecord): number => BY_IMPORTANCE.indexOf(this.computePriority(app));
    return apps
      .filter((app) => rank(app) > BY_IMPORTANCE.indexOf('visible'))
      .sort((a, b) => rank(b) - rank(a))[0];
  }

  snapshot(app: ProcessRecord): ProcessSnapshot {
    const priority = this.computePriority(app);
    const { oomAdjStep } = this.am.facts;
    const adj = oomAdjStep === null || priority === 'persistent' ? null : STEPS[priority] * oomAdjStep;
    return { name: app.os.name, pid: app.os.pid, priority, adj };
  }
}
