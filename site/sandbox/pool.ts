import { startWorker } from './frame.ts';
import { type Runner, Sandbox } from './sandbox.ts';

let spare: Sandbox | null = null;

/** Starts a Worker ahead of need. With `warmUp`, it also exercises the simulator while it waits. */
export function keepSpare(warmUp: boolean): void {
  spare ??= new Sandbox(startWorker, warmUp);
}

/** A Worker that has run none of the reader's code. */
export function takeSandbox(): Runner {
  const taken = spare ?? new Sandbox();
  spare = null;
  return taken;
}
