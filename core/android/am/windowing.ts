import { Intent } from '../ipc/intent.ts';
import type { ActivityEntry } from '../ipc/package.ts';
import { decide, traceCalls } from '../os/tracing.ts';
import { inMultiWindowMode } from '../res/window-configuration.ts';
import { FULLSCREEN, type Placement, type Side } from '../wm/task-bounds.ts';
import type { ActivityManagerService } from './activity-manager-service.ts';
import type { ActivityRecord } from './activity-record.ts';
import type { Task } from './task.ts';

/** Moves tasks between full screen, split screen and free-form windows, and brings their activities into line. */
export class Windowing {
  /** A task has moved, and its activities have not heard yet. */
  private changed = false;
  private readonly am: ActivityManagerService;

  constructor(am: ActivityManagerService) {
    this.am = am;
  }

  /** The launcher takes the other half until an app is opened there. */
  splitScreen(task: Task, other: ActivityEntry | null): void {
    const { handler, stack, tasks } = this.am;
    if (!this.supportsMultiWindow(task.realActivity) || !tasks.home) return;
    this.beginSplit(task, tasks.home);
    tasks.moveTaskToFront(task);
    stack.resumeTopActivity();
    handler.send('Windowing.openOtherHalf', () => this.openOtherHalf(task, other));
  }

  moveDivider(divider: number): void {
    for (const task of this.am.tasks.all) {
      const { placement } = task.container;
      if (placement.mode === 'split') this.place(task, { ...placement, divider });
    }
    this.am.stack.resumeTopActivity();
  }

  resizeFreeform(task: Task, width: number, height: number): void {
    const { placement } = task.container;
    if (placement.mode !== 'freeform' && !this.supportsMultiWindow(task.realActivity)) return;
    const cascade = placement.mode === 'freeform' ? placement.cascade : this.nextCascade;
    this.place(task, { mode: 'freeform', width, height, cascade });
    this.focus(task);
  }

  /** If the task was in a split screen, that ends it. */
  maximize(task: Task): void {
    const leaving = task.windowingMode === 'split' ? this.am.tasks.inMode('split') : [task];
    for (const each of leaving) this.place(each, FULLSCREEN);
    this.focus(task);
  }

  focus(task: Task): void {
    this.am.tasks.moveTaskToFront(task);
    this.am.stack.resumeTopActivity();
  }

  /** Among several windows, the one that is touched comes to the top. */
  onTouch(task: Task): void {
    const { focused } = this.am.tasks;
    const severalWindows = task.windowingMode !== 'fullscreen' || focused?.windowingMode !== 'fullscreen';
    if (task !== focused && severalWindows) this.focus(task);
  }

  /** A task that is started from half of a split screen opens in that half, or by request in the other. */
  placeLaunch(task: Task, source: Task | undefined, intent: Intent): void {
    const from = source?.container.placement;
    const adjacent = intent.hasFlag(Intent.FLAG_ACTIVITY_LAUNCH_ADJACENT);
    this.changed ||= task.windowingMode !== 'fullscreen';
    if (task.windowingMode === 'pinned' && task !== source) this.place(task, FULLSCREEN);
    if (task.windowingMode !== 'fullscreen' || task === source || task.isHome) return;
    if (adjacent && source && this.canSplitBeside(source) && this.supportsMultiWindow(task.realActivity)) {
      this.beginSplit(source, task);
    } else if (from?.mode === 'split' && this.supportsMultiWindow(task.realActivity)) {
      this.placeInSplit(task, { ...from, side: (adjacent ? 1 - from.side : from.side) as Side });
    } else if (
      from?.mode === 'freeform' &&
      this.am.facts.newTaskInheritsFreeform &&
      task.activities.length === 0
    ) {
      if (this.supportsMultiWindow(task.realActivity))
        this.place(task, { ...from, cascade: this.nextCascade });
    }
  }

  /** A task that goes behind the others leaves its half of the screen. A free-form window keeps its size. */
  leaveScreen(task: Task): void {
    if (task.windowingMode === 'pinned') this.am.pictureInPicture.dismiss();
    else if (task.windowingMode === 'split') this.place(task, FULLSCREEN);
    else this.changed ||= task.windowingMode === 'freeform';
  }

  /** An activity that keeps its size is given the new one if no one is looking, by having its process restarted. */
  onDisplayResized(): void {
    const { handler, processes, sleep, tasks } = this.am;
    for (const { app, visible, window } of sleep.sleeping ? [] : tasks.records) {
      if (
        !window.originalConfiguration ||
        visible ||
        tasks.records.some((r) => app && r.app === app && r.visible)
      )
        continue;
      window.originalConfiguration = null;
      handler.send('Windowing.resetConfig', () => {
        if (app?.os.alive && app.activities.every((r) => r.isDestroyable))
          processes.handleAppDied(app, true, 'resetConfig');
      });
    }
  }

  /** It takes effect at the next `resumeTopActivity`. */
  place(task: Task, placement: Placement): void {
    if (task.container.placement === placement) return;
    task.container.placement = placement;
    this.changed = true;
  }

