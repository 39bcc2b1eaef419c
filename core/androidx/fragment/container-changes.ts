import { View, type ViewGroup } from '../platform.ts';
import type { FragmentRecord } from './fragment-record.ts';

export type Change = 'add' | 'remove' | 'hide' | 'show';

/**
 * AndroidX's SpecialEffectsController without its animations. The views of a container change together, after
 * every fragment has moved as far as it may, and until then one that enters cannot resume and one that leaves
 * keeps its view. That is what interleaves the callbacks of a `replace`.
 */
export class ContainerChanges {
  readonly #pending = new Map<FragmentRecord, Change>();

  awaitedBy(f: FragmentRecord): Change | undefined {
    return this.#pending.get(f);
  }

  enqueue(f: FragmentRecord, change: Change): void {
    if (!f.view || !f.container) return;
    const earlier = this.#pending.get(f);
    const yields = (change === 'hide' || change === 'show') && (earlier === 'add' || earlier === 'remove');
    if (!yields) this.#pending.set(f, change);
  }

  /** Changes the containers that these fragments are in, and lets each fragment that was waiting move on. */
  execute(fragments: readonly FragmentRecord[], moveOn: (f: FragmentRecord) => void): void {
    if (this.#pending.size === 0) return;
    for (const container of new Set(fragments.map((f) => f.container))) {
      const changes = [...this.#pending].filter(([f]) => f.container === container);
      for (const [f, change] of changes) if (f.view && container) apply(change, f.view, container);
      for (const [f] of changes) {
        this.#pending.delete(f);
        moveOn(f);
      }
    }
  }
}

function apply(change: Change, view: View, container: ViewGroup): void {
  if (change === 'remove') container.removeView(view);
  else if (change !== 'add') view.setVisibility(change === 'hide' ? View.GONE : View.VISIBLE);
}
