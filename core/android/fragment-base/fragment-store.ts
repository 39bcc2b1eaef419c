import { IllegalArgumentException, IllegalStateException } from '../os/throwable.ts';
import type { BaseRecord } from './base-record.ts';

/** Which fragments a manager has. It changes their flags and runs no callbacks. */
export class FragmentStore<R extends BaseRecord> {
  /** Every fragment that is saved: those added, those detached, and those that only the back stack holds. */
  active: R[] = [];
  added: R[] = [];
  primary: R | null = null;

  /** Searches the added fragments, newest first, and then the others. */
  find(matches: (f: R) => boolean): R | undefined {
    return [...this.active, ...this.added].reverse().find(matches);
  }

  makeInactive(f: R): void {
    this.active = this.active.filter((other) => other !== f);
  }

  requireActive(f: R): void {
    if (this.active.includes(f)) return;
    throw new IllegalArgumentException(`Fragment ${f.fragment} is not an active fragment of FragmentManager`);
  }

  add(f: R): void {
    if (f.detached) return;
    this.#list(f);
    f.removing = false;
    if (!f.view) f.hiddenChanged = false;
  }

  remove(f: R): void {
    if (f.detached && f.backStackNesting > 0) return;
    this.#unlist(f);
    f.removing = true;
  }

  detach(f: R): void {
    f.detached = true;
    this.#unlist(f);
  }

  attach(f: R): void {
    if (f.detached && !f.added) this.#list(f);
    f.detached = false;
  }

  hide(f: R): void {
    this.#setHidden(f, true);
  }

  show(f: R): void {
    this.#setHidden(f, false);
  }

  restoreAdded(fragments: readonly R[]): void {
    this.added = [];
    for (const f of fragments) this.#list(f);
  }

  #list(f: R): void {
    if (this.added.includes(f)) throw new IllegalStateException(`Fragment already added: ${f.fragment}`);
    this.added.push(f);
    f.added = true;
  }

  #unlist(f: R): void {
    this.added = this.added.filter((other) => other !== f);
    f.added = false;
  }

  #setHidden(f: R, hidden: boolean): void {
    if (f.hidden !== hidden) f.hiddenChanged = !f.hiddenChanged;
    f.hidden = hidden;
  }
}
