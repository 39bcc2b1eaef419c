import { currentThread, type OsProcess, runningThread, runOn } from './thread.ts';
import { labelOf, record, within } from './tracing.ts';

type Method = (...args: unknown[]) => unknown;

const ONE_WAY = Object.freeze({ oneway: true });
const BLOCKING = Object.freeze({ oneway: false });

function proxy<T extends object>(target: T, wrap: (method: string, call: Method) => Method): T {
  const cache = new Map<string, Method>();
  return new Proxy(target, {
    get(_, method: string): Method {
      let wrapped = cache.get(method);
      if (!wrapped) {
        wrapped = wrap(method, (Reflect.get(target, method) as Method).bind(target));
        cache.set(method, wrapped);
      }
      return wrapped;
    },
  });
}

/** A proxy whose calls run at once on the host's Binder thread while the caller waits. */
export function blockingProxy<T extends object>(host: OsProcess, descriptor: string, target: T): T {
  return proxy(target, (method, call) => {
    const topic = `${descriptor}.${method}`;
    return (...args) => {
      const caller = currentThread();
      // A process that was killed while blocked never gets to make the call.
      if (!caller.process.alive) throw new Error(`${caller.process.name} is dead.`);
      const name = host.kernel.nameOf(topic);
      const { binder } = host;
      return within(binder, caller.frame, () => {
        const frame = name && record(binder, 'binder', topic, name, labelOf(args[0]), BLOCKING);
        return within(binder, frame, () => runOn(binder, () => call(...args)));
      });
    };
  });
}

/** A proxy whose calls return at once and arrive, in order, on the host's Binder thread. */
export function oneWayProxy<T extends object>(host: OsProcess, descriptor: string, target: T): T {
  return proxy(target, (method, call) => {
    const topic = `${descriptor}.${method}`;
    return (...args) =>
      host.kernel.enqueue({
        thread: host.binder,
        when: host.kernel.now,
        kind: 'binder',
        topic,
        subject: labelOf(args[0]),
        details: ONE_WAY,
        cause: runningThread()?.frame ?? null,
        awaited: true,
        owner: null,
        token: null,
        run: () => call(...args),
      });
  });
}
