import type { ConfigValues } from './configuration-text.ts';
import type { BugId } from './known-bugs.ts';

/** A line of the reader's file, without its header. */
export interface Excerpt {
  readonly line: number;
  readonly text: string;
}

export interface Component {
  /** The class's full name. */
  readonly activity: string | null;
  readonly pkg: string | null;
}

export interface Change {
  readonly kind: 'change';
  readonly mask: number | null;
  readonly values: ConfigValues | null;
}

export interface Relaunch extends Component {
  readonly kind: 'relaunch';
  /** What changed for this activity, where the event says. */
  readonly mask: number | null;
  /** It began inside the app, as `recreate()` does. */
  readonly local: true | null;
}

export interface Death {
  readonly kind: 'death';
  readonly process: string;
  readonly pid: number | null;
  /** Why the system killed it. */
  readonly reason: string | null;
  /** How important it was when it died, such as `prev LAST`. */
  readonly state: string | null;
}

/** What the frames show the app to have been doing. */
export type Occasion = 'relaunch' | 'handling' | 'state' | 'intent' | 'binder' | 'launch';

export interface Thrown extends Component {
  readonly kind: 'thrown';
  readonly bug: BugId | null;
  /** The message is missing, and the bug was told by its class or its frames alone. */
  readonly guessed: boolean;
  /** The fragment, class, view or key that the message blames. */
  readonly subject: string | null;
  /** The innermost exception's class. */
  readonly exception: string | null;
  /** Its first frame outside Android and the usual libraries. */
  readonly frame: string | null;
  readonly occasion: Occasion | null;
  readonly fatal: true | null;
  readonly pid: number | null;
  /** It reads like state that a new process has not set up. */
  readonly unset: boolean;
}

/** Something that a log states. */
export type Fact =
  | Change
  | Relaunch
  | Death
  | Thrown
  | { readonly kind: 'turn'; readonly degrees: number }
  | { readonly kind: 'frozen'; readonly duration: string }
  | { readonly kind: 'binder-failed' }
  | { readonly kind: 'destroy-logged' }
  | ({ readonly kind: 'start'; readonly process: string } & Component)
  | ({ readonly kind: 'finish'; readonly reason: string | null } & Component)
  | ({ readonly kind: 'dropped' } & Component);

/** One statement of a fact. Android often states a fact several times, in different lines. */
export interface Sighting {
  readonly fact: Fact;
  /** The kind of line. Two sightings of one kind are two facts. */
  readonly source: string;
  readonly line: number;
  readonly time: number | null;
  readonly excerpts: readonly Excerpt[];
}

export interface Finding<T extends Fact = Fact> {
  fact: T;
  readonly line: number;
  readonly time: number | null;
  sources: readonly string[];
  excerpts: readonly Excerpt[];
}

export function isA<K extends Fact['kind']>(
  kind: K,
): (finding: Finding) => finding is Finding<Extract<Fact, { kind: K }>> {
  return (finding): finding is Finding<Extract<Fact, { kind: K }>> => finding.fact.kind === kind;
}

/** `com.example/.Main` or `com.example/com.example.Main`. */
export function componentOf(pkg: string | undefined, name: string | undefined): Component {
  if (!name) return { activity: null, pkg: null };
  return { activity: name.startsWith('.') ? pkg + name : name, pkg: pkg ?? null };
}

type Place = Pick<Finding, 'line' | 'time'>;

/** Close in time or, in a log without times, in lines. */
export function isNear(a: Place, b: Place, seconds: number): boolean {
  if (a.time === null || b.time === null) return Math.abs(a.line - b.line) <= 300;
  return Math.abs(a.time - b.time) <= seconds;
}
