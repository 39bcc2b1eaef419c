import type { TaskSnapshot, WindowingMode } from '../../trace/snapshot.ts';
import type { Intent } from '../ipc/intent.ts';
import type { ActivityEntry } from '../ipc/package.ts';
import { TaskContainer } from '../wm/task-container.ts';
import type { WindowManagerService } from '../wm/window-manager-service.ts';
import type { ActivityRecord } from './activity-record.ts';
import { resizeMarksOf } from './resize-marks.ts';

/** One back stack, and one card in Recents. */
export class Task {
  readonly id: number;
  readonly traceLabel: string;
  readonly container: TaskContainer;
  /** The activity that it was started for, and with what. */
  realActivity: ActivityEntry;
  intent: Intent;
  /** Top first. Only the `TaskDisplayArea` changes it. */
  activities: readonly ActivityRecord[] = [];

  constructor(id: number, realActivity: ActivityEntry, intent: Intent, wm: WindowManagerService) {
    this.id = id;
    this.container = new TaskContainer(id, wm.tree, wm.facts);
    this.traceLabel = `Task#${id}`;
    this.realActivity = realActivity;
    this.intent = intent.parcelled();
  }

  get affinity(): string | null {
    return this.realActivity.taskAffinity;
  }

  get windowingMode(): WindowingMode {
    return this.container.placement.mode;
  }

  get isVisible(): boolean {
    return this.activities.some((r) => r.visible);
  }

  get isHome(): boolean {
    return this.realActivity.pkg.stock;
  }

  /** Its records that are not finishing, top first. */
  get running(): ActivityRecord[] {
    return this.activities.filter((r) => !r.finishing);
  }

  get topRunning(): ActivityRecord | undefined {
    return this.activities.find((r) => !r.finishing);
  }

  get root(): ActivityRecord | undefined {
    return this.activities.findLast((r) => !r.finishing);
  }

  /** The topmost running record of an activity. */
  find(entry: ActivityEntry): ActivityRecord | undefined {
    return this.activities.find((r) => r.entry === entry && !r.finishing);
  }

  /** Its root has been replaced, or has had a new intent. */
  setIntent(realActivity: ActivityEntry, intent: Intent): void {
    if (realActivity.pkg.facts.taskKeepsFirstIntent) return;
    this.realActivity = realActivity;
    this.intent = intent.parcelled();
  }

  snapshot(): TaskSnapshot {
    const { container, windowingMode: mode } = this;
    const resizable = mode !== 'fullscreen' && !this.isHome && this.isVisible ? this.topRunning : undefined;
    return {
      id: this.id,
      home: this.isHome,
      mode,
      bounds: mode === 'fullscreen' ? null : (container.configuration.bounds ?? null),
      override: container.describeOverride(),
      marks: resizable ? resizeMarksOf(resizable) : [],
      tokens: this.activities.map((r) => r.token.id),
    };
  }
}
