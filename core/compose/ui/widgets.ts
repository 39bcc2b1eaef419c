import {
  Button as ButtonView,
  CheckBox,
  EditText,
  javaClass,
  LinearLayout,
  TextView,
  type View,
} from '../../androidx/platform.ts';
import { checkOptions, lambdaOf, type OptionTypes, refuse } from '../arguments.ts';
import { currentComposer } from '../runtime/composer.ts';
import type { Group } from '../runtime/group.ts';
import { readersOf, recordWrite } from '../runtime/observation.ts';

export interface Identified {
  /** What `phone.tap`, `type`, `text` and `scroll` find it by, as a test tag would. Saved state does not use it. */
  id?: string;
}

export interface ClickableOptions extends Identified {
  onClick?: () => void;
  enabled?: boolean;
}

const CLICKABLE: OptionTypes = { id: 'string', onClick: 'function', enabled: 'boolean' };

/** The group's view, made the first time and brought up to date after that. */
export function viewOf<V extends View>(group: Group, create: () => V, options: ClickableOptions): V {
  group.view ??= create();
  const { view } = group;
  const { id = null, onClick, enabled = true } = options;
  if (view.getId() !== id) view.setId(id);
  view.setEnabled(enabled);
  view.setOnClickListener(onClick ? () => onClick() : null);
  return view as V;
}

function label<V extends TextView>(
  call: string,
  text: unknown,
  create: () => V,
  options: ClickableOptions,
): V {
  const composer = currentComposer(call);
  const view = viewOf(composer.child(composer.frame.nextPlainKey(call)), create, options);
  if (view.getText() !== String(text)) view.setText(String(text));
  return view;
}

function requireText(call: string, example: string, text: unknown): void {
  if (text === undefined || Object(text) === text) refuse(call, example, text);
}

export function Text(text: string | number, options: ClickableOptions = {}): void {
  const example = "Text(name.value, { id: 'name' })";
  requireText('Text', example, text);
  label('Text', text, () => new TextView(), checkOptions('Text', example, options, CLICKABLE));
}

export function Button(text: string, options: ClickableOptions = {}): void {
  const example = "Button('OK', { id: 'ok', onClick: () => { … } })";
  requireText('Button', example, text);
  label('Button', text, () => new ButtonView(), checkOptions('Button', example, options, CLICKABLE));
}

export interface CheckboxOptions extends Identified {
  label?: string;
  onCheckedChange?: (checked: boolean) => void;
  enabled?: boolean;
}

/** A tap only asks: the box changes when it is composed with another value. */
class CheckboxView extends CheckBox {
  override toggle(): void {}
}

const CHECKBOX: OptionTypes = {
  id: 'string',
  label: 'string',
  onCheckedChange: 'function',
  enabled: 'boolean',
};

/** Shows `checked`, and keeps no state of its own. */
export function Checkbox(checked: boolean, options: CheckboxOptions = {}): void {
  const example = "Checkbox(done.value, { id: 'done', onCheckedChange: (checked) => { … } })";
  if (typeof checked !== 'boolean') refuse('Checkbox', example, checked);
  checkOptions('Checkbox', example, options, CHECKBOX);
  const onClick = (): void => options.onCheckedChange?.(!checked);
  label('Checkbox', options.label ?? '', () => new CheckboxView(), { ...options, onClick }).setChecked(
    checked,
  );
}

export interface TextFieldOptions extends Identified {
  onValueChange?: (text: string) => void;
  /** Shown while there is no text. */
  label?: string;
  enabled?: boolean;
}

/** It takes no part in the window's focus, which the platform would try to restore before there is a composition. */
class TextFieldView extends EditText {
  onValueChange: ((text: string) => void) | null = null;

  constructor() {
    super();
    readersOf(this).name = 'TextField';
    this.addTextChangedListener((text) => {
      if (!this.onValueChange) return;
      recordWrite(this);
      this.onValueChange(text);
    });
  }

  override isFocusableInTouchMode(): boolean {
    return false;
  }

  /** What was typed stays on show for a frame, and after that only if `value` has followed it. */
  show(value: string, onValueChange: (text: string) => void): void {
    readersOf(this).recordRead();
    this.onValueChange = null;
    if (this.getText() !== value) this.setText(value);
    this.onValueChange = onValueChange;
  }
}

const TEXT_FIELD: OptionTypes = {
  id: 'string',
  onValueChange: 'function',
  label: 'string',
  hint: 'string',
  enabled: 'boolean',
};

/** Shows `value`, and keeps no text of its own: unlike an EditText, it saves nothing. */
export function TextField(value: string, options: TextFieldOptions = {}): void {
  const example = "TextField(name.value, { id: 'name', onValueChange: (text) => { … } })";
  if (typeof value !== 'string') refuse('TextField', example, value);
  const { label: words, hint = words } = checkOptions<Record<string, string>>(
    'TextField',
    example,
    options,
    TEXT_FIELD,
  );
  const composer = currentComposer('TextField');
  const group = composer.child(composer.frame.nextPlainKey('TextField'));
  const view = viewOf(group, () => new TextFieldView(), options);
  if (view.getHint() !== (hint ?? null)) view.setHint(hint ?? null);
  composer.restartable(group, {
    body: () => view.show(value, options.onValueChange ?? (() => {})),
    inputs: null,
  });
}

export type LayoutArguments =
  [content: () => void, options?: ClickableOptions] | [options: ClickableOptions, content: () => void];

/** As in Compose, a layout is inline: what its content reads recomposes the function around it. */
function layout(call: string, orientation: 'vertical' | 'horizontal', args: LayoutArguments): void {
  const example = `${call}(() => { … })`;
  const [first, second] = args;
  const [[options], content] = lambdaOf<() => void>(
    call,
    example,
    typeof first === 'function' || second === undefined ? [second ?? {}, first] : args,
  );
  const composer = currentComposer(call);
  const group = composer.child(composer.frame.nextKey());
  group.name = call;
  viewOf(group, () => new LinearLayout({ orientation }), checkOptions(call, example, options, CLICKABLE));
  composer.compose(group, () => composer.content(content));
}

export function Column(...args: LayoutArguments): void {
  layout('Column', 'vertical', args);
}

export function Row(...args: LayoutArguments): void {
  layout('Row', 'horizontal', args);
}

/** It is drawn as a Column here. */
export function Box(...args: LayoutArguments): void {
  layout('Box', 'vertical', args);
}

javaClass(CheckboxView, 'androidx.compose.material3.Checkbox');
javaClass(TextFieldView, 'androidx.compose.material3.TextField');
