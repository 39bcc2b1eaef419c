import type { ViewSnapshot } from '../../trace/snapshot.ts';
import type { Parcelable } from '../os/bundle.ts';
import { cast } from '../os/exceptions.ts';
import { javaClass } from '../os/java-class.ts';
import { traceCalls } from '../os/tracing.ts';
import { type OptionTypes, optionsOf } from './options.ts';
import { BaseSavedState } from './saved-state.ts';
import { TextView, type TextViewOptions } from './text-view.ts';

/** A label to tap: `new Button({ id: 'add', text: '+1', onClick: () => … })`. */
export class Button extends TextView {
  override isClickable(): boolean {
    return true;
  }

  /** @internal */
  override snapshot(): ViewSnapshot {
    return { ...super.snapshot(), kind: 'button' };
  }
}

type OnCheckedChange = (button: CheckBox, isChecked: boolean) => void;

export interface CheckBoxOptions extends TextViewOptions {
  checked?: boolean;
  /** Also called when restoring state changes the box. */
  onCheckedChange?: OnCheckedChange;
}

class SavedState extends BaseSavedState {
  checked = false;
}

/** A box that a tap ticks or clears. With an id, it saves whether it is checked. */
export class CheckBox extends Button {
  /** @internal */
  static override readonly optionTypes: OptionTypes = {
    ...TextView.optionTypes,
    checked: 'boolean',
    onCheckedChange: 'function',
  };

  #checked: boolean;
  #listener: OnCheckedChange | null;

  constructor(options: CheckBoxOptions = {}) {
    super(options);
    const { checked, onCheckedChange } = optionsOf(options);
    this.#checked = checked ?? false;
    this.#listener = onCheckedChange ?? null;
  }

  isChecked(): boolean {
    return this.#checked;
  }

  setChecked(checked: boolean): void {
    if (checked === this.#checked) return;
    this.#checked = checked;
    this.invalidate();
    this.#listener?.(this, checked);
  }

  toggle(): void {
    this.setChecked(!this.#checked);
  }

  setOnCheckedChangeListener(listener: OnCheckedChange | null): void {
    this.#listener = listener;
  }

  override performClick(): boolean {
    this.toggle();
    return super.performClick();
  }

  override onSaveInstanceState(): Parcelable | null {
    const state = new SavedState(super.onSaveInstanceState());
    state.checked = this.#checked;
    return state;
  }

  override onRestoreInstanceState(state: Parcelable): void {
    const saved = cast(state, SavedState);
    super.onRestoreInstanceState(saved.getSuperState());
    this.setChecked(saved.checked);
  }

  /** @internal */
  override snapshot(): ViewSnapshot {
    return { ...super.snapshot(), kind: 'checkbox', checked: this.#checked };
  }
}

javaClass(Button, 'android.widget.Button');
javaClass(CheckBox, 'android.widget.CheckBox');
javaClass(SavedState, 'android.widget.CompoundButton$SavedState');
traceCalls(CheckBox, 'CompoundButton', ['onSaveInstanceState', 'onRestoreInstanceState']);
