import { LEVELS } from '../../../core/android/platform/levels.ts';
import { MODELS } from '../../../core/android/platform/models.ts';
import { FROM_KOTLIN, type RunReport } from '../../../core/scenario/protocol.ts';
import { TRACE_LIMIT } from '../../../core/trace/events.ts';
import {
  isCount,
  isNumber,
  isOneOf,
  isRecord,
  isString,
  listOf,
  nullable,
  optional,
  remembered,
  shape,
} from '../../common/shape-checks.ts';

const isSnapshot = remembered(
  shape({
    sensor: remembered(shape({ bodyAngle: isNumber })),
    display: remembered(
      shape({
        width: isNumber,
        height: isNumber,
        picture: shape({ rotation: isOneOf([0, 1, 2, 3]), windows: Array.isArray }),
      }),
    ),
    system: remembered(
      shape({
        configuration: isRecord,
        records: Array.isArray,
        processes: Array.isArray,
        crash: nullable(shape({ process: isString, name: isString, message: isString, stack: isString })),
      }),
    ),
    apps: Array.isArray,
  }),
);

/** Written out, because it runs for up to 100,000 events. A parent comes first, so no walk up can loop. */
function isEvent(event: unknown, id: number): boolean {
  return (
    isRecord(event) &&
    event.id === id &&
    isNumber(event.time) &&
    isString(event.process) &&
    isString(event.thread) &&
    isString(event.kind) &&
    isString(event.topic) &&
    isString(event.className) &&
    isString(event.method) &&
    (event.subject === null || isString(event.subject)) &&
    (event.parent === null || (isCount(event.parent) && event.parent < id)) &&
    isRecord(event.details) &&
    hasPlainValues(event.details) &&
    isSnapshot(event.state)
  );
}

function hasPlainValues(details: Record<string, unknown>): boolean {
  for (const name in details) if (typeof details[name] === 'object' && details[name] !== null) return false;
  return true;
}

function isTrace(events: unknown): boolean {
  if (!Array.isArray(events) || events.length > TRACE_LIMIT) return false;
  const first: unknown = events.length > 0 ? events[0]?.id : 0;
  return isCount(first) && events.findIndex((event, index) => !isEvent(event, first + index)) < 0;
}

const isText = shape({ en: isString, 'zh-cn': isString });

const isReport = shape({
  devices: listOf(
    shape({
      api: isOneOf(LEVELS),
      model: isOneOf(MODELS),
      targetSdk: nullable(isNumber),
      events: isTrace,
      dropped: isCount,
      time: isNumber,
      state: isSnapshot,
    }),
  ),
  output: listOf(isString),
  passed: isCount,
  failure: nullable(
    shape({
      kind: isOneOf(['syntax', 'exception', 'expectation', 'limit']),
      text: isText,
      file: nullable(isString),
      line: nullable(isCount),
      help: isOneOf([undefined, FROM_KOTLIN]),
    }),
  ),
  warnings: optional(listOf(shape({ text: isText, file: isString, line: nullable(isCount) }))),
});

/** Whether a reply has the shape that the page relies on. Its strings are only ever shown as text. */
export function isRunReport(reply: unknown): reply is RunReport {
  return isReport(reply);
}
