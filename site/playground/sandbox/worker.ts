import { withDeadline } from '../../../core/android/os/kernel.ts';
import { ScenarioError } from '../../../core/common/errors.ts';
import type { RunReport } from '../../../core/scenario/protocol.ts';
import { Session } from '../../../core/scenario/runner/session.ts';
import { BUSY, type Delivery, FINISHED, READY, RUN_LIMIT_MS } from './protocol.ts';
import { addLibrary } from './shared-modules.ts';
import { measureSlowdown } from './slowdown.ts';
import { strings } from './strings.ts';
import { keepLinesInStacks } from './webkit-lines.ts';

const afterPromises = setTimeout.bind(globalThis);
const LOOP_LIMIT_MS = 0.7 * RUN_LIMIT_MS;
let session: Session | undefined;
let send: (message: unknown) => void;

/** Ends a loop of messages ahead of the page's watchdog, which could not say what repeats. */
function watchdog(body: () => void): void {
  const start = performance.now();
  let slowdown: number | undefined;
  const isLate = (): boolean => {
    const elapsed = performance.now() - start;
    if (elapsed > LOOP_LIMIT_MS && slowdown === undefined) {
      slowdown = measureSlowdown();
      if (slowdown > 1) send(BUSY);
    }
    return elapsed > LOOP_LIMIT_MS * (slowdown ?? 1);
  };
  withDeadline(isLate, body);
}

function answer(request: Delivery): RunReport | undefined {
  for (const script of request.libraries ?? []) addLibrary(script);
  if (request.type === 'act') return session?.act(request.device, request.action);
  const fresh = new Session({ ...request.job, watchdog });
  if (request.type === 'run') session = fresh;
  return fresh.run();
}

/** Replies only once pending promises have run, so that a loop of them meets the watchdog too. */
function serve(port: MessagePort): void {
  send = port.postMessage.bind(port);
  port.onmessage = ({ data }: MessageEvent<Delivery>): void => {
    const report = answer(data);
    afterPromises(() => {
      send(FINISHED);
      try {
        send(data.type === 'warmUp' ? null : report);
      } catch {
        send(null);
      }
    });
  };
  send(READY);
}

/** Code that waits for the wall clock would run behind the watchdog's back. */
function removeTimers(): void {
  for (const name of ['setTimeout', 'setInterval', 'requestAnimationFrame']) {
    Reflect.set(globalThis, name, (): never => {
      throw new ScenarioError(strings.noTimers(name));
    });
  }
  Reflect.deleteProperty(globalThis, 'Worker');
}

removeTimers();
keepLinesInStacks();
addEventListener('message', ({ ports: [port] }) => serve(port), { once: true });
