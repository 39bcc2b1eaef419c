import { callback } from '../os/tracing.ts';
import type { Rotation } from '../platform/models.ts';
import { LayoutParams } from '../view/window-layout-params.ts';

/** The values of `Display.getRotation()`. */
export const Surface = { ROTATION_0: 0, ROTATION_90: 1, ROTATION_180: 2, ROTATION_270: 3 } as const;

export interface Display {
  /** Quarter turns from the natural orientation: one of the `Surface.ROTATION_*` values. */
  getRotation(): Rotation;
}

export interface WindowManager {
  getDefaultDisplay(): Display;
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
