export interface Signature {
  /** The case in the clinic. */
  readonly clinic: string;
  /** Wording that proves it. */
  readonly message: RegExp;
  /** What gives it away when a crash reporter has removed the messages. */
  readonly frames?: RegExp;
  /** Rules it out: the same exception, for another reason. */
  readonly unless?: RegExp;
  /** Captures what the message blames. */
  readonly subject?: RegExp;
}

/** Traces are matched with their white space removed, so that it does not matter where a line was wrapped. */
export const phrases = (...patterns: string[]): RegExp => new RegExp(patterns.join('|').replaceAll(' ', ''));

/** An exception without a message, thrown by one of these methods. */
const thrownBy = (exception: string, method: string): string =>
  String.raw`${exception}:? (?:at )?[\w.]{0,60}\.(?:${method})\(`;

const CLASS = String.raw`[\w.$]{1,200}`;
const FRAGMENT = phrases(`Unable to instantiate fragment (${CLASS}):`);
const ILLEGAL_STATE = 'IllegalStateException';

/** The first that matches is the diagnosis. */
export const KNOWN_BUGS = {
  'fragment-constructor-threw': {
    clinic: 'fragment-constructor-threw',
    message: phrases('calling Fragment constructor caused an exception'),
    frames: phrases(
      String.raw`Fragment(?:Factory)?\.instantiate\(.{0,8000}?Caused by:? java\.lang\.reflect\.InvocationTargetException`,
    ),
    subject: FRAGMENT,
  },
  'fragment-constructor': {
    clinic: 'fragment-constructor',
    message: phrases('could not find Fragment constructor', 'make sure class name exists, is public'),
    frames: phrases(
      String.raw`Fragment\$InstantiationException`,
      String.raw`NoSuchMethodException.{0,600}?Fragment(?:Factory)?\.instantiate\(`,
      'Unable to instantiate fragment',
    ),
    unless: phrases('ClassNotFoundException', 'valid subclass of Fragment', 'that is not a Fragment'),
    subject: FRAGMENT,
  },
  'translucent-orientation': {
    clinic: 'translucent-orientation',
    message: phrases('Only fullscreen (?:opaque )?activities can request orientation'),
    frames: phrases(String.raw`${ILLEGAL_STATE}:? (?:at )?android\.app\.Activity\.onCreate\(`),
  },
  'not-saveable': {
    clinic: 'not-saveable',
    message: phrases(
      'cannot be saved using the current SaveableStateRegistry',
      'custom SnapshotMutationPolicy for your MutableState',
    ),
    frames: phrases(String.raw`RememberSaveableKt\.requireCanBeSaved\(`),
    subject: phrases(
      String.raw`(?:MutableState containing |MutableState\(value=|IllegalArgumentException: (?!MutableState))(${CLASS})[(@]`,
    ),
  },
  'register-too-late': {
    clinic: 'register-too-late',
    message: phrases(
      'is attempting to register while current state is',
      'must call register before they are STARTED',
      'is attempting to registerForActivityResult after being created',
    ),
    frames: phrases(
      thrownBy(ILLEGAL_STATE, String.raw`ActivityResultRegistry\.register|Fragment\.prepareCallInternal`),
    ),
    subject: phrases(`LifecycleOwner (${CLASS})[@{]`, String.raw`: Fragment (${CLASS})\{`),
  },
  'commit-after-save': {
    clinic: 'state-loss',
    message: phrases('Can ?not perform this action after onSaveInstanceState'),
    frames: phrases(thrownBy(ILLEGAL_STATE, 'checkStateLoss')),
  },
  'fragment-not-attached': {
    clinic: 'fragment-not-attached',
    message: phrases(
      'Fragment.{1,300}?(?:not attached to (?:a context|an activity|Activity|a host)|has not been attached yet)',
      'not associated with a fragment manager',
      'access ViewModels from detached fragment',
    ),
    frames: phrases(
      thrownBy(
        ILLEGAL_STATE,
        String.raw`Fragment\.(?:require(?:Context|Activity|Host)|getResources|getParentFragmentManager)`,
      ),
    ),
    unless: phrases('FragmentManager has not been attached'),
    subject: phrases(String.raw`[:,] Fragment (${CLASS})\{`),
  },
  'view-not-attached': {
    clinic: 'not-attached',
    message: phrases('not attached to window manager'),
    frames: phrases(thrownBy('IllegalArgumentException', 'findViewLocked')),
  },
  'window-leaked': {
    clinic: 'window-leaked',
    message: phrases('has leaked window', String.raw`android\.view\.WindowLeaked`),
  },
  'bad-token': {
    clinic: 'bad-token',
    message: phrases(
      'is not valid; is your activity running',
      'Unable to add window -- (?:app for )?token.{1,200}?is (?:not for an application|exiting|not valid)',
    ),
    frames: phrases('BadTokenException'),
    unless: phrases(
      'permission denied for',
      'has already been added',
      'another window of',
      String.raw`Toast\$TN\.handleShow`,
    ),
    subject: phrases('token (null) is not'),
  },
  'wrong-state-class': {
    clinic: 'same-text',
    message: phrases(
      'Wrong state class',
      `SavedState cannot be cast to ${CLASS}State`,
      `State cannot be cast to ${CLASS}SavedState`,
      String.raw`(?:AbsSavedState\$1|View\$BaseSavedState) cannot be cast to`,
      String.raw`android\.os\.Bundle cannot be cast to ${CLASS}\$SavedState`,
    ),
    frames: phrases(
      thrownBy('IllegalArgumentException', String.raw`View\.onRestoreInstanceState`),
      String.raw`ClassCastException.{0,400}?\.onRestoreInstanceState\([^)]{0,80}\) (?:at )?android\.view\.View\.dispatchRestoreInstanceState`,
    ),
    subject: phrases(String.raw`view's id is (id/\w{1,100})\.`),
  },
  'bundle-too-large': {
    clinic: 'too-large',
    message: phrases(
      String.raw`TransactionTooLargeException.{0,4000}?(?:StopInfo\.run|\.activityStopped)`,
      String.raw`StopInfo\.run.{0,4000}?TransactionTooLargeException`,
      'App sent too much data in instance state',
      '(?<!Persistable)Bundle stats:',
    ),
  },
  'not-serializable': {
    clinic: 'not-serializable',
    message: phrases(
      'Parcelable encountered IOException writing serializable object',
      'Parcel: (?:unable to marshal|unknown type for) value',
      String.raw`NotSerializableException.{0,20000}?Parcel\.writeSerializable`,
    ),
    frames: phrases(thrownBy('Exception', String.raw`Parcel\.writeSerializable`)),
    unless: phrases(String.raw`Intent\.writeToParcel`, String.raw`Instrumentation\.execStartActivity`),
    subject: phrases(
      String.raw`NotSerializableException: (${CLASS}?)(?:at java\.|$)`,
      String.raw`\(name = (${CLASS})\)(?!.*NotSerializableException:)`,
      `(?:unable to marshal|unknown type for) value (${CLASS})[(@]`,
    ),
  },
  'bad-parcelable': {
    clinic: 'bad-parcelable',
    message: phrases(
      '(?:Exception|not found) when unmarshalling',
      'Parcelable protocol requires',
      'Unmarshalling unknown type code',
      'Exception reading a Serializable object',
    ),
    frames: phrases(thrownBy('BadParcelableException', String.raw`Parcel\.read\w{1,40}`)),
    unless: phrases(
      // The system logs this whenever it looks into an app's extras, and carries on.
      String.raw`com\.android\.server\.`,
      'Error receiving broadcast',
      'Unable to start (?:receiver|service)',
    ),
    subject: phrases(
      String.raw`when unmarshalling: (?!at android\.)(${CLASS}?)(?:at android\.|java\.lang\.|android\.os\.|$)`,
      String.raw`\(name = (${CLASS})\)`,
    ),
  },
} as const satisfies Record<string, Signature>;

export type BugId = keyof typeof KNOWN_BUGS;

/** Words of those messages by which a line is noticed when it names no exception, or an obfuscated one. */
export const BUG_WORDS =
  'instantiate fragment|Only fullscreen|SaveableStateR|attempting to register|perform this action|not attached to|leaked window|to add window|Wrong state class|too much data|Bundle stats|nmarshalling';

export const clinicUrl = (id: BugId): string => `clinic/#${KNOWN_BUGS[id].clinic}`;

export interface BugMatch {
  readonly id: BugId;
  /** Where in the text it was recognised. */
  readonly index: number;
  readonly guessed: boolean;
  readonly subject: string | null;
}

const SIGNATURES = Object.entries(KNOWN_BUGS) as [BugId, Signature][];

/** `text` is a whole trace without its white space. */
export function matchBug(text: string): BugMatch | null {
  for (const [id, { message, frames, unless, subject }] of SIGNATURES) {
    const proof = message.exec(text);
    const match = proof ?? frames?.exec(text);
    if (!match || unless?.test(text)) continue;
    const blamed = subject?.exec(text)?.slice(1).find(Boolean);
    return { id, index: match.index, guessed: !proof, subject: blamed ?? null };
  }
  return null;
}
