import type { Job } from './protocol.ts';
import { type Runner, Sandbox } from './sandbox.ts';

let spare: Sandbox | null = null;
let anyTaken = false;

/** Starts a Worker ahead of need. While it waits it runs `warmUpJob`, which must be the book's own code. */
export function keepSpare(warmUpJob?: Job): void {
  spare ??= new Sandbox();
  if (warmUpJob) spare.warmUp(warmUpJob);
}

/** Starts the page's first Worker while the views that will ask for it are still on their way. */
export function keepFirstSpare(): void {
  if (!anyTaken) keepSpare();
}

/** A Worker that has run none of the reader's code. */
export function takeSandbox(): Runner {
  const taken = spare ?? new Sandbox();
  spare = null;
  anyTaken = true;
  return taken;
}
