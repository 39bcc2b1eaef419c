import { Activity, type Bundle, type Configuration, EditText, SystemClock } from '../../index.ts';
import type { Details } from '../../trace/events.ts';

/** What one activity instance went through. */
export interface Life {
  /** As the trace names it: `A#2`. */
  readonly label: string;
  readonly callbacks: string[];
  /** The configuration that it was created with, or last told of. */
  configuration: string;
  hasTopPosition: boolean;
  /** The note as the activity saved it by hand, and as its view restored it. */
  restored: { readonly byHand: string | null; readonly byView: string } | null;
}

/** A callback in which the app blocks its main thread. */
export interface Slowness {
  readonly callback: string;
  readonly ms: number;
}

export type ProbeClass = new () => Activity;

/** The public fields of a configuration, as text. */
export function essenceOf(described: Details): string {
  const { seq: _seq, rotation: _rotation, ...fields } = described;
  return Object.values(fields).join(' ');
}

const PLAIN_CALLBACKS = ['onRestart', 'onStart', 'onResume', 'onPause', 'onStop', 'onDestroy'] as const;

/** The callbacks that do not move an instance on in its life. */
export const ASIDES = ['onSaveInstanceState', 'onConfigurationChanged'];

export const stateOf = ({ callbacks }: Life): string | undefined =>
  callbacks.findLast((name) => !ASIDES.includes(name));

/** An activity with one text field, which adds each of its instances to `lives`. */
export function probeClass(name: string, lives: Life[], slowness: Slowness | null): ProbeClass {
  let serial = 0;

  class Probe extends Activity {
    life: Life = {
      label: `${name}#${++serial}`,
      callbacks: [],
      configuration: '',
      hasTopPosition: false,
      restored: null,
    };
    note = new EditText({ id: 'note' });

    override onCreate(saved: Bundle | null): void {
      super.onCreate(saved);
      lives.push(this.life);
      this.life.callbacks.push('onCreate');
      this.life.configuration = essenceOf(this.getResources().getConfiguration().describe());
      this.setContentView(this.note);
    }

    override onSaveInstanceState(out: Bundle): void {
      super.onSaveInstanceState(out);
      this.life.callbacks.push('onSaveInstanceState');
      out.putString('note', this.note.getText());
    }

    override onRestoreInstanceState(saved: Bundle): void {
      super.onRestoreInstanceState(saved);
      this.life.callbacks.push('onRestoreInstanceState');
      this.life.restored = { byHand: saved.getString('note'), byView: this.note.getText() };
    }

    /** On Android 4.3 and 5.1, recreating an activity that is not resumed can leave it paused or out of date. */
    override recreate(): void {
      if (stateOf(this.life) === 'onResume') super.recreate();
    }

    override onTopResumedActivityChanged(onTop: boolean): void {
      this.life.hasTopPosition = onTop;
    }

    /** Android crashes an activity that asks while it is stopped. */
    override enterPictureInPictureMode(): boolean {
      return stateOf(this.life) === 'onResume' && super.enterPictureInPictureMode();
    }

    override onConfigurationChanged(config: Configuration): void {
      super.onConfigurationChanged(config);
      this.life.callbacks.push('onConfigurationChanged');
      this.life.configuration = essenceOf(config.describe());
    }
  }

  for (const callback of PLAIN_CALLBACKS) {
    Probe.prototype[callback] = function (this: Probe): void {
      Activity.prototype[callback].call(this);
      this.life.callbacks.push(callback);
      if (slowness?.callback === callback) SystemClock.sleep(slowness.ms);
    };
  }
  return Object.defineProperty(Probe, 'name', { value: name });
}
