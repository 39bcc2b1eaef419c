import type { Language } from '@core/common/text.ts';
import type { DeviceAction } from '@core/scenario/protocol.ts';
import type { ViewSnapshot } from '@core/trace/snapshot.ts';

/** A promise, if one is returned, settles once the viewer has what the action did. */
export type ActionHandler = (action: DeviceAction) => unknown;

/** How a picture is being drawn. */
export interface Surface {
  readonly lang: Language;
  /** A still is only pixels, like a screenshot: it has no text or controls for a reader to reach. */
  readonly still: boolean;
  /** `null` when the picture takes no input, as in the past. */
  readonly act: ActionHandler | null;
}

export interface ViewProps {
  readonly view: ViewSnapshot;
  readonly surface: Surface;
}
