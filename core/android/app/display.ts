import { ScenarioError } from '../../common/errors.ts';
import { callback } from '../os/tracing.ts';
import type { Rotation } from '../platform/models.ts';
import { type WindowMetrics, windowMetricsOf } from '../res/metrics.ts';
import { LayoutParams } from '../view/window-layout-params.ts';
import type { BaseContext } from './context.ts';
import { messages } from './messages.ts';

/** The values of `Display.getRotation()`. */
export const Surface = { ROTATION_0: 0, ROTATION_90: 1, ROTATION_180: 2, ROTATION_270: 3 } as const;

export interface Display {
  /** Quarter turns from the natural orientation: one of the `Surface.ROTATION_*` values. */
  getRotation(): Rotation;
}

export interface WindowManager {
  getDefaultDisplay(): Display;
  /** From API 30: the window of the activity that was asked. */
  getCurrentWindowMetrics(): WindowMetrics;
  /** From API 30: the largest that the window could be made. */
  getMaximumWindowMetrics(): WindowMetrics;
}

export function windowManagerOf({ thread, resources }: BaseContext): WindowManager {
  const metrics = (call: string, area: 'bounds' | 'maxBounds'): WindowMetrics => {
    if (!thread.facts.hasWindowMetrics)
      throw new ScenarioError(messages.tooNew(call, 'hasWindowMetrics', thread.process.kernel.api));
    const config = resources.getConfiguration();
    return windowMetricsOf(config, config[area]);
  };
  return {
    getDefaultDisplay: () => thread.displays.getDisplay(0),
    getCurrentWindowMetrics: () => metrics('getCurrentWindowMetrics()', 'bounds'),
    getMaximumWindowMetrics: () => metrics('getMaximumWindowMetrics()', 'maxBounds'),
  };
}

export const WindowManager = { LayoutParams } as const;

export interface DisplayListener {
  /** Called for every rotation, half turns included, although those change no configuration. */
  onDisplayChanged(displayId: number): void;
  onDisplayAdded?(displayId: number): void;
  onDisplayRemoved?(displayId: number): void;
}

/** From `getSystemService(Context.DISPLAY_SERVICE)`. */
export class DisplayManager {
  /** @internal */
  rotation: Rotation = 0;
  readonly #listeners = new Set<DisplayListener>();
  readonly #display: Display = { getRotation: () => this.rotation };

  getDisplay(_displayId: number): Display {
    return this.#display;
  }

  /** The listener is called on the main thread, until it is unregistered or the process dies. */
  registerDisplayListener(listener: DisplayListener, _handler?: object | null): void {
    this.#listeners.add(listener);
  }

  unregisterDisplayListener(listener: DisplayListener): void {
    this.#listeners.delete(listener);
  }

  /** @internal */
  get hasListeners(): boolean {
    return this.#listeners.size > 0;
  }

  /** @internal */
  dispatchChanged(): void {
    for (const listener of [...this.#listeners]) {
      callback(listener, 'DisplayListener', 'onDisplayChanged', () => listener.onDisplayChanged(0));
    }
  }
}
