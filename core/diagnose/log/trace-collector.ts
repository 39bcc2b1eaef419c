import { BUG_WORDS } from './known-bugs.ts';
import type { LogRecord } from './layouts.ts';

export const EXCEPTION_CLASS =
  /(?<![\w.$])(?:\w{1,60}\.){0,12}[A-Z][\w$]{0,100}(?:Exception|Error|Leaked)(?![\w$(]|\.\w)/;
/** A frame as Logcat, Crashlytics and Play Console print it. */
export const FRAME = /(?<![\w.$-])((?:[\w$-]{1,100}\.){1,16}[\w$<>-]{1,200}) ?\(([\w .$:-]{0,200})\)/;

const FRAME_LINE = new RegExp(
  String.raw`^\s*(?:(?:\w+\.cc:\d+\] +)?at(?: |$)|#\d+ pc |$|${FRAME.source}|(?:\S{1,300} )?\w{1,100}\.(?:java|kt):\d|\.\.\. ?\d+ more)`,
);
const CAUSE_LINE = /^\s*(?:Caused by|Suppressed:)/;
const BUNDLE_LINE = /\[size=\d+\]|PersistableBundle stats|^\s*\[null\]/;
const FATAL_LINE = /FATAL EXCEPTION|Uncaught handler: thread/;
/** The next exception belongs to the same trace. Sentry lists a chain without "Caused by". */
const UNFINISHED = /(?::|Caused by|were not displayed\))$/;
const NEW_EXCEPTION =
  /^\s*(?:(?:Fatal |Non-fatal )?Exception:? |STACK_TRACE=)?(?:java|android|androidx|kotlin)\./;
const OPENING = new RegExp(
  `${FATAL_LINE.source}|${EXCEPTION_CLASS.source}|${BUG_WORDS}|ActivityThread\\.handleRelaunch`,
);

/** Other processes' lines can come between those of a trace. */
const PATIENCE = 12;
const MOST_CHARACTERS = 64 * 1024;

interface OpenTrace {
  readonly records: LogRecord[];
  size: number;
  /** The number of the last record that it took. */
  seen: number;
  hasException: boolean;
  hasFrames: boolean;
}

function continues(trace: OpenTrace, { message, headed }: LogRecord): boolean {
  if (FRAME_LINE.test(message) || CAUSE_LINE.test(message) || BUNDLE_LINE.test(message)) return true;
  const last = trace.records[trace.records.length - 1].message.trimEnd();
  if (headed && trace.hasFrames) return false;
  if (!trace.hasException) return !headed || trace.records.length < 4;
  if (!OPENING.test(message) || UNFINISHED.test(last)) return true;
  // Either another exception, or the rest of a message that was wrapped.
  return !headed && !NEW_EXCEPTION.test(message) && !(trace.hasFrames && /(?:\)|more)$/.test(last));
}

/** Gathers the lines of each stack trace, however they are mixed with others. */
export class TraceCollector {
  private readonly open = new Map<string, OpenTrace>();
  private readonly onTrace: (records: readonly LogRecord[]) => void;
  private writer = '';
  private count = 0;

  constructor(onTrace: (records: readonly LogRecord[]) => void) {
    this.onTrace = onTrace;
  }

  get busy(): boolean {
    return this.open.size > 0;
  }

  add(record: LogRecord): void {
    this.count++;
    const { message, headed, tag, pid } = record;
    const previous = this.writer;
    // A header without a tag repeats the last one, or hides it.
    if (headed && (tag !== null || pid !== null)) this.writer = `${pid} ${tag}`;
    // What the app printed about a crash comes before the crash.
    if (FATAL_LINE.test(message)) this.end();
    const trace = this.open.get(this.writer) ?? this.adopt(previous, record);
    if (trace && continues(trace, record)) this.extend(trace, record);
    else {
      this.close(this.writer);
      if (OPENING.test(message)) this.begin(record);
    }
    this.closeIdle();
  }

  /** Whether a line with a header, not yet parsed, could be part of an open trace. */
  awaits(text: string): boolean {
    if (!this.busy) return false;
    for (const { records } of this.open.values()) if (text.includes(records[0].tag ?? '')) return true;
    return false;
  }

  /** Counts a line of some other writer's, which was not parsed. */
  pass(): void {
    this.count++;
    this.writer = '';
    if (this.busy) this.closeIdle();
  }

  end(): void {
    for (const writer of this.open.keys()) this.close(writer);
  }

  /** Someone who copies a trace often starts after the first line's header. The next line says who wrote it. */
  private adopt(writer: string, { tag, message }: LogRecord): OpenTrace | undefined {
    const trace = this.open.get(writer);
    if (!trace || trace.records.length > 1 || trace.records[0].headed) return undefined;
    if (tag !== 'AndroidRuntime' && !FRAME_LINE.test(message)) return undefined;
    this.open.delete(writer);
    this.open.set(this.writer, trace);
    return trace;
  }

  private closeIdle(): void {
    for (const [writer, { seen }] of this.open) if (this.count - seen > PATIENCE) this.close(writer);
  }

  private begin(record: LogRecord): void {
    const trace = { records: [], size: 0, seen: this.count, hasException: false, hasFrames: false };
    this.open.set(this.writer, trace);
    this.extend(trace, record);
  }

  private extend(trace: OpenTrace, record: LogRecord): void {
    const isFrame = FRAME_LINE.test(record.message);
    if (isFrame || BUNDLE_LINE.test(record.message)) trace.seen = this.count;
    trace.hasFrames ||= isFrame;
    trace.hasException ||= EXCEPTION_CLASS.test(record.message);
    if (trace.size >= MOST_CHARACTERS) return;
    const long = record.message.length > MOST_CHARACTERS;
    trace.records.push(long ? { ...record, message: record.message.slice(0, MOST_CHARACTERS) } : record);
    trace.size += record.message.length + 1;
  }

  private close(writer: string): void {
    const trace = this.open.get(writer);
    if (!trace) return;
    this.open.delete(writer);
    this.onTrace(trace.records);
  }
}
