import type { Level } from '../android/platform/levels.ts';
import type { ModelName } from '../android/platform/models.ts';
import type { MotionSample } from '../android/sensor/replay.ts';
import type { Text } from '../common/text.ts';
import type { TraceEvent } from '../trace/events.ts';
import type { Snapshot } from '../trace/snapshot.ts';

/** What a cell's pickers or the command's flags supply where a scenario is silent. */
export interface Defaults {
  readonly api?: Level;
  readonly targetSdk?: number;
  readonly model?: ModelName;
}

export type { MotionSample };

/** What a reader can do to a live device. `key` is a `ViewSnapshot.key`. */
export type DeviceAction =
  | { readonly type: 'rotate'; readonly degrees: 0 | 90 | 180 | 270 }
  | {
      readonly type:
        | 'back'
        | 'home'
        | 'launch'
        | 'screenOff'
        | 'screenOn'
        | 'unlock'
        | 'killProcess'
        | 'openFromRecents'
        | 'removeFromRecents'
        | 'forceStop'
        | 'fold'
        | 'unfold'
        | 'maximize'
        | 'enterPictureInPicture'
        | 'expandPictureInPicture'
        | 'closePictureInPicture';
    }
  | {
      readonly type:
        | 'setAutoRotate'
        | 'setNightMode'
        | 'setDontKeepActivities'
        | 'setScreenLock'
        | 'setIgnoreOrientationRequest';
      readonly on: boolean;
    }
  /** Sends the scenario's last intent from outside again, or else a link to the launcher activity. */
  | { readonly type: 'openLink' }
  /** The launcher takes the other half. */
  | { readonly type: 'splitScreen' }
  | { readonly type: 'moveDivider'; readonly fraction: number }
  | { readonly type: 'freeform'; readonly widthDp: number; readonly heightDp: number }
  /** `task` is a `TaskSnapshot.id`. */
  | { readonly type: 'focus' | 'exitSplitScreen'; readonly task: number }
  | { readonly type: 'setLocale'; readonly tag: string }
  | { readonly type: 'setFontScale'; readonly scale: number }
  | { readonly type: 'advance'; readonly ms: number }
  | { readonly type: 'tap'; readonly key: number }
  | { readonly type: 'replaceText'; readonly key: number; readonly text: string }
  | { readonly type: 'scroll'; readonly key: number; readonly position: number }
  /** Virtual time moves on by the last sample's `ms`, and no further, so a live sensor keeps its pace. */
  | { readonly type: 'move'; readonly samples: readonly MotionSample[] };

/** One device's trace, or the part of it that is new since an earlier report. */
export interface DeviceReport {
  readonly api: Level;
  readonly model: ModelName;
  /** Of the app installed last, or `null` with none. */
  readonly targetSdk: number | null;
  readonly events: readonly TraceEvent[];
  /** How many of the oldest events the trace limit has dropped. */
  readonly dropped: number;
  readonly time: number;
  /** The state after the last event. */
  readonly state: Snapshot;
}

/** The book's table of equivalents for Kotlin and Java. */
export const FROM_KOTLIN = 'reference/scenario-api/#from-kotlin';

export interface Failure {
  readonly kind: 'syntax' | 'exception' | 'expectation' | 'limit';
  readonly text: Text;
  /** The module and 1-based line at fault, where there is one. */
  readonly file: string | null;
  readonly line: number | null;
  /** A place in the book that tells more, from the root of a language. */
  readonly help?: string;
}

/** A likely mistake that did not stop the run, such as a habit from Kotlin or Java. */
export interface Warning {
  readonly text: Text;
  readonly file: string;
  readonly line: number | null;
}

/** Plain data, so that it can cross from the sandbox or be printed as JSON. */
export interface RunReport {
  /** In order of creation. A failed run still reports what happened before the failure. */
  readonly devices: readonly DeviceReport[];
  /** `console.log` lines. */
  readonly output: readonly string[];
  /** How many `expect` calls held. */
  readonly passed: number;
  readonly failure: Failure | null;
  /** Left out when there are none. */
  readonly warnings?: readonly Warning[];
}
