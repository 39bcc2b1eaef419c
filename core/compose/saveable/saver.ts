import { isPlainObject } from '../../androidx/coroutines/equals.ts';
import { IllegalArgumentException } from '../../androidx/platform.ts';
import { refuse } from '../arguments.ts';
import { type MutableState, SnapshotMutableState } from '../runtime/state.ts';
import { canBeSavedToBundle } from './can-be-saved.ts';

/** Turns a value into something that a Bundle can hold, and back. `null` saves or restores nothing. */
export interface Saver<T, Saved = unknown> {
  save(value: T): Saved | null;
  restore(saved: Saved): T | null;
}

export type SaverArguments<T, Saved> =
  [save: (value: T) => Saved | null, restore: (saved: Saved) => T | null] | [methods: Saver<T, Saved>];

export function isSaver(value: unknown): value is Saver<unknown> {
  const { save, restore } = Object(value) as Partial<Saver<unknown>>;
  return typeof save === 'function' && typeof restore === 'function';
}

function saverOf<T, Saved>(call: string, args: SaverArguments<T, Saved>): Saver<T, Saved> {
  const saver = args.length === 2 ? { save: args[0], restore: args[1] } : args[0];
  if (!isSaver(saver)) refuse(call, `${call}((value) => …, (saved) => …)`, args.at(-1));
  return saver as Saver<T, Saved>;
}

/** Makes a Saver from its two functions: `Saver((user) => user.name, (name) => new User(name))`. */
export function Saver<T, Saved>(...args: SaverArguments<T, Saved>): Saver<T, Saved> {
  return saverOf('Saver', args);
}

/** A Saver that saves a value as an array. An empty one saves nothing. */
export function listSaver<T, Saved extends readonly unknown[]>(...args: SaverArguments<T, Saved>): Saver<T> {
  const saver = saverOf('listSaver', args);
  return {
    save(value) {
      const items = [...(saver.save(value) ?? [])];
      const refused = items.findIndex((item) => !canBeSavedToBundle(item));
      if (refused >= 0)
        throw new IllegalArgumentException(`item at index ${refused} can't be saved: ${items[refused]}`);
      return items.length > 0 ? items : null;
    },
    restore: (saved) => saver.restore(saved as Saved),
  };
}

/** A Saver that saves a value as an object of named parts. */
export function mapSaver<T, Saved extends object>(...args: SaverArguments<T, Saved>): Saver<T> {
  const saver = saverOf('mapSaver', args);
  const asPairs = listSaver<Map<string, unknown>, unknown[]>(
    (parts) => [...parts].flat(),
    (items) =>
      new Map(items.flatMap((name, i) => (i % 2 === 0 ? [[name as string, items[i + 1]] as const] : []))),
  );
  return {
    save(value) {
      const parts = saver.save(value) ?? {};
      return asPairs.save(
        isPlainObject(parts) ? new Map(Object.entries(parts)) : (parts as Map<string, unknown>),
      );
    },
    restore(saved) {
      // It can be read as either kind of map that `save` may have returned.
      const parts = asPairs.restore(saved) as Map<string, unknown>;
      return saver.restore({ get: (name: string) => parts.get(name), ...Object.fromEntries(parts) } as Saved);
    },
  };
}

export const AUTO_SAVER: Saver<unknown> = { save: (value) => value, restore: (saved) => saved };

/** Applies `inner` to the value of a MutableState. */
export function mutableStateSaver(
  inner: Saver<unknown>,
): Saver<MutableState<unknown>, SnapshotMutableState<unknown>> {
  return {
    save(state) {
      if (!(state instanceof SnapshotMutableState)) {
        throw new IllegalArgumentException(
          'If you use a custom MutableState implementation you have to write a custom Saver and pass it as a saver param to rememberSaveable()',
        );
      }
      const saved = inner.save(state.current) ?? null;
      return saved === null ? null : new SnapshotMutableState(saved, state.policy);
    },
    restore: ({ current, policy }) => new SnapshotMutableState(inner.restore(current) ?? null, policy),
  };
}
