// A configuration's window in pixels. Sizes are kept in dp everywhere else.

import { javaClass } from '../os/java-class.ts';
import type { Configuration } from './configuration.ts';
import { type Bounds, intersect, isFloating } from './window-configuration.ts';

const BASELINE_DPI = 160;

/** A rectangle in pixels. */
export class Rect {
  left: number;
  top: number;
  right: number;
  bottom: number;

  constructor(left = 0, top = 0, right = 0, bottom = 0) {
    this.left = left;
    this.top = top;
    this.right = right;
    this.bottom = bottom;
  }

  width(): number {
    return this.right - this.left;
  }

  height(): number {
    return this.bottom - this.top;
  }

  toString(): string {
    return `Rect(${this.left}, ${this.top} - ${this.right}, ${this.bottom})`;
  }
}

/** The size of the window, not of the screen, as it was when you asked. */
export interface DisplayMetrics {
  readonly widthPixels: number;
  readonly heightPixels: number;
  /** Pixels to a dp. */
  readonly density: number;
  readonly densityDpi: number;
}

export interface WindowMetrics {
  /** It includes what lies under the system bars. */
  getBounds(): Rect;
}

/** Sizes are kept in whole dp, and a panel's pixels are a multiple of four. */
export function inPixels({ left, top, width, height }: Bounds, dpi: number): Rect {
  const pixels = (dp: number): number => Math.round((dp * dpi) / BASELINE_DPI / 4) * 4;
  return new Rect(pixels(left), pixels(top), pixels(left + width), pixels(top + height));
}

export function displayBoundsOf({ printing }: Configuration): Bounds {
  return { left: 0, top: 0, width: printing?.display.width ?? 0, height: printing?.display.height ?? 0 };
}

/** The window less the navigation bar, on the levels that leave that out. */
export function appBoundsOf({ bounds, printing, windowingMode }: Configuration): Bounds {
  const app = { left: 0, top: 0, width: printing?.app.width ?? 0, height: printing?.app.height ?? 0 };
  if (!bounds) return app;
  return isFloating(windowingMode) ? bounds : intersect(bounds, app);
}

/** In size-compat mode the bounds are scaled to fit, and the app is told the size that it draws at. */
function asDrawn(bounds: Bounds, { screenWidthDp, screenHeightDp, metricsDpi }: Configuration): Rect {
  const scale = Math.max(1, screenWidthDp / bounds.width, screenHeightDp / bounds.height);
  return inPixels(bounds, metricsDpi * scale);
}

export function displayMetricsOf(config: Configuration): DisplayMetrics {
  const bounds = asDrawn(appBoundsOf(config), config);
  const densityDpi = config.densityDpi || config.metricsDpi;
  const density = densityDpi / BASELINE_DPI;
  return { widthPixels: bounds.width(), heightPixels: bounds.height(), density, densityDpi };
}

export function windowMetricsOf(config: Configuration, bounds: Bounds | undefined): WindowMetrics {
  const rect = asDrawn(bounds ?? displayBoundsOf(config), config);
  return { getBounds: () => rect };
}

javaClass(Rect, 'android.graphics.Rect');
