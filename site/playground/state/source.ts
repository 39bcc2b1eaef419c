import { batch, computed, type Signal, signal } from '@preact/signals';
import type { Text } from '../../../core/common/text.ts';
import { type Draft, draftSlot } from '../../common/storage/drafts.ts';
import type { Slot } from '../../common/storage/slot.ts';
import { strings as storageStrings } from '../../common/storage/strings.ts';
import { findFolds, foldedText } from '../editors/folds.ts';
import type { Script } from './cell-spec.ts';

/** A script as the reader has it now, kept in step with its draft. */
export class Source {
  readonly id: string;
  readonly script: Script;
  readonly text: Signal<string>;
  readonly edited = computed(() => this.text.value !== this.script.code);
  /** The text that Reset took away, until the reader edits again. */
  readonly discarded = signal<string | null>(null);
  readonly problem = signal<Text | null>(null);
  /** Whether the imports and the script are on show too. */
  readonly unfolded: Signal<boolean>;
  readonly foldable = computed(() => findFolds(this.text.value));
  readonly folds = computed(() => (this.unfolded.value ? [] : this.foldable.value));
  readonly #slot: Slot<Draft>;
  #unsaved = false;

  constructor(id: string, script: Script, unfolded = false) {
    this.id = id;
    this.script = script;
    this.text = signal(script.code);
    this.unfolded = signal(unfolded);
    this.#slot = draftSlot(id);
  }

  loadDraft(): void {
    const { value, problem } = this.#slot.load();
    if (value) this.#setText(value.code);
    // Blocked storage is no news to someone who has typed nothing.
    if (problem !== storageStrings.blocked) this.problem.value = problem;
  }

  edit(text: string): void {
    batch(() => {
      this.#setText(text);
      this.discarded.value = null;
      this.#unsaved = true;
      this.save();
    });
  }

  /** Writes only what is new, so that running here cannot undo a draft saved in another tab. */
  save(): void {
    if (!this.#unsaved) return;
    this.problem.value = this.#slot.save(this.edited.value ? { code: this.text.value } : null);
    this.#unsaved = this.problem.value !== null;
  }

  reset(): void {
    if (!this.edited.value) return;
    const draft = this.text.value;
    batch(() => {
      this.edit(this.script.code);
      this.discarded.value = draft;
    });
  }

  undoReset(): void {
    if (this.discarded.value !== null) this.edit(this.discarded.value);
  }

  /** Nothing changes out of sight, and no line folds while it is being typed. */
  #setText(text: string): void {
    batch(() => {
      if (foldedText(text) !== foldedText(this.text.value)) this.unfolded.value = true;
      this.text.value = text;
    });
  }
}
