/** Quarter turns from the natural orientation, as `Surface.ROTATION_*`. */
export type Rotation = 0 | 1 | 2 | 3;

import type { Details } from './events.ts';

/** The whole device at one moment, as plain immutable data. */
export interface Snapshot {
  readonly sensor: SensorSnapshot;
  readonly display: DisplaySnapshot;
  readonly system: SystemSnapshot;
  readonly apps: readonly AppSnapshot[];
}

export type Vector = readonly [x: number, y: number, z: number];

/** Why a sensor judge is not proposing what the angle alone suggests. */
export type Withheld =
  | 'starting'
  | 'weak'
  | 'flat'
  | 'overhead'
  | 'tilted'
  | 'hysteresis'
  | 'swinging'
  | 'accelerating'
  | 'settling';

/** A judge's working values after its latest sample. Angles are in degrees; 90 is the right edge up. */
export interface JudgeReading {
  readonly time: number;
  readonly raw: Vector;
  readonly filtered: Vector;
  readonly tilt: number | null;
  readonly angle: number | null;
  readonly candidate: Rotation | null;
  readonly proposed: Rotation | null;
  readonly withheld: Withheld | null;
}

export interface SensorSnapshot {
  /** What the accelerometer would read now, whether or not anyone listens. */
  readonly gravity: Vector;
  /** How far the body is turned counter-clockwise, in degrees. It keeps its last value while the device is flat. */
  readonly bodyAngle: number;
  readonly listening: boolean;
  readonly reading: JudgeReading | null;
}

export interface ViewSnapshot {
  /** Unique among a device's views; input from the page is addressed by it. */
  readonly key: number;
  /** The framework widget that says how to draw it. */
  readonly kind:
    | 'group'
    | 'text'
    | 'edit'
    | 'button'
    | 'checkbox'
    | 'list'
    | 'rows'
    | 'scroll'
    | 'web'
    | 'plain';
  readonly className: string;
  readonly id: string | null;
  readonly text?: string;
  readonly hint?: string;
  readonly checked?: boolean;
  readonly focused?: boolean;
  readonly error?: string;
  readonly selection?: readonly [start: number, end: number];
  readonly horizontal?: boolean;
  /** On a window's root: whether its own configuration says night, which an app can choose for itself. */
  readonly night?: boolean;
  readonly items?: readonly string[];
  /** First visible row of a list, a WebView's place in its history, or dp scrolled in a scroll view. */
  readonly scroll?: number;
  /** For `rows`, a lazy list whose `children` are only the rows in sight: how many it has in all. */
  readonly rowCount?: number;
  readonly children?: readonly ViewSnapshot[];
}

