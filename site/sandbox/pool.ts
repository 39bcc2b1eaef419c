import type { Job } from './protocol.ts';
import { type Runner, Sandbox } from './sandbox.ts';

let spare: Sandbox | null = null;

/** Starts a Worker ahead of need. While it waits it runs `rehearsal`, which must be the book's own code. */
export function keepSpare(rehearsal?: Job): void {
  spare ??= new Sandbox();
  if (rehearsal) spare.rehearse(rehearsal);
}

/** A Worker that has run none of the reader's code. */
export function takeSandbox(): Runner {
  const taken = spare ?? new Sandbox();
  spare = null;
  return taken;
}
