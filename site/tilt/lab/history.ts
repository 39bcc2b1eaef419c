import type { DeviceReport } from '@core/scenario/protocol.ts';
import type { JudgeReading } from '@core/trace/snapshot.ts';

/** About 40 seconds of samples. */
const KEPT = 600;

/** The judge's latest readings: those in `history`, and whatever newer ones the report holds. */
export function extendHistory(history: readonly JudgeReading[], report: DeviceReport | null): JudgeReading[] {
  if (!report) return [];
  const readings = history.slice(-KEPT);
  const newest = (): number => readings.at(-1)?.time ?? Number.NEGATIVE_INFINITY;
  const firstNew = report.events.findLastIndex((event) => event.time <= newest()) + 1;
  for (const { state } of [...report.events.slice(firstNew), report]) {
    const { reading } = state.sensor;
    if (reading && reading.time > newest()) readings.push(reading);
  }
  return readings;
}

/** Whether `report` carries on from `earlier`, rather than coming from another run or another device. */
export function continues(report: DeviceReport | null, earlier: DeviceReport | null): boolean {
  if (!report || !earlier) return false;
  const last = earlier.events.at(-1);
  return report.time >= earlier.time && report.events.findLast((event) => event.id === last?.id) === last;
}