  /** Called before each decision on what to resume. */
  applyPendingChanges(): void {
    this.endSplitIfHalfIsEmpty();
    if (!this.changed) return;
    this.changed = false;
    this.onTasksResized();
  }

  /** A resize changes no global configuration, so only the activities that can be seen are checked. */
  onTasksResized(): void {
    const { configuration, relauncher, visibility, wm } = this.am;
    this.scheduleModeChanges();
    visibility.updateWindowVisibility();
    const values = wm.updateOrientationFromAppTokens();
    if (values) configuration.updateForDisplay(values, null, true);
    configuration.updateProcessConfigurations();
    // The others are checked as they are resumed, or once they have paused.
    for (const r of visibility.activitiesToResume()) {
      if (r.state === 'RESUMED') relauncher.ensureActivityConfiguration(r, 0);
    }
    wm.onTasksResized();
    this.scheduleVisibilityCheck();
  }

  /** The end of a pause brings a check of its own. */
  scheduleVisibilityCheck(): void {
    const { handler, stack, visibility } = this.am;
    handler.send(
      'Windowing.checkVisibility',
      () => stack.pausing ?? visibility.ensureActivitiesVisible(null),
    );
  }

  /** The manifest of a task's first activity speaks for the whole task. */
  private supportsMultiWindow(entry: ActivityEntry): boolean {
    const { facts, wm } = this.am;
    if (entry.resizeable) return true;
    const forced =
      facts.largeScreensSplitAnyApp && (wm.display.isLargeScreen || entry.supportsPictureInPicture);
    const { smallestWidth } = wm.display;
    decide('unresizeable', null, {
      outcome: forced ? 'allowed' : 'refused',
      app: entry.pkg.name,
      smallestWidth,
    });
    return forced;
  }

  private beginSplit(first: Task, second: Task): void {
    for (const earlier of this.am.tasks.inMode('split')) this.place(earlier, FULLSCREEN);
    this.place(first, { mode: 'split', side: 0, divider: 0.5 });
    this.place(second, { mode: 'split', side: 1, divider: 0.5 });
  }

  private canSplitBeside(source: Task): boolean {
    const fillsScreen = source.windowingMode === 'fullscreen' && source.isVisible && !source.isHome;
    return (
      this.am.facts.adjacentLaunchEntersSplit && fillsScreen && this.supportsMultiWindow(source.realActivity)
    );
  }

  private get nextCascade(): number {
    return this.am.tasks.inMode('freeform').length;
  }

  private openOtherHalf(first: Task, entry: ActivityEntry | null): void {
    const { starter, tasks } = this.am;
    const { home } = tasks;
    if (home?.windowingMode !== 'split') return;
    tasks.moveTaskToFront(home);
    const existing = tasks.all.find(
      (task) => task !== first && task.realActivity === entry && task.topRunning,
    );
    if (existing && this.supportsMultiWindow(existing.realActivity)) {
      this.placeInSplit(existing, home.container.placement);
    }
    if (existing || !entry) {
      this.focus(existing ?? home);
    } else {
      const flags = Intent.FLAG_ACTIVITY_NEW_TASK | Intent.FLAG_ACTIVITY_MULTIPLE_TASK;
      starter.startActivity(entry, new Intent(Intent.ACTION_MAIN, entry.type).addFlags(flags), null, -1);
    }
  }

  /** The launcher gives up its half to the app that is opened there. */
  private placeInSplit(task: Task, placement: Placement): void {
    const { home } = this.am.tasks;
    this.place(task, placement);
    if (home && placement.mode === 'split' && placement.side === 1) this.place(home, FULLSCREEN);
  }

  private endSplitIfHalfIsEmpty(): void {
    const split = this.am.tasks.inMode('split');
    if (split.length === 0) return;
    const sides = split.flatMap(({ container: { placement }, topRunning }) =>
      placement.mode === 'split' && topRunning ? [placement.side] : [],
    );
    if (sides.includes(0) && sides.includes(1)) return;
    decide('split-ends', null, { outcome: 'ended' });
    for (const task of split) this.place(task, FULLSCREEN);
  }

  private scheduleModeChanges(): void {
    const { facts, handler, tasks } = this.am;
    for (const r of facts.modeComesWithConfiguration ? [] : tasks.records) {
      if (!r.app || r.reportedMode === r.task.windowingMode) continue;
      if (r.reportedMode === 'pinned') this.reportMode(r);
      else handler.send('Windowing.REPORT_MULTI_WINDOW_MODE_CHANGED', () => this.reportMode(r), { about: r });
    }
  }

  /** Where the mode does not travel with the configuration, a live activity is told apart from it. */
  reportMode(r: ActivityRecord): void {
    const [before, now] = [r.reportedMode, r.task.windowingMode];
    const { facts, transactions } = this.am;
    if (facts.modeComesWithConfiguration) return;
    r.reportedMode = now;
    if ((before === 'pinned') !== (now === 'pinned')) transactions?.modeChanged(r, 'PipModeChangeItem');
    if (inMultiWindowMode(before) !== inMultiWindowMode(now))
      transactions?.modeChanged(r, 'MultiWindowModeChangeItem');
  }
}

traceCalls(Windowing, 'Windowing', ['onTasksResized']);
