import { IllegalStateException } from '../../os/throwable.ts';
import { View } from '../../view/view.ts';
import { Lifecycle } from '../jetpack/lifecycle.ts';
import type { FragmentRecord } from './fragment-record.ts';

export type Command = 'add' | 'remove' | 'hide' | 'show';

export interface Op<F = FragmentRecord> {
  readonly command: Command;
  readonly fragment: F;
}

export interface BackStackEntry<F = FragmentRecord> {
  readonly name: string | null;
  readonly ops: readonly Op<F>[];
}

/** Which fragments a manager has. It runs no callbacks. */
export class FragmentStore {
  /** Every fragment that is saved: those added, and those that only the back stack holds. */
  active: FragmentRecord[] = [];
  added: FragmentRecord[] = [];
  backStack: BackStackEntry[] = [];

  apply({ command, fragment: f }: Op): void {
    if (command === 'add') this.#add(f);
    else if (command === 'remove') this.#remove(f);
    else this.#setHidden(f, command === 'hide');
  }

  /** Searches the added fragments, newest first, and then those on the back stack. */
  find(matches: (f: FragmentRecord) => boolean): FragmentRecord | undefined {
    return [...this.active, ...this.added].reverse().find(matches);
  }

  /** Forgets the fragments that have been destroyed. */
  prune(): void {
    this.active = this.active.filter((f) => f.index !== null);
    this.added = this.added.filter((f) => f.index !== null);
  }

  #add(f: FragmentRecord): void {
    if (this.added.includes(f)) throw new IllegalStateException(`Fragment already added: ${f.fragment}`);
    if (!this.active.includes(f)) {
      f.index = (this.active.at(-1)?.index ?? -1) + 1;
      if (f.lifecycle.getCurrentState() === 'DESTROYED') f.lifecycle = new Lifecycle(f.fragment);
      this.active.push(f);
    }
    this.added.push(f);
    f.added = true;
    f.removing = false;
  }

  #remove(f: FragmentRecord): void {
    this.added = this.added.filter((other) => other !== f);
    f.added = false;
    f.removing = true;
  }

  #setHidden(f: FragmentRecord, hidden: boolean): void {
    f.hidden = hidden;
    f.view?.setVisibility(hidden ? View.GONE : View.VISIBLE);
  }
}
