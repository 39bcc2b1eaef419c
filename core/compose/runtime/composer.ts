import type { CoroutineContext } from '../../androidx/coroutines/coroutine.ts';
import { equals } from '../../androidx/coroutines/equals.ts';
import { ScenarioError } from '../../common/errors.ts';
import { messages } from '../messages.ts';
import { traceCall } from '../tracing.ts';
import { applyChildren } from './applier.ts';
import { CallFrame } from './call-site.ts';
import {
  Group,
  RecomposeScope,
  type RememberObserver,
  type Restart,
  type Shown,
  type Slot,
} from './group.ts';
import { currentVariable, observeReads, readersOf } from './observation.ts';
import { callComposableContent } from './stack.ts';

/** What a pass needs of its composition. */
export interface ComposerHost {
  readonly effectContext: CoroutineContext;
  onInvalid(): void;
}

/** A group whose code is running, and the children that it had before. */
interface OpenGroup {
  readonly group: Group;
  readonly previous: readonly Group[];
  readonly next: Group[];
  /** Made only once the calls differ from last time's. */
  byKey: Map<string, Group> | null;
}

let active: Composer | null = null;
let passes = 0;

export const activeComposer = (): Composer | null => active;

export function currentComposer(call: string): Composer {
  if (!active) throw new ScenarioError(messages.notComposing(call));
  return active;
}

export function withComposer<T>(composer: Composer | null, body: () => T): T {
  const outer = active;
  active = composer;
  try {
    return body();
  } finally {
    active = outer;
  }
}

/** The body of a scope, which may run again in a later pass, and so under another composer. */
export function composeContent(content: () => unknown): undefined {
  currentComposer('content').content(content);
}

export function isRememberObserver(value: unknown): value is RememberObserver {
  return typeof (value as Partial<RememberObserver> | null)?.onRemembered === 'function';
}

/** One pass over a composition. It matches each call with the group that the same call made last time. */
export class Composer {
  readonly host: ComposerHost;
  readonly pass: number = ++passes;
  readonly remembered: RememberObserver[] = [];
  readonly sideEffects: (() => void)[] = [];
  frame: CallFrame = new CallFrame(null, '');
  #open: OpenGroup;
  #viewsChanged = false;

  constructor(host: ComposerHost, root: Group) {
    this.host = host;
    this.#open = { group: root, previous: [], next: [], byKey: null };
  }

  get group(): Group {
    return this.#open.group;
  }

  /** The group that this key had last time, if `accepts` it, or else a new one. */
  child(key: string, accepts?: (previous: Group) => boolean, create?: () => Group | undefined): Group {
    const previous = this.#previous(key);
    const reused = previous && (accepts?.(previous) ?? true);
    const child = reused ? previous : (create?.() ?? new Group(this.group, key));
    child.parent = this.group;
    child.pass = this.pass;
    this.#open.next.push(child);
    return child;
  }

  /** The call site's value, calculated again if `keys` are not those of last time. */
  remember<T>(keys: readonly unknown[], calculate: (group: Group) => T, shown?: Shown<T>): T {
    const group = this.child(this.frame.nextKey(), ({ slot }) => slot !== null && equals(slot.keys, keys));
    if (!group.slot) {
      group.name = currentVariable();
      const value = withComposer(null, () => calculate(group));
      group.slot = { keys, value, shown } as Slot;
      const state = shown?.value?.(value);
      if (typeof state === 'object' && state !== null) readersOf(state).name ??= group.name;
      if (isRememberObserver(value)) this.remembered.push(value);
    }
    return group.slot.value as T;
  }

  /** Runs the library's own code inside `group`. What it reads belongs to the scope around it. */
  compose<T>(group: Group, body: () => T): T {
    const [outer, frame] = [this.#open, this.frame];
    const open: OpenGroup = { group, previous: group.children, next: [], byKey: null };
    this.#open = open;
    this.frame = new CallFrame(null, '');
    const result = this.#keepingViewsInStep(group, () => {
      const value = body();
      this.#close(open);
      return value;
    });
    this.#open = outer;
    this.frame = frame;
    return result;
  }

  /** Calls the app's lambda, as the last thing in the open group. */
  content<T>(content: () => T): T {
    this.frame = new CallFrame(null, null);
    return callComposableContent(content);
  }

  /** Makes `group` a scope, and runs it unless its inputs and the state that it read are unchanged. */
  restartable(group: Group, restart: Restart): unknown {
    const { scope } = group;
    if (scope && !scope.returnsValue && isSame(scope.restart.inputs, restart.inputs))
      return this.recompose(group);
    group.scope ??= new RecomposeScope(group, restart, this.host.onInvalid);
    group.scope.restart = restart;
    group.scope.takeCauses();
    const result = this.#run(group, group.scope);
    group.scope.returnsValue = result !== undefined;
    return result;
  }

  /** Runs the invalid scopes in a group whose caller has no reason to. */
  recompose(group: Group): undefined {
    if (!group.dirty) return;
    const { scope } = group;
    const causes = scope?.takeCauses() ?? [];
    if (scope && causes.length > 0) {
      const state = causes.map(({ name }) => name ?? 'MutableState').join(', ');
      traceCall('RecomposeScope.compose', group, () => this.#run(group, scope), { state });
      return;
    }
    this.#keepingViewsInStep(group, () => {
      for (const child of group.ownChildren) {
        this.recompose(child);
        takeDropped(group, child);
      }
    });
  }

  #run(group: Group, scope: RecomposeScope): unknown {
    return observeReads(scope, () => this.compose(group, scope.restart.body));
  }

  #previous(key: string): Group | undefined {
    const open = this.#open;
    const expected = open.previous[open.next.length];
    if (open.previous.length === 0 || expected?.key === key) return expected;
    open.byKey ??= new Map(open.previous.map((group) => [group.key, group]));
    return open.byKey.get(key);
  }

  #close({ group, previous, next }: OpenGroup): void {
    group.children = next;
    if (previous.length !== next.length || previous.some((child, index) => child !== next[index]))
      this.#viewsChanged = true;
    for (const child of previous) {
      if (child.pass === this.pass) takeDropped(group, child);
      else drop(group, [child]);
    }
    for (const child of next) takeDropped(group, child);
  }

  #keepingViewsInStep<T>(group: Group, body: () => T): T {
    const changedOutside = this.#viewsChanged;
    this.#viewsChanged = false;
    const result = body();
    group.dirty = group.scope?.mayBeInvalid === true || group.children.some((child) => child.dirty);
    if (group.view && this.#viewsChanged) applyChildren(group);
    this.#viewsChanged = changedOutside || (!group.view && this.#viewsChanged);
    return result;
  }
}

function isSame(before: readonly unknown[] | null, now: readonly unknown[] | null): boolean {
  return (
    before !== null && before.length === now?.length && before.every((input, i) => Object.is(input, now[i]))
  );
}

function drop(group: Group, children: readonly Group[]): void {
  group.dropped ??= [];
  for (const child of children) group.dropped.push(child);
}

function takeDropped(group: Group, child: Group): void {
  if (child.dropped) drop(group, child.dropped);
  child.dropped = null;
}
