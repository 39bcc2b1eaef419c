/**
 * Sends values one at a time. Of those that arrive while one is being answered, only the newest is kept, so the
 * answers are never more than one behind. `onIdle` is called when nothing is left.
 */
export function latestOnly<T>(send: (value: T) => unknown, onIdle: () => void): (value: T) => void {
  let waiting: T[] = [];
  let busy = false;
  const next = (): void => {
    busy = waiting.length > 0;
    if (busy) Promise.resolve(send(waiting.splice(0)[0])).then(next, next);
    else onIdle();
  };
  return (value) => {
    waiting = [value];
    if (!busy) next();
  };
}
