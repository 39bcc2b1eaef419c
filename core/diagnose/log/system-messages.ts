import { parseConfiguration } from './configuration-text.ts';
import { componentOf, type Death, type Fact } from './findings.ts';

/** A fact, and the kind of line that stated it. */
export type Statement = readonly [fact: Fact, source: string];

const NAME = String.raw`[\w.$]{1,300}`;
const PROCESS = String.raw`[\w.:$@#-]{1,300}`;
const COMPONENT = `(${NAME})/(${NAME})`;
const REASON = String.raw`(?:: ?([^\[\]{}]{1,100}))?`;
const SYSTEM_TAG = /^(?:\w*Activity\w*\.{0,3}\w*Manager|\w*WindowManager|AMS$|ATMS?$|WMS$)/;

function death(process: string, pid: string | undefined, reason?: string, state?: string): Death {
  return {
    kind: 'death',
    process,
    pid: pid ? Number(pid) : null,
    reason: reason?.trim() || null,
    state: state ?? null,
  };
}

function change(mask: string | undefined, printed: string): Statement {
  const bits = mask === undefined ? null : Number.parseInt(mask, 16) | 0;
  return [{ kind: 'change', mask: bits, values: parseConfiguration(printed) }, 'config'];
}

function start(process: string, pkg?: string, name?: string): Statement {
  return [{ kind: 'start', process, ...componentOf(pkg, name) }, 'start'];
}

type Rule = readonly [pattern: string, read: (...groups: string[]) => Statement];

/** What ActivityManager, ActivityTaskManager and WindowManager print, in the wording of each level. */
const RULES: readonly Rule[] = [
  [String.raw`Config changes=(?:0x)?([\da-f]{1,8})\b(?! [\da-f]{1,7} \{)(.*)`, change],
  [String.raw`Config changed: ?(\{.*)`, (printed) => change(undefined, printed)],
  [
    String.raw`finishDrawing of relaunch: Window\{\w{1,16} u\d{1,4} (?:${COMPONENT}[ }])?`,
    (pkg, name) => [{ kind: 'relaunch', ...componentOf(pkg, name), mask: null, local: null }, 'drawn'],
  ],
  [
    String.raw`Process (${PROCESS}) \(pid (\d{1,7})\) ?(?:\([^)]{0,30}\) ?)?has died(?:: ([a-z][\w+-]{1,9} {1,2}[A-Z]{2,4})\b)?`,
    (process, pid, state) => [death(process, pid, undefined, state), 'died'],
  ],
  [
    String.raw`Killing (?:proc |ProcessRecord\{\w{1,16} )?(\d{1,7}):(${PROCESS})/\w{1,20}\}?(?: ?\([^)]{0,40}\)){0,2}${REASON}`,
    (pid, process, reason) => [death(process, pid, reason), 'killing'],
  ],
  [
    String.raw`No longer want (${PROCESS}) \(pid (\d{1,7})\)${REASON}`,
    (process, pid, reason) => [death(process, pid, reason), 'killing'],
  ],
  [
    String.raw`Start proc (?:\d{1,7}:)?(${PROCESS})(?:/\w{1,20})? for (?:[\w-]{0,20}activity \{?${COMPONENT})?`,
    start,
  ],
  [
    String.raw`Force removing (?:Activity|History)Record\{(?:\w{1,16} (?:u\d{1,4} )?${COMPONENT})?.{0,300}app died, no saved state`,
    (pkg, name) => [{ kind: 'dropped', ...componentOf(pkg, name) }, 'dropped'],
  ],
  ['Setting rotation to ([0-3]),', (to) => [{ kind: 'turn', degrees: Number(to) * 90 }, 'turn']],
  [
    String.raw`Sent Transition.{0,2000}?startRotation = ([0-3]), endRotation = (?!\1)([0-3])`,
    (_, to) => [{ kind: 'turn', degrees: Number(to) * 90 }, 'turn'],
  ],
  [String.raw`Screen frozen for \+(\w{1,20}s)\b`, (duration) => [{ kind: 'frozen', duration }, 'frozen']],
];

const PATTERNS = RULES.map(([pattern, read]) => [new RegExp(pattern), read] as const);

