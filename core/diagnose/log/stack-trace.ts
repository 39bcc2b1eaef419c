import { excerptOf } from './excerpt.ts';
import { type Component, componentOf, type Occasion, type Sighting, type Thrown } from './findings.ts';
import { matchBug, phrases } from './known-bugs.ts';
import { detached, type LogRecord } from './layouts.ts';
import { EXCEPTION_CLASS, FRAME } from './trace-collector.ts';

const NAME = String.raw`[\w.$]{1,300}`;
const FAILED_ACTIVITY = phrases(
  String.raw`Unable to (?:start|instantiate|resume|pause|stop|destroy|retain|save state of) activity (?:ComponentInfo)?\{(${NAME})/(${NAME})\}`,
);
const LEAKING_ACTIVITY = phrases(`Activity (${NAME}?) has leaked`);
const RELAUNCH_FRAME =
  /(?:ActivityThread\.handleRelaunchActivity\w{0,7}|ActivityRelaunchItem\.execute)(?:[(+]|\w{1,40}\.java:|$)/;
const LIBRARY = /^(?:android|androidx|com\.android|com\.google\.android|dalvik|java|kotlinx?|libcore|sun)\./;
const UNSET = phrases(
  'UninitializedPropertyAccessException',
  'NullPointerException',
  'not (?:been )?initiali[sz]ed',
);

const OCCASIONS: readonly (readonly [Occasion, RegExp])[] = [
  ['relaunch', RELAUNCH_FRAME],
  ['handling', /\.(?:on|perform|performActivity|dispatch)ConfigurationChanged\(/],
  [
    'state',
    /(?:Save|Restore)InstanceState\(|SavedStateHandle|(?:restore|save)HierarchyState\(|\.restore(?:Save|All)State/,
  ],
  ['intent', /(?:TransactionTooLarge|Serializable).{0,8000}?(?:\.startActivity|Intent\.writeToParcel)/],
  ['binder', /TransactionTooLargeException/],
  ['launch', /\.(?:handle|perform)LaunchActivity\(|UnabletostartactivityComponentInfo/],
];

const copy = (text: string | null | undefined): string | null => (text ? detached(text) : null);

function activityIn(text: string): Component {
  const failed = FAILED_ACTIVITY.exec(text);
  const { activity, pkg } = failed
    ? componentOf(failed[1], failed[2])
    : componentOf(undefined, text.includes('hasleaked') ? LEAKING_ACTIVITY.exec(text)?.[1] : undefined);
  return { activity: copy(activity), pkg: copy(pkg) };
}

/** Of "Bundle stats", the innermost key that holds more than half of what the largest does. */
function heaviestKey(records: readonly LogRecord[]): readonly [string, LogRecord] | undefined {
  const keys = records.flatMap((record) =>
    [...record.message.matchAll(/(?<!\S)(\S{1,200}) \[size=(\d{1,10})\]/g)].map(([, key, size]) => ({
      key,
      size: Number(size),
      record,
    })),
  );
  const most = keys.reduce((largest, { size }) => Math.max(largest, size), 0);
  const heavy = keys.filter(({ size }) => size > most / 2);
  const last = heavy.at(-1);
  return (
    last && [
      heavy
        .slice(-3)
        .map(({ key }) => key)
        .join(' > '),
      last.record,
    ]
  );
}

/** The reader's own frame nearest to the throw. Causes come last, so the last that has one counts. */
function ownFrame(records: readonly LogRecord[]): readonly [string, LogRecord] | undefined {
  let found: readonly [string, LogRecord] | undefined;
  let wanted = true;
  for (const record of records) {
    if (record.message.includes('Caused by')) wanted = true;
    const frame =
      wanted && /^\s*(?:at )?[a-z]\S+ ?\([^)]*\)\s*$/.test(record.message) && FRAME.exec(record.message);
    if (!frame || LIBRARY.test(frame[1])) continue;
    found = [`${frame[1].split('.').slice(-2).join('.')}(${frame[2]})`, record];
    wanted = false;
  }
  return found;
}

export interface StackTrace {
  /** All of it, without white space. */
  readonly text: string;
  readonly sightings: readonly Sighting[];
}

/** What a trace proves: the bug or the crash, and the relaunch during which it was thrown. */
export function readStackTrace(records: readonly LogRecord[]): StackTrace {
  const parts = records.map(({ message }) => message.replace(/\s+/g, ''));
  const text = parts.join('');
  const recordAt = (index: number): LogRecord => {
    let at = 0;
    for (let end = parts[0].length; end <= index; end += parts[at].length) at++;
    return records[at];
  };
  const [{ tag, time, headed, pid }] = records;
  const bug = matchBug(text);
  const relaunch = RELAUNCH_FRAME.exec(text);
  const fatal =
    /FATALEXCEPTION|^FatalException|Uncaughthandler|STACK_TRACE=/.test(text) || tag === 'am_crash';
  // Of what an app catches and prints, only known bugs matter. A trace that was pasted alone is the question.
  const framed = (!headed || tag === 'AndroidRuntime') && records.some(({ message }) => FRAME.test(message));
  if (!bug && !relaunch && !fatal && !framed) return { text, sightings: [] };

  const causes = records.filter(({ message }) => message.includes('Caused by'));
  const thrownAt = [...causes.reverse(), ...records].find(({ message }) => EXCEPTION_CLASS.test(message));
  const innermost = thrownAt?.message.slice(Math.max(0, thrownAt.message.lastIndexOf('Caused by')));
  const place = bug ? recordAt(bug.index) : (thrownAt ?? records[0]);
  const [frame, frameAt] = ownFrame(records) ?? [];
  const [key, keyAt] = (bug?.id === 'bundle-too-large' && heaviestKey(records)) || [];
  const component = activityIn(text);
  const thrown: Thrown = {
    kind: 'thrown',
    ...component,
    bug: bug?.id ?? null,
    guessed: bug?.guessed ?? false,
    subject: copy(key ?? bug?.subject),
    exception: copy(EXCEPTION_CLASS.exec(innermost ?? '')?.[0]),
    frame: copy(frame),
    occasion: OCCASIONS.find(([, pattern]) => pattern.test(text))?.[0] ?? null,
    fatal: fatal || null,
    pid: Number(/PID:(\d{1,7})/.exec(text)?.[1] ?? (tag === 'am_crash' ? 0 : pid)) || null,
    unset: UNSET.test(text),
  };
  const sighting = (fact: Sighting['fact'], source: string, ...at: (LogRecord | undefined)[]): Sighting => {
    const quoted = [...new Set(at)].filter((record) => record !== undefined);
    return { fact, source, line: quoted[0].line, time, excerpts: quoted.map(excerptOf) };
  };
  // The sizes are logged just before the exception, and may have no tag to tell them apart.
  const source = key ? 'sizes' : headed || framed || fatal ? `trace ${tag}` : 'quoted';
  const told = bug !== null || fatal || (framed && thrownAt !== undefined);
  const sightings = told ? [sighting(thrown, source, place, keyAt, frameAt)] : [];
  if (relaunch) {
    const local = text.includes('handleRelaunchActivityLocally') || null;
    const fact = { kind: 'relaunch', ...component, mask: null, local } as const;
    sightings.push(
      sighting(
        fact,
        text.includes('hasleaked') ? 'leak' : told ? source : 'printed',
        recordAt(relaunch.index),
      ),
    );
  }
  return { text, sightings };
}
