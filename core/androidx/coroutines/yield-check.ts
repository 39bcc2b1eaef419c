// Kotlin has no keyword for a call that suspends, so `yield` is easy to forget.

import { warn } from '../../common/warnings.ts';
import { messages } from './messages.ts';
import type { Suspend } from './suspension.ts';

/** The calls that the running coroutine has made and not yet yielded, or `null` outside a coroutine. */
let waiting: Set<{ readonly name: string }> | null = null;

export function mustBeYielded<T>(name: string, call: Suspend<T>): Suspend<T> {
  const [calls, entry] = [waiting, { name }];
  if (calls) calls.add(entry);
  else warn(messages.notYielded(name));
  return (function* () {
    calls?.delete(entry);
    return yield call;
  })();
}

export function checkingYields(run: () => void): void {
  const [outer, calls] = [waiting, new Set<{ readonly name: string }>()];
  waiting = calls;
  try {
    run();
  } finally {
    waiting = outer;
  }
  for (const { name } of calls) warn(messages.notYielded(name));
}
