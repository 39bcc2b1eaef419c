import type { TraceEvent } from './events.ts';

export interface LogLine {
  /** The event's id. */
  readonly id: number;
  readonly time: number;
  readonly process: string;
  /** `V`, `D`, `I`, `W` or `E`. */
  readonly level: string;
  readonly tag: string;
  /** It may span several lines, as an exception with its causes does. */
  readonly message: string;
}

export function logcatLines(events: readonly TraceEvent[]): LogLine[] {
  return events
    .filter(({ kind }) => kind === 'log')
    .map(({ id, time, process, details }) => ({
      id,
      time,
      process,
      level: String(details.level),
      tag: String(details.tag),
      message: String(details.message),
    }));
}

/** `D/Player: paused`, with the prefix repeated on each line as `adb logcat` does. */
export function formatLogLine({ level, tag, message }: LogLine): string {
  return message
    .split('\n')
    .map((line) => `${level}/${tag}: ${line}`)
    .join('\n');
}
