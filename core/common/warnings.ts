import type { Text } from './text.ts';

let listener: (text: Text) => void = () => {};

/** Tells the reader of a likely mistake in the running line of their scenario, which then goes on. */
export function warn(text: Text): void {
  listener(text);
}

export function withWarnings<T>(onWarning: (text: Text) => void, body: () => T): T {
  const outer = listener;
  listener = onWarning;
  try {
    return body();
  } finally {
    listener = outer;
  }
}
