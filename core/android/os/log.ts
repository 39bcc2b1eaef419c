import { currentThread } from './thread.ts';
import { describeThrowable } from './throwable.ts';
import { record } from './tracing.ts';

export type LogLevel = 'V' | 'D' | 'I' | 'W' | 'E';

function writer(level: LogLevel): (tag: string, message: string, error?: unknown) => void {
  const name = { className: 'Log', method: level.toLowerCase() };
  return (tag, message, error) => {
    const text = error === undefined ? String(message) : `${message}\n${describeThrowable(error)}`;
    record(currentThread(), 'log', 'Log', name, null, { level, tag: String(tag), message: text });
  };
}

/** Writes to Logcat: `Log.d('Player', 'paused')`. An error as the third argument is printed with its causes. */
export const Log = {
  v: writer('V'),
  d: writer('D'),
  i: writer('I'),
  w: writer('W'),
  e: writer('E'),
  wtf: writer('E'),
};
