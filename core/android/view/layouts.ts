import { oneOf } from '../../common/suggest.ts';
import type { ViewSnapshot } from '../../trace/snapshot.ts';
import { javaClass } from '../os/java-class.ts';
import { messages } from './messages.ts';
import { type OptionTypes, optionsOf } from './options.ts';
import { ViewGroup, type ViewGroupOptions } from './view-group.ts';

/** A plain container, such as the place where a fragment's view goes. */
export class FrameLayout extends ViewGroup {}

const ORIENTATIONS = ['horizontal', 'vertical'] as const;
type Orientation = (typeof ORIENTATIONS)[number];

export interface LinearLayoutOptions extends ViewGroupOptions {
  /** Vertical unless it says otherwise. */
  orientation?: Orientation;
}

/** Lays its children out in a column or a row. */
export class LinearLayout extends ViewGroup {
  static readonly HORIZONTAL = 'horizontal';
  static readonly VERTICAL = 'vertical';
  /** @internal */
  static override readonly optionTypes: OptionTypes = { ...ViewGroup.optionTypes, orientation: 'string' };

  #orientation: Orientation;

  constructor(options: LinearLayoutOptions = {}) {
    super(options);
    this.#orientation = oneOf(
      messages.orientation,
      optionsOf(options).orientation ?? 'vertical',
      ORIENTATIONS,
    );
  }

  getOrientation(): Orientation {
    return this.#orientation;
  }

  setOrientation(orientation: Orientation): void {
    this.#orientation = oneOf(messages.orientation, orientation, ORIENTATIONS);
    this.requestLayout();
  }

  /** @internal */
  override snapshot(): ViewSnapshot {
    return { ...super.snapshot(), horizontal: this.#orientation === 'horizontal' };
  }
}

javaClass(FrameLayout, 'android.widget.FrameLayout');
javaClass(LinearLayout, 'android.widget.LinearLayout');
