import { IllegalStateException, javaClass } from '../../androidx/platform.ts';
import { lambdaOf, refuse } from '../arguments.ts';
import { composeContent, currentComposer } from './composer.ts';
import type { Group } from './group.ts';
import { readersOf } from './observation.ts';
import { mutableStateOf } from './state.ts';

export interface ProvidedValue {
  readonly local: CompositionLocal<unknown>;
  readonly value: unknown;
}

/** A value that a composable can read without being passed it. */
export class CompositionLocal<T> {
  readonly #name: string;
  readonly #makeDefault: () => T;
  #default: [T] | null = null;

  /** @internal */
  constructor(name: string, makeDefault: () => T) {
    this.#name = name;
    this.#makeDefault = makeDefault;
  }

  /** The nearest provided value. The reader is recomposed when it changes. */
  get current(): T {
    for (let at: Group | null = currentComposer(`${this.#name}.current`).group; at; at = at.parent) {
      const provided = at.locals?.get(this);
      if (!provided) continue;
      readersOf(provided).name = this.#name;
      return provided.value as T;
    }
    this.#default ??= [this.#makeDefault()];
    return this.#default[0];
  }

  /** An argument for `CompositionLocalProvider`. */
  provides(value: T): ProvidedValue {
    return { local: this, value };
  }
}

export function compositionLocalOf<T>(makeDefault: () => T): CompositionLocal<T> {
  lambdaOf('compositionLocalOf', "compositionLocalOf(() => 'default')", [makeDefault]);
  return new CompositionLocal('CompositionLocal', makeDefault);
}

/** One of the library's own, which every ComposeView provides. */
export function requiredLocal<T>(name: string): CompositionLocal<T> {
  return new CompositionLocal<T>(name, () => {
    throw new IllegalStateException(`CompositionLocal ${name} not present`);
  });
}

export function provide(group: Group, values: readonly ProvidedValue[]): void {
  const before = group.locals;
  group.locals = new Map();
  for (const { local, value } of values) {
    const state = before?.get(local) ?? mutableStateOf(value);
    state.value = value;
    group.locals.set(local, state);
  }
}

/** Provides values to `content`: `CompositionLocalProvider(LocalUser.provides(user), () => { … })`. */
export function CompositionLocalProvider(...args: [...values: ProvidedValue[], content: () => void]): void {
  const [call, example] = [
    'CompositionLocalProvider',
    'CompositionLocalProvider(Local.provides(value), () => { … })',
  ];
  const [values, content] = lambdaOf<() => void>(call, example, args);
  for (const value of values)
    if (!(Object(value).local instanceof CompositionLocal)) refuse(call, example, value);
  const composer = currentComposer(call);
  const group = composer.child(composer.frame.nextKey());
  provide(group, values as ProvidedValue[]);
  composer.restartable(group, { body: () => composeContent(content), inputs: [content] });
}

javaClass(CompositionLocal, 'androidx.compose.runtime.CompositionLocal');
