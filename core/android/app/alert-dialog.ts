import type { Bundle } from '../os/bundle.ts';
import { Handler } from '../os/handler.ts';
import { javaClass } from '../os/java-class.ts';
import { Button } from '../view/buttons.ts';
import { LinearLayout } from '../view/layouts.ts';
import { TextView } from '../view/text-view.ts';
import type { View } from '../view/view.ts';
import type { Activity } from './activity.ts';
import { Dialog, type DialogListener } from './dialog.ts';

type OnClick = (dialog: AlertDialog, which: number) => void;

interface Content {
  title?: string;
  message?: string;
  view?: View;
  /** By `which`: -1, -2 or -3. */
  buttons: Map<number, { text: string; onClick: OnClick | null }>;
}

/** Describes an AlertDialog: `new AlertDialog.Builder(this).setMessage('Delete?').show()`. */
export class AlertDialogBuilder {
  readonly #context: Activity;
  readonly #content: Content = { buttons: new Map() };
  #cancelable = true;
  #onCancel: DialogListener | null = null;
  #onDismiss: DialogListener | null = null;

  constructor(context: Activity) {
    this.#context = context;
  }

  /** Shown in the view with the id `alertTitle`. */
  setTitle(title: string): this {
    this.#content.title = title;
    return this;
  }

  /** Shown in the view with the id `message`. */
  setMessage(message: string): this {
    this.#content.message = message;
    return this;
  }

  setView(view: View): this {
    this.#content.view = view;
    return this;
  }

  /** The button with the id `button1`. Any button dismisses the dialog. */
  setPositiveButton(text: string, onClick: OnClick | null = null): this {
    this.#content.buttons.set(AlertDialog.BUTTON_POSITIVE, { text, onClick });
    return this;
  }

  /** The button with the id `button2`. */
  setNegativeButton(text: string, onClick: OnClick | null = null): this {
    this.#content.buttons.set(AlertDialog.BUTTON_NEGATIVE, { text, onClick });
    return this;
  }

  /** The button with the id `button3`. */
  setNeutralButton(text: string, onClick: OnClick | null = null): this {
    this.#content.buttons.set(AlertDialog.BUTTON_NEUTRAL, { text, onClick });
    return this;
  }

  setCancelable(cancelable: boolean): this {
    this.#cancelable = cancelable;
    return this;
  }

  setOnCancelListener(listener: DialogListener | null): this {
    this.#onCancel = listener;
    return this;
  }

  setOnDismissListener(listener: DialogListener | null): this {
    this.#onDismiss = listener;
    return this;
  }

  create(): AlertDialog {
    const dialog = new AlertDialog(this.#context, { ...this.#content });
    dialog.setCancelable(this.#cancelable);
    dialog.setOnCancelListener(this.#onCancel);
    dialog.setOnDismissListener(this.#onDismiss);
    return dialog;
  }

  show(): AlertDialog {
    const dialog = this.create();
    dialog.show();
    return dialog;
  }
}

/** A Dialog with a title, a message and up to three buttons. Make one with `AlertDialog.Builder`. */
export class AlertDialog extends Dialog {
  static readonly Builder: typeof AlertDialogBuilder = AlertDialogBuilder;
  static readonly BUTTON_POSITIVE = -1;
  static readonly BUTTON_NEGATIVE = -2;
  static readonly BUTTON_NEUTRAL = -3;

  readonly #content: Content;

  /** @internal */
  constructor(context: Activity, content: Content) {
    super(context);
    this.#content = content;
  }

  override onCreate(_savedInstanceState: Bundle | null): void {
    const { title, message, view, buttons } = this.#content;
    const body = new LinearLayout();
    if (title) body.addView(new TextView({ id: 'alertTitle', text: title }));
    if (message) body.addView(new TextView({ id: 'message', text: message }));
    if (view) body.addView(view);
    const row = [...buttons]
      .sort(([a], [b]) => a - b)
      .map(([which, { text, onClick }]) => this.#button(which, text, onClick));
    if (row.length > 0) body.addView(new LinearLayout({ orientation: 'horizontal', children: row }));
    this.setContentView(body);
  }

  #button(which: number, text: string, onClick: OnClick | null): Button {
    const button = new Button({ id: `button${-which}`, text });
    button.setOnClickListener(() => {
      if (onClick) new Handler().post(() => onClick(this, which));
      new Handler().post(() => this.dismiss());
    });
    return button;
  }
}

javaClass(AlertDialog, 'android.app.AlertDialog');
