import type { Details } from '@core/trace/events.ts';
import type { RecordSnapshot, SystemSnapshot, TaskSnapshot } from '@core/trace/snapshot.ts';

const MOST_ROWS = 40;

/** The display, a task, or one of a task's activities. */
export interface ConfigurationRow {
  readonly parent: ConfigurationRow | null;
  readonly task?: TaskSnapshot;
  readonly record?: RecordSnapshot;
  /** The fields that it sets itself. */
  readonly own: Details;
}

/** The tree, depth first. Tasks keep their places as the focus moves, and the launcher counts only while it shows. */
export function configurationRows({ configuration, tasks, records }: SystemSnapshot): ConfigurationRow[] {
  const display: ConfigurationRow = { parent: null, own: configuration };
  const branch = (task: TaskSnapshot): ConfigurationRow[] => {
    const activities = records.filter((record) => record.task === task.id);
    if (task.home && !activities.some(({ visible }) => visible)) return [];
    const parent = { parent: display, task, own: task.override };
    return [parent, ...activities.map((record) => ({ parent, record, own: record.override }))];
  };
  const inOrder = tasks.toSorted((a, b) => Number(a.home) - Number(b.home) || a.id - b.id);
  return [display, ...inOrder.flatMap(branch)].slice(0, MOST_ROWS);
}

/** The row that a field's value comes from: the nearest at or above this one that sets it. */
export function sourceOf(row: ConfigurationRow, field: string): ConfigurationRow {
  return Object.hasOwn(row.own, field) || !row.parent ? row : sourceOf(row.parent, field);
}
