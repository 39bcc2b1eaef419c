import type { Intent } from '../ipc/intent.ts';
import { javaClass } from '../os/java-class.ts';
import { Log } from '../os/log.ts';
import { IllegalArgumentException } from '../os/throwable.ts';
import { callback } from '../os/tracing.ts';
import type { ActivityThread } from './activity-thread.ts';
import type { Context } from './context.ts';
import { IntentReceiverLeaked } from './exceptions.ts';

/** Hears broadcasts, from `registerReceiver` until `unregisterReceiver`. */
export class BroadcastReceiver {
  onReceive(_context: Context, _intent: Intent): void {}
}

/** The actions that a receiver wants. */
export class IntentFilter {
  /** @internal */
  readonly actions: string[];

  constructor(action?: string) {
    this.actions = action === undefined ? [] : [action];
  }

  addAction(action: string): void {
    this.actions.push(action);
  }
}

interface Registration {
  readonly context: Context;
  readonly actions: readonly string[];
}

/** A process's registered receivers. */
export class ReceiverDispatcher {
  private readonly registrations = new Map<BroadcastReceiver, Registration>();
  private readonly thread: ActivityThread;

  constructor(thread: ActivityThread) {
    this.thread = thread;
  }

  register(context: Context, receiver: BroadcastReceiver, filter: IntentFilter): void {
    const actions = [...(this.registrations.get(receiver)?.actions ?? []), ...filter.actions];
    this.registrations.set(receiver, { context, actions });
    this.thread.activityManager.registerReceiver(actions);
  }

  unregister(receiver: BroadcastReceiver): void {
    if (this.registrations.delete(receiver)) return;
    throw new IllegalArgumentException(`Receiver not registered: ${receiver?.constructor.name}`);
  }

  dispatch(intent: Intent): void {
    for (const [receiver, { context, actions }] of [...this.registrations]) {
      if (!actions.some((action) => action === intent.getAction())) continue;
      callback(receiver, 'BroadcastReceiver', 'onReceive', () => receiver.onReceive(context, intent));
    }
  }

  /** A destroyed component's receivers are dropped, with a complaint. */
  removeContextRegistrations(context: Context, who: string): void {
    for (const [receiver, registration] of this.registrations) {
      if (registration.context !== context) continue;
      this.registrations.delete(receiver);
      const leak = `${who} has leaked IntentReceiver ${receiver.constructor.name} that was originally registered here. Are you missing a call to unregisterReceiver()?`;
      Log.e('ActivityThread', leak, new IntentReceiverLeaked(leak));
    }
  }
}

javaClass(BroadcastReceiver, 'android.content.BroadcastReceiver');
