import { lambdaOf } from '../arguments.ts';
import { composeContent, currentComposer } from './composer.ts';
import { Group, type Shown } from './group.ts';
import { mutableStateOf, type State } from './state.ts';
import { keyTextOf, textOf } from './values.ts';

export function shownAs<T>(call: string): Shown<T> {
  return { call, value: (held) => held };
}

const REMEMBER = shownAs<unknown>('remember');

/** Keeps a value at this call site until a key changes or the call leaves the composition. A relaunch loses it. */
export function remember<T>(...args: [...keys: unknown[], calculate: () => T]): T {
  const [keys, calculate] = lambdaOf<() => T>('remember', 'remember(() => mutableStateOf(0))', args);
  return currentComposer('remember').remember(keys, () => calculate(), REMEMBER as Shown<T>);
}

/** Gives `content` an identity of its own, so that its state follows it when a list is reordered. */
export function key<T>(...args: [...keys: unknown[], content: () => T]): T {
  const [keys, content] = lambdaOf<() => T>('key', 'key(item.id, () => { … })', args);
  const composer = currentComposer('key');
  const group = composer.child(composer.frame.keyFor(keys.map((value) => keyTextOf(value)).join()));
  group.name ??= `key(${keys.map((value) => textOf(value, 2)).join(', ')})`;
  return composer.compose(group, () => composer.content(content));
}

/** State that always has the latest `value`, for an effect that must see it without starting again. */
export function rememberUpdatedState<T>(value: T): State<T> {
  const state = currentComposer('rememberUpdatedState').remember([], () => mutableStateOf(value));
  state.value = value;
  return state;
}

/** Content that keeps its state wherever it is called, as when a Column becomes a Row. Wrap it in `remember`. */
export function movableContentOf<Args extends unknown[]>(
  content: (...args: Args) => void,
): (...args: Args) => void {
  lambdaOf('movableContentOf', 'movableContentOf(() => { … })', [content]);
  let instances: Group[] = [];
  return (...args) => {
    const composer = currentComposer('movableContentOf');
    const isFree = (group: Group): boolean => group.pass !== composer.pass && instances.includes(group);
    const key = composer.frame.nextKey();
    instances = instances.filter(({ parent }) => parent !== null);
    const group = composer.child(key, isFree, () => instances.find(isFree) ?? new Group(null, key));
    if (!instances.includes(group)) instances.push(group);
    Object.assign(group, { key, movable: true });
    composer.restartable(group, { body: () => composeContent(() => content(...args)), inputs: null });
  };
}