/** A rectangle on the display as it is turned now, in dp. */
export interface Bounds {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** `pinned` is picture-in-picture. */
export type WindowingMode = 'fullscreen' | 'split' | 'freeform' | 'pinned';

/** Why an activity's configuration is not its task's. `systemBars`: its target SDK leaves them out of the size. */
export type OverrideCause = 'letterbox' | 'sizeCompat' | 'fixedRotation' | 'appLocale' | 'systemBars';

export type RotationAnimation = 'rotate' | 'crossfade' | 'jumpcut' | 'seamless';

export type WindowType = 'home' | 'activity' | 'dialog' | 'keyguard' | 'statusBar' | 'navigationBar';
export type DrawState = 'NO_SURFACE' | 'DRAW_PENDING' | 'COMMIT_DRAW_PENDING' | 'HAS_DRAWN';

export interface WindowSnapshot {
  readonly id: number;
  readonly title: string;
  readonly type: WindowType;
  readonly process: string;
  readonly translucent: boolean;
  /** Its activity's task. The system bars have none. */
  readonly task: number | null;
  readonly mode: WindowingMode;
  /** `null` if it fills the display. */
  readonly bounds: Bounds | null;
  /** What its task takes up, if the window is smaller than that. The rest is letterbox bars. */
  readonly letterbox: Bounds | null;
  /** Under 1 if size-compat mode shows it smaller than its configuration says. */
  readonly scale: number;
  /** Set if it is drawn for a rotation that the display has yet to take. */
  readonly fixedRotation: Rotation | null;
  readonly visible: boolean;
  readonly drawState: DrawState;
  readonly orientationChanging: boolean;
  /** What the window last drew. The system bars have none. */
  readonly content: ViewSnapshot | null;
}

/** The bar between the halves of a split screen. Shares of the display are the first half's. */
export interface Divider {
  readonly bounds: Bounds;
  readonly sideBySide: boolean;
  readonly fraction: number;
  /** It moves between this share and `1 - least`. */
  readonly least: number;
}

/** What fills the screen. Windows are listed bottom first. */
export interface Picture {
  readonly rotation: Rotation;
  readonly night: boolean;
  readonly fontScale: number;
  readonly rightToLeft: boolean;
  /** The display less its system bars. */
  readonly stableFrame: Bounds;
  readonly windows: readonly WindowSnapshot[];
  /** The id of the window that gets keys. */
  readonly focusedWindow: number | null;
  readonly divider: Divider | null;
}

/** A screenshot over the display: held while windows redraw, then animated away. */
export interface Cover {
  readonly style: 'freeze' | 'transition';
  readonly screenshot: Picture;
  readonly rotationAnimation: RotationAnimation;
  /** `null` while the screenshot is held. */
  readonly animation: { readonly start: number; readonly duration: number } | null;
}

export interface DisplaySnapshot {
  /** The panel in its natural orientation, in dp. */
  readonly width: number;
  readonly height: number;
  /** The least that a side of a resized window can be. */
  readonly minTaskSize: number;
  readonly screenOn: boolean;
  readonly folded: boolean;
  readonly autoRotate: boolean;
  readonly requestedOrientation: string;
  readonly ignoresOrientationRequest: boolean;
  readonly waitingForConfig: boolean;
  readonly picture: Picture;
  readonly cover: Cover | null;
}

/** One entry of a Bundle, or of anything else shown as a tree. */
export interface ValueNode {
  readonly key: string;
  readonly value?: string;
  readonly children?: readonly ValueNode[];
}

export interface RecordSnapshot {
  readonly token: number;
  readonly name: string;
  readonly process: string;
  readonly task: number;
  readonly state: string;
  readonly visible: boolean;
  readonly finishing: boolean;
  /** The sequence number of the configuration last reported to it. */
  readonly configSeq: number;
  /** The fields in which its configuration differs from its task's, named as in the system's. */
  readonly override: Details;
  readonly overrideCause: OverrideCause | null;
  readonly topResumed: boolean;
  /** The system's copy of its saved state, which outlives the process. */
  readonly savedState: readonly ValueNode[] | null;
}

/** A size at which a window's top activity meets a change that counts, such as a resource threshold. */
export interface ResizeMark {
  readonly axis: 'width' | 'height';
  /** The window's size in dp: the change lies between `size - 1` and `size`. */
  readonly size: number;
  /** In a split screen, the divider's fraction at that size. */
  readonly divider: number | null;
  /** As in a manifest: `orientation|screenSize`. */
  readonly changed: string;
  readonly relaunchesGrowing: boolean;
  readonly relaunchesShrinking: boolean;
}

export interface TaskSnapshot {
  readonly id: number;
  readonly home: boolean;
  readonly mode: WindowingMode;
  /** `null` if it fills the display. */
  readonly bounds: Bounds | null;
  /** The fields in which its configuration differs from the system's. */
  readonly override: Details;
  /** Empty unless it can be seen and resized. */
  readonly marks: readonly ResizeMark[];
  /** Its records, top first. */
  readonly tokens: readonly number[];
}

export interface ProcessSnapshot {
  readonly name: string;
  readonly pid: number;
  readonly priority: string;
  /** The out-of-memory adjustment, where the level's numbers are known. */
  readonly adj: number | null;
}

export interface CrashSnapshot {
  readonly process: string;
  readonly name: string;
  readonly message: string;
  /** The JavaScript stack of the root cause, from which a runner can find the line. */
  readonly stack: string;
}

export interface SystemSnapshot {
  /** Configuration's fields by name, as a reader would write them. */
  readonly configuration: Details;
  /** Top first. */
  readonly tasks: readonly TaskSnapshot[];
  /** Every task's records, top first. */
  readonly records: readonly RecordSnapshot[];
  readonly processes: readonly ProcessSnapshot[];
  readonly dontKeepActivities: boolean;
  readonly screenLock: 'none' | 'unlocked' | 'locked';
  /** The latest crash, until the user next opens an app. */
  readonly crash: CrashSnapshot | null;
}

export interface FragmentSnapshot {
  readonly label: string;
  /** The fragment that it is in, or `null` if it is the activity's. */
  readonly parent: string | null;
  readonly state: string;
  readonly place: 'added' | 'hidden' | 'detached' | 'backStack' | 'removed';
  readonly hasView: boolean;
}

export interface InstanceSnapshot {
  readonly token: number;
  /** `Counter#2`, or `null` between the two halves of a relaunch. */
  readonly label: string | null;
  readonly state: string;
  /** The Bundle that the app process holds for it. */
  readonly savedState: readonly ValueNode[] | null;
  /** ViewModels, retained fragments and the custom non-configuration object. */
  readonly retained: readonly string[];
  readonly fragments: readonly FragmentSnapshot[];
}

export interface Leak {
  /** A destroyed activity. */
  readonly instance: string;
  readonly heldBy: string;
}

/** A composable, an effect or a remembered value. */
export interface CompositionRow {
  readonly depth: number;
  readonly call: string;
  readonly remembered?: {
    /** Its variable, if known. */
    readonly name: string | null;
    readonly value: string;
    /** Whether it comes back after each, provided that the same call is made again. */
    readonly relaunch: boolean;
    readonly processDeath: boolean;
  };
}

export interface CompositionSnapshot {
  /** The activity or fragment that shows it. */
  readonly owner: string;
  readonly rows: readonly CompositionRow[];
  readonly truncated: boolean;
}

export interface AppSnapshot {
  readonly process: string;
  readonly activities: readonly InstanceSnapshot[];
  readonly services: readonly string[];
  readonly leaks: readonly Leak[];
  readonly compositions: readonly CompositionSnapshot[];
}
