import type { Labelled } from '../../trace/events.ts';
import { runningThread, type Thread } from './thread.ts';
import { NO_DETAILS } from './tracing.ts';

export interface SendOptions {
  readonly delay?: number;
  /** What the message is about. `remove` can select by it. */
  readonly about?: Labelled;
}

/** The framework's own Handler: its messages have names, and an action waits for all of them. */
export class FrameworkHandler {
  readonly thread: Thread;

  constructor(thread: Thread) {
    this.thread = thread;
  }

  /** `topic` is `Handler.MESSAGE`, renamed per level in `platform/names`. */
  send(topic: string, run: () => void, { delay = 0, about }: SendOptions = {}): void {
    const { thread } = this;
    thread.kernel.enqueue({
      thread,
      when: thread.kernel.now + delay,
      kind: 'message',
      topic,
      subject: about?.traceLabel ?? null,
      details: delay > 0 ? { delay } : NO_DETAILS,
      cause: runningThread()?.frame ?? null,
      awaited: true,
      owner: this,
      token: about,
      run,
    });
  }

  has(topic: string): boolean {
    return this.thread.kernel.pending.some((message) => message.owner === this && message.topic === topic);
  }

  remove(topic: string, about?: Labelled): void {
    this.thread.kernel.remove(
      (message) => message.owner === this && message.topic === topic && (!about || message.token === about),
    );
  }
}
