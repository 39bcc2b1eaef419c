import type { TraceEvent } from './events.ts';

export interface LaneCell {
  readonly event: TraceEvent;
  /** The callback's place among those of all lanes, from 0. */
  readonly column: number;
}

export interface Lane {
  /** The instance: `Counter#2`. */
  readonly subject: string;
  readonly className: string;
  readonly process: string;
  /** The framework class that declares its first callback: `Activity`, `Fragment`, `Service`… */
  readonly family: string;
  readonly cells: readonly LaneCell[];
}

export interface Lanes {
  /** In order of first callback. */
  readonly lanes: readonly Lane[];
  readonly columns: number;
}

/** Groups the callbacks by the instance that received them. */
export function callbackLanes(events: readonly TraceEvent[]): Lanes {
  const lanes = new Map<string, Lane & { cells: LaneCell[] }>();
  let columns = 0;
  for (const event of events) {
    if (event.kind !== 'callback') continue;
    const { className, process, topic } = event;
    const subject = event.subject ?? className;
    const key = `${process}/${subject}`;
    let lane = lanes.get(key);
    if (!lane) {
      lane = { subject, className, process, family: topic.slice(0, topic.lastIndexOf('.')), cells: [] };
      lanes.set(key, lane);
    }
    lane.cells.push({ event, column: columns++ });
  }
  return { lanes: [...lanes.values()], columns };
}
