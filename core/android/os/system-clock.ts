import { warn } from '../../common/warnings.ts';
import { requireDuration } from './arguments.ts';
import { messages } from './messages.ts';
import { currentThread } from './thread.ts';
import { NO_DETAILS, record } from './tracing.ts';

/** The device's virtual clock. */
export const SystemClock = {
  /** Virtual milliseconds since the device was made. */
  uptimeMillis(): number {
    return currentThread().kernel.elapsed;
  },

  elapsedRealtime(): number {
    return currentThread().kernel.elapsed;
  },

  /** Blocks the main thread for `ms` of virtual time, as slow work would. Other threads carry on. */
  sleep(ms: number): void {
    const thread = currentThread();
    const duration = requireDuration('SystemClock.sleep', ms);
    if (thread.background) warn(messages.sleepsOutOfSight);
    const name = { className: 'SystemClock', method: 'sleep' };
    record(thread, 'call', 'SystemClock.sleep', name, `${duration} ms`, NO_DETAILS);
    thread.kernel.runFor(duration);
    if (!thread.process.alive) throw new Error(`${thread.process.name} was killed while it slept.`);
  },
};
