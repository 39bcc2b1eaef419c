import { type Context, IllegalArgumentException, javaClass } from '../platform.ts';
import { LinearLayoutManager } from './linear-layout-manager.ts';

/** Several items to a row. With another span count, it comes back at the start of the saved item's row. */
export class GridLayoutManager extends LinearLayoutManager {
  constructor(context: Context | null, spanCount: number, orientation?: number, reverseLayout?: boolean) {
    super(context, orientation, reverseLayout);
    this.setSpanCount(spanCount);
  }

  getSpanCount(): number {
    return this.itemsInRow;
  }

  setSpanCount(spanCount: number): void {
    if (!(spanCount >= 1))
      throw new IllegalArgumentException(`Span count should be at least 1. Provided ${spanCount}`);
    this.itemsInRow = Math.trunc(spanCount);
    this.requestLayout();
  }
}

javaClass(GridLayoutManager, 'androidx.recyclerview.widget.GridLayoutManager');
