import { ScenarioError } from '../../common/errors.ts';
import { quote } from '../../common/suggest.ts';
import type { PictureInPictureArgs } from '../ipc/activity-manager.ts';
import { javaClass } from '../os/java-class.ts';
import { currentThread } from '../os/thread.ts';
import type { Rect } from '../res/metrics.ts';
import { messages } from './messages.ts';

/** A fraction, such as the 16 to 9 of a film. */
export class Rational {
  readonly #numerator: number;
  readonly #denominator: number;

  constructor(numerator: number, denominator: number) {
    this.#numerator = numerator;
    this.#denominator = denominator;
  }

  floatValue(): number {
    return this.#numerator / this.#denominator;
  }
}

function requireAutoEnterLevel(call: string): void {
  const { kernel, process } = currentThread();
  if (!process.facts.hasAutoEnterPictureInPicture)
    throw new ScenarioError(messages.tooNew(call, 'hasAutoEnterPictureInPicture', kernel.api));
}

class Builder {
  #args: PictureInPictureArgs = {};

  /** The small window's width to its height, from 1 to 2.39 either way. */
  setAspectRatio(aspectRatio: Rational): this {
    if (!(aspectRatio instanceof Rational))
      throw new ScenarioError(
        messages.notInstance('setAspectRatio', 'new Rational(16, 9)', quote(aspectRatio)),
      );
    this.#args = { ...this.#args, aspectRatio: aspectRatio.floatValue() };
    return this;
  }

  /** From API 31: the system enters picture-in-picture by itself when the user leaves for another task. */
  setAutoEnterEnabled(autoEnter: boolean): this {
    requireAutoEnterLevel('setAutoEnterEnabled()');
    this.#args = { ...this.#args, autoEnter };
    return this;
  }

  /** It only guides the animation, which is not simulated. */
  setSourceRectHint(_launchBounds: Rect | null): this {
    return this;
  }

  /** From API 31. It only guides the animation, which is not simulated. */
  setSeamlessResizeEnabled(_seamlessResizeEnabled: boolean): this {
    requireAutoEnterLevel('setSeamlessResizeEnabled()');
    return this;
  }

  build(): PictureInPictureParams {
    return new PictureInPictureParams(this.#args);
  }
}

/** How an activity wants its small window. Make one with `new PictureInPictureParams.Builder()`. */
export class PictureInPictureParams {
  static readonly Builder = Builder;
  /** @internal */
  readonly args: PictureInPictureArgs;

  /** @internal */
  constructor(args: PictureInPictureArgs) {
    this.args = args;
  }
}

export function argsOf(call: string, params: unknown): PictureInPictureArgs {
  if (params instanceof PictureInPictureParams) return params.args;
  throw new ScenarioError(
    messages.notInstance(call, 'new PictureInPictureParams.Builder().build()', quote(params)),
  );
}

javaClass(Rational, 'android.util.Rational');
javaClass(PictureInPictureParams, 'android.app.PictureInPictureParams');
