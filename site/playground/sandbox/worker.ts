import { withDeadline } from '../../../core/android/os/kernel.ts';
import { ScenarioError } from '../../../core/common/errors.ts';
import type { RunReport } from '../../../core/scenario/protocol.ts';
import { Session } from '../../../core/scenario/runner/session.ts';
import { type Delivery, FINISHED, READY, RUN_LIMIT_MS } from './protocol.ts';
import { addLibrary } from './shared-modules.ts';
import { strings } from './strings.ts';

const afterPromises = setTimeout.bind(globalThis);
let session: Session | undefined;

/** Ends a loop of messages ahead of the page's watchdog, which could not say what repeats. */
function watchdog(body: () => void): void {
  const deadline = performance.now() + 0.7 * RUN_LIMIT_MS;
  withDeadline(() => performance.now() > deadline, body);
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
  const send = port.postMessage.bind(port);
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
addEventListener('message', ({ ports: [port] }) => serve(port), { once: true });
