import type { CallFrame } from '../runtime/call-site.ts';
import { activeComposer, type Composer, currentComposer } from '../runtime/composer.ts';
import { setVariable } from '../runtime/observation.ts';

/** What `leave` puts back. */
type Entered = { readonly composer: Composer; readonly frame: CallFrame } | null;

/** What compiled code calls. It does the work of the Compose compiler's groups. */
export interface CompilerHooks {
  /** Around every call: `leave(enter(site), f(x))`. */
  enter(site: number): Entered;
  leave<T>(entered: Entered, result: T): T;
  /** Around a call that makes state for a variable: `named(name('count'), remember(…))`. */
  name(variable: string): string | null;
  named<T>(outer: string | null, result: T): T;
  /** Around a function whose name has a capital, as a composable's does: `restartable(Counter)(…)`. */
  restartable<F>(callee: F): F;
}

type Callee = (...args: unknown[]) => unknown;

function callAsScope(callee: Callee, args: readonly unknown[]): unknown {
  const composer = currentComposer(callee.name);
  const group = composer.child(composer.frame.nextKey());
  group.name = callee.name || null;
  const body = (): unknown => currentComposer(callee.name).content(() => callee(...args));
  return composer.restartable(group, { body, inputs: [callee, ...args] });
}

/** The library's own functions make their groups themselves. */
export function compilerHooks(library: object): CompilerHooks {
  const own = new Set<unknown>([...Object.values(library), String, Number, Boolean, Array]);
  return {
    enter(site) {
      const composer = activeComposer();
      if (!composer) return null;
      const { frame } = composer;
      composer.frame = frame.enter(site);
      return { composer, frame };
    },
    leave(entered, result) {
      if (entered) entered.composer.frame = entered.frame;
      return result;
    },
    name: setVariable,
    named(outer, result) {
      setVariable(outer);
      return result;
    },
    restartable<F>(callee: F): F {
      if (!activeComposer() || typeof callee !== 'function' || own.has(callee)) return callee;
      return ((...args: unknown[]) => callAsScope(callee as Callee, args)) as F;
    },
  };
}
