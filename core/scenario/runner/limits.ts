import type { Failure } from '../protocol.ts';
import { runMessages } from './run-messages.ts';

const KB = 1024;

/** The most that one scenario may hold, in bytes of UTF-8. */
export const SCENARIO_LIMIT = 256 * KB;

/** In one run. More would only bury the first. */
export const MOST_WARNINGS = 50;

export function oversize(file: string, bytes: number): Failure {
  const text = runMessages.tooLarge(Math.ceil(bytes / KB), SCENARIO_LIMIT / KB);
  return { kind: 'limit', text, file, line: null };
}

export function sizeFailure(file: string, code: string): Failure | null {
  const bytes = new TextEncoder().encode(code).length;
  return bytes > SCENARIO_LIMIT ? oversize(file, bytes) : null;
}
