import type { ViewSnapshot } from '../../trace/snapshot.ts';
import type { Parcelable } from '../os/bundle.ts';
import { IndexOutOfBoundsException } from '../os/exceptions.ts';
import { javaClass } from '../os/java-class.ts';
import { Log } from '../os/log.ts';
import { currentFacts } from '../os/thread.ts';
import { decide, traceCalls } from '../os/tracing.ts';
import { type OptionTypes, optionsOf } from './options.ts';
import { BaseSavedState } from './saved-state.ts';
import { View, type ViewOptions } from './view.ts';

export interface TextViewOptions extends ViewOptions {
  text?: string;
  /** Shown while there is no text. */
  hint?: string;
  /** Makes a label save its text, as an EditText always does. */
  freezesText?: boolean;
}

/** Told of every change to a view's text, including the one made when its state is restored. */
export interface TextWatcher {
  beforeTextChanged?(text: string): void;
  onTextChanged?(text: string): void;
  afterTextChanged?(text: string): void;
}

type Selection = readonly [start: number, end: number];

class SavedState extends BaseSavedState {
  text: string | null = null;
  selection: Selection | null = null;
  error: string | null = null;
}

/** A label. It does not save its text unless `freezesText` is set. */
export class TextView extends View {
  /** @internal */
  static override readonly optionTypes: OptionTypes = {
    ...View.optionTypes,
    text: 'any',
    hint: 'string',
    freezesText: 'boolean',
  };

  #text: string;
  #hint: string | null;
  #freezesText: boolean;
  #error: string | null = null;
  #selection: Selection | null = null;
  #watchers: TextWatcher[] = [];

  constructor(options: TextViewOptions = {}) {
    super(options);
    const { text, hint, freezesText } = optionsOf(options);
    this.#text = String(text ?? '');
    this.#hint = hint ?? null;
    this.#freezesText = freezesText ?? false;
  }

  getText(): string {
    return this.#text;
  }

  /** Replaces the text. A cursor goes back to the start. */
  setText(text: string | null): void {
    this.changeText(String(text ?? ''), 0);
  }

  append(text: string): void {
    this.changeText(this.#text + text, this.#text.length + text.length);
  }

  length(): number {
    return this.#text.length;
  }

  getHint(): string | null {
    return this.#hint;
  }

  setHint(hint: string | null): void {
    this.#hint = hint;
    this.invalidate();
  }

  getError(): string | null {
    return this.#error;
  }

  /** Shows an error beside the text until the user types. */
  setError(error: string | null): void {
    this.#error = error;
    this.invalidate();
  }

  getFreezesText(): boolean {
    return this.#freezesText;
  }

  setFreezesText(freezesText: boolean): void {
    this.#freezesText = freezesText;
  }

  /** Where the selection or the cursor starts, or -1 if there is neither. */
  getSelectionStart(): number {
    return this.#selection?.[0] ?? -1;
  }

  getSelectionEnd(): number {
    return this.#selection?.[1] ?? -1;
  }

  /** Selects a range or, with one argument, places the cursor. */
  setSelection(start: number, stop: number = start): void {
    const [from, to] = [Math.min(start, stop), Math.max(start, stop)];
    if (!(from >= 0 && to <= this.#text.length)) {
      const fault = from < 0 ? 'starts before 0' : `ends beyond length ${this.#text.length}`;
      throw new IndexOutOfBoundsException(`setSpan (${from} ... ${to}) ${fault}`);
    }
    this.#selection = [start, stop];
    this.invalidate();
  }

  /** A function stands for a watcher's `afterTextChanged`. */
  addTextChangedListener(watcher: TextWatcher | ((text: string) => void)): void {
    this.#watchers.push(typeof watcher === 'function' ? { afterTextChanged: watcher } : watcher);
  }

  removeTextChangedListener(watcher: TextWatcher | ((text: string) => void)): void {
    this.#watchers = this.#watchers.filter(
      (other) => other !== watcher && other.afterTextChanged !== watcher,
    );
  }

  override onSaveInstanceState(): Parcelable | null {
    const superState = super.onSaveInstanceState();
    const freezesText = this.getFreezesText();
    const hasSelection = this.#selection !== null;
    const savesText = freezesText || (hasSelection && currentFacts().selectionSavesText);
    decide('TextView.savesText', this, {
      outcome: savesText ? 'saved' : 'skipped',
      freezesText,
      hasSelection,
    });
    if (!savesText && !hasSelection) return superState;

    const state = new SavedState(superState);
    state.text = savesText ? this.#text : null;
    state.selection = this.#selection;
    state.error = this.#error;
    return state;
  }

  override onRestoreInstanceState(state: Parcelable | null): void {
    if (!(state instanceof SavedState)) {
      super.onRestoreInstanceState(state);
      return;
    }
    super.onRestoreInstanceState(state.getSuperState());
    if (state.text !== null) this.setText(state.text);
    if (state.selection) this.#restoreSelection(state.selection);
    if (state.error !== null) this.post(() => this.setError(state.error));
  }

  /** @internal */
  changeText(text: string, cursor: number): void {
    for (const watcher of this.#watchers) watcher.beforeTextChanged?.(this.#text);
    this.#text = text;
    this.#selection &&= [cursor, cursor];
    this.invalidate();
    for (const watcher of this.#watchers) watcher.onTextChanged?.(text);
    for (const watcher of this.#watchers) watcher.afterTextChanged?.(text);
  }

  /** @internal */
  override snapshot(): ViewSnapshot {
    return {
      ...super.snapshot(),
      kind: 'text',
      text: this.#text,
      hint: this.#hint ?? undefined,
      error: this.#error ?? undefined,
      selection: this.#selection ?? undefined,
    };
  }

  #restoreSelection([start, end]: Selection): void {
    if (Math.max(start, end) <= this.#text.length) this.setSelection(start, end);
    else Log.e('TextView', `Saved cursor position ${start}/${end} out of range for text ${this.#text}`);
  }
}

/** A text field. With an id, it saves its text, its cursor and its error. */
export class EditText extends TextView {
  constructor(options: TextViewOptions = {}) {
    super(options);
    this.setSelection(0);
  }

  /** Where a cursor is not enough to have the text saved, an EditText always freezes it. */
  override getFreezesText(): boolean {
    return super.getFreezesText() || !currentFacts().selectionSavesText;
  }

  override isFocusableInTouchMode(): boolean {
    return true;
  }

  selectAll(): void {
    this.setSelection(0, this.length());
  }

  /** @internal */
  override snapshot(): ViewSnapshot {
    return { ...super.snapshot(), kind: 'edit', focused: this.isFocused() };
  }
}

javaClass(SavedState, 'android.widget.TextView$SavedState');
javaClass(TextView, 'android.widget.TextView');
javaClass(EditText, 'android.widget.EditText');
traceCalls(TextView, 'TextView', ['onSaveInstanceState', 'onRestoreInstanceState']);
