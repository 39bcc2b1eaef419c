import type { RunReport } from '../../../core/scenario/protocol.ts';

/** The report without its traces, but for each device's last event with the topic `kept`. */
export function withoutEvents(report: RunReport, kept?: string): RunReport {
  const devices = report.devices.map((device) => {
    const event = kept === undefined ? undefined : device.events.findLast(({ topic }) => topic === kept);
    return { ...device, events: event ? [event] : [] };
  });
  return { ...report, devices };
}
