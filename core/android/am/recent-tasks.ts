import { Intent } from '../ipc/intent.ts';
import type { AppPackage } from '../ipc/package.ts';
import { decide, traceCalls } from '../os/tracing.ts';
import type { ActivityManagerService } from './activity-manager-service.ts';
import type { ProcessRecord } from './process-record.ts';
import { isDocument } from './start-request.ts';
import type { Task } from './task.ts';

/** The cards in Recents. A card outlives its task's activities, and keeps the intent that started them. */
export class RecentTasks {
  /** Most recently used first. */
  private tasks: readonly Task[] = [];
  /** Swiped away, and waiting for their activities to be destroyed. */
  private readonly swiped = new Set<Task>();
  private readonly am: ActivityManagerService;

  constructor(am: ActivityManagerService) {
    this.am = am;
  }

  /** An excluded task shows only while it is the one in front, and a document closes with its last activity. */
  get cards(): Task[] {
    return this.tasks.filter((task) => {
      const { intent, topRunning } = task;
      if (intent.hasFlag(Intent.FLAG_ACTIVITY_EXCLUDE_FROM_RECENTS))
        return task === this.am.tasks.topRunning?.task;
      return (
        topRunning ||
        !isDocument(intent, this.am.facts) ||
        intent.hasFlag(Intent.FLAG_ACTIVITY_RETAIN_IN_RECENTS)
      );
    });
  }

  /** The task takes the place of any finished one that it could be mistaken for. */
  add(task: Task): void {
    if (task.isHome) return;
    const { facts } = this.am;
    const sharesAffinity = (old: Task): boolean =>
      old.affinity !== null &&
      old.affinity === task.affinity &&
      ![old, task].some(({ intent }) => isDocument(intent, facts));
    const replaces = (old: Task): boolean =>
      !old.topRunning && (sharesAffinity(old) || old.intent.filterEquals(task.intent));
    this.tasks = [task, ...this.tasks.filter((old) => old !== task && !replaces(old))];
  }

  /** Finishes every activity, so their saved state goes with their records. */
  removeTask(task: Task, killProcess: boolean): void {
    this.tasks = this.tasks.filter((other) => other !== task);
    this.am.finisher.finishAndResume(task.running.reverse());
    if (killProcess) this.swiped.add(task);
    this.onActivityRemoved(task);
  }

  /** On a device the kill races with the calls to `onDestroy`. Here it lets them finish. */
  onActivityRemoved(task: Task): void {
    if (task.activities.length > 0 || !this.swiped.delete(task)) return;
    this.am.handler.send('RecentTasks.killTaskProcesses', () =>
      this.killTaskProcesses(task.realActivity.pkg),
    );
  }

  private killTaskProcesses(pkg: AppPackage): void {
    for (const app of this.am.processes.attached.filter((candidate) => candidate.pkg === pkg)) {
      const outcome = this.reasonToSpare(app) ?? 'kill';
      decide('kill-for-removed-task', app, { outcome });
      if (outcome === 'kill') this.am.processes.handleAppDied(app, true, 'remove task');
    }
  }

  private reasonToSpare(app: ProcessRecord): string | null {
    const { facts, services, tasks } = this.am;
    const activities = tasks.records.filter((r) => r.app === app);
    if (activities.some((r) => r.visible || facts.removalSparesOtherTasks)) return 'other task';
    return services.runningIn(app).some((service) => service.foreground) ? 'foreground service' : null;
  }
}

traceCalls(RecentTasks, 'RecentTasks', ['removeTask']);