/** How each of those messages begins. */
export const MESSAGE_START =
  /Config change[sd]|finishDrawing of|Process \S{1,300} \(pid|Killing |No longer want|Start proc|Force removing|Setting rotation|Sent Transition|Screen frozen/;

/** Reads a line of the events buffer by what its fields look like, since levels and vendors order them differently. */
function readEvent(event: string, message: string): Statement | null {
  const [list] = message.split(']');
  const fields = list.split(',').map((field) => field.replace(/^\s*\[?(?:[A-Za-z ]{1,20}=)?/, '').trim());
  // The last field of a line that was cut short may be half a name.
  if (list === message) fields.pop();
  const at = fields.findIndex((field) => /^\{?[A-Za-z]/.test(field) && !/^[\da-f]+$/.test(field));
  const named = fields[at]?.replace(/[\s{}]/g, '');
  const [, pkg, name] = /^(?:([\w.]{1,300})\/)?([\w.$]{1,300})$/.exec(named ?? '') ?? [];
  const component = componentOf(pkg, name);
  const after = fields[at + 1];

  if (/^relaunch_(?:resume_)?activity$/.test(event)) {
    const mask = at >= 0 && /^[\da-f]{1,8}$/.test(after ?? '') ? Number.parseInt(after, 16) | 0 : null;
    return [{ kind: 'relaunch', ...component, mask, local: null }, 'order'];
  }
  if (at < 0) return null;
  const callback = /^(on_\w+)_called$/.exec(event)?.[1];
  if (callback) {
    const relaunch = { kind: 'relaunch', ...component, mask: null, local: null } as const;
    if (after?.replaceAll(' ', '') === 'handleRelaunchActivity') return [relaunch, callback];
    return callback === 'on_create' ? [relaunch, 'created'] : null;
  }
  if (event === 'finish_activity') return [{ kind: 'finish', ...component, reason: after ?? null }, event];
  if (!new RegExp(`^${PROCESS}$`).test(named)) return null;
  const pid = /^\d+$/.exec(fields[at - 1] ?? '')?.[0];
  if (event === 'kill') return [death(named, pid, fields[at + 2]?.slice(0, 100)), event];
  if (event === 'proc_died') return [death(named, pid), event];
  if (event !== 'proc_start') return null;
  const started = after?.endsWith('activity') ? new RegExp(COMPONENT).exec(fields[at + 2] ?? '') : null;
  return start(named, started?.[1], started?.[2]);
}

const EVENT_TAG = /^[aw]m_(relaunch_\w+|on_\w+_called|finish_activity|kill|proc_died|proc_start)$/;
/** Android Studio shortens a long tag in the middle. */
const SHORTENED_RELAUNCH = /^[aw]m_rel\w*\.\.\.\w*activity$/;

/** The daemon's line. The kernel's "Killing" gives only the last 15 characters of the name. */
const LOW_MEMORY_KILL = new RegExp(String.raw`^Kill '(${PROCESS})' \((\d{1,7})\)`);

/** The system had dropped this wording by the time that locales were printed as a list. */
const APP_CONFIG = /Config changed: ?\{[^}]{0,60}\[/;

/** What one message of the system says. A message with no tag is judged by its wording alone. */
export function readMessage(tag: string | null, message: string): Statement | null {
  if (tag === null && APP_CONFIG.test(message)) return null;
  if (tag === null || SYSTEM_TAG.test(tag)) {
    for (const [pattern, read] of MESSAGE_START.test(message) ? PATTERNS : []) {
      const match = pattern.exec(message);
      if (match) return read(...match.slice(1));
    }
  } else if (tag === 'lowmemorykiller') {
    const [, process, pid] = LOW_MEMORY_KILL.exec(message) ?? [];
    return process ? [death(process, pid, tag), tag] : null;
  } else if (tag === 'configuration_changed') {
    const mask = /^\s*\[?(?:[a-z ]{1,20}=)?(-?\d{1,10})\b/i.exec(message);
    return mask && [{ kind: 'change', mask: Number(mask[1]) | 0, values: null }, 'event'];
  } else if (tag.startsWith('m_', 1)) {
    const event = SHORTENED_RELAUNCH.test(tag) ? 'relaunch_activity' : EVENT_TAG.exec(tag)?.[1];
    return event ? readEvent(event, message) : null;
  }
  if (message.includes('FAILED BINDER TRANSACTION')) return [{ kind: 'binder-failed' }, 'binder'];
  return /\bonDestroy\b(?!\([\w ])/.test(message) ? [{ kind: 'destroy-logged' }, 'app'] : null;
}
