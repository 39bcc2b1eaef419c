import type { Defaults } from '../protocol.ts';
import type { Device } from './device.ts';

interface Scope {
  readonly defaults: Defaults;
  readonly onDevice: (device: Device) => void;
}

let scope: Scope = { defaults: {}, onDevice: () => {} };

export function currentScope(): Scope {
  return scope;
}

/** Devices made while `body` runs take what they leave out from `defaults`, and are announced. */
export function withDefaults<T>(defaults: Defaults, onDevice: (device: Device) => void, body: () => T): T {
  const outer = scope;
  scope = { defaults, onDevice };
  try {
    return body();
  } finally {
    scope = outer;
  }
}
