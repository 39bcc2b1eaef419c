import type { Level } from '../../android/platform/levels.ts';
import { parseConfiguration } from './configuration-text.ts';
import { excerptOf } from './excerpt.ts';
import { FindingList } from './finding-list.ts';
import type { Finding } from './findings.ts';
import { type LogRecord, recordsOf } from './layouts.ts';
import { LineReader } from './line-reader.ts';
import { ERROR_CLASS, NOTEWORTHY, SYSTEM_LINE, USUAL_HEADER } from './noteworthy.ts';
import { ReleaseClues } from './release-clues.ts';
import { readStackTrace } from './stack-trace.ts';
import { StudioExport, startsStudioExport } from './studio-export.ts';
import { MESSAGE_START, readMessage, type Statement } from './system-messages.ts';
import { TraceCollector } from './trace-collector.ts';

export interface LogReport {
  readonly lines: number;
  /** The simulator's level nearest to the Android that wrote the log. */
  readonly level: Level;
  readonly findings: readonly Finding[];
}

const MOST_WRAPPED_LINES = 16;

/** Reads a message that may have been wrapped: between words, or else in the middle of one. */
function readWrapped(records: readonly LogRecord[]): Statement | null {
  const [{ tag, message, line }] = records;
  if (records.length === 1) return readMessage(tag, message);
  const spaced = records.map((record) => record.message.trim()).join(' ');
  const glued = records.map((record) => record.message).join('');
  // The header itself may have been wrapped.
  const [whole] = tag === null ? recordsOf(glued, line) : [];
  if (whole?.tag) return readMessage(whole.tag, whole.message);
  const statement = readMessage(tag, spaced) ?? readMessage(tag, glued);
  if (statement?.[0].kind !== 'change' || !statement[0].values) return statement;
  return [
    { ...statement[0], values: { ...statement[0].values, ...parseConfiguration(glued) } },
    statement[1],
  ];
}

/** Reads a log as a stream. It keeps what it finds, and nothing else of the log. Throws `LogError`. */
export class LogScanner {
  private readonly reader = new LineReader((text, line) => this.readLine(text, line));
  private readonly traces = new TraceCollector((records) => this.readTrace(records));
  private readonly findings = new FindingList();
  private readonly clues = new ReleaseClues();
  private studio: StudioExport | null = null;
  /** A record and the bare lines after it. */
  private message: LogRecord[] = [];
  /** The last line passed over, which may hold the header of the next. */
  private skipped = '';
  private skippedLine = 0;

  write(chunk: Uint8Array): void {
    this.reader.write(chunk);
  }

  end(): LogReport {
    this.reader.end();
    this.endMessage();
    this.traces.end();
    if (this.studio?.api) this.clues.state(this.studio.api);
    return { lines: this.reader.lines, level: this.clues.level, findings: this.findings.all() };
  }

  private readLine(text: string, line: number): void {
    if (line <= 5 && startsStudioExport(text)) this.studio ??= new StudioExport();
    if (this.studio) {
      for (const record of this.studio.recordsOf(text, line)) this.add(record);
    } else if (NOTEWORTHY.test(text)) this.parse(text, line);
    else if (!USUAL_HEADER.test(text)) {
      if (this.mayBeWrapped() || this.traces.busy || ERROR_CLASS.test(text)) this.parse(text, line);
      else this.skip(text, line);
    } else if (this.traces.awaits(text)) this.parse(text, line);
    else {
      this.traces.pass();
      this.skip(text, line);
    }
  }

  /** Whether a bare line could be the rest of something that matters. */
  private mayBeWrapped(): boolean {
    if (this.skipped) return SYSTEM_LINE.test(this.skipped);
    const [first] = this.message;
    if (!first) return false;
    const start = `${first.tag} ${first.message}`;
    return NOTEWORTHY.test(start) || SYSTEM_LINE.test(start);
  }

  private parse(text: string, line: number): void {
    const records = recordsOf(text, line);
    if (records.length === 0) return;
    if (this.skipped && !records[0].headed) {
      for (const record of recordsOf(this.skipped, this.skippedLine)) this.add(record);
    }
    this.skipped = '';
    for (const record of records) this.add(record);
    if (text.includes('ANDROID_V')) this.clues.noticeRelease(text);
  }

  private skip(text: string, line: number): void {
    if (text === '') return;
    this.endMessage();
    this.skipped = text;
    this.skippedLine = line;
  }

  private add(record: LogRecord): void {
    this.traces.add(record);
    if (!this.continuesMessage(record)) this.endMessage();
    this.message.push(record);
  }

  private continuesMessage({ headed, message }: LogRecord): boolean {
    const { length } = this.message;
    if (headed || length === 0 || length > MOST_WRAPPED_LINES) return false;
    return !MESSAGE_START.test(message) || (length === 1 && this.message[0].message.trim() === '');
  }

  private endMessage(): void {
    const records = this.message;
    if (records.length === 0) return;
    this.message = [];
    const statement = readWrapped(records);
    if (!statement) return;
    const [fact, source] = statement;
    const { tag, time } = records[0];
    const first = { ...(records.find(({ message }) => message.trim()) ?? records[0]), tag };
    this.clues.notice(`${tag} ${first.message}`);
    this.findings.add({ fact, source, line: first.line, time, excerpts: [excerptOf(first)] });
  }

  private readTrace(records: readonly LogRecord[]): void {
    const { text, sightings } = readStackTrace(records);
    if (sightings.length > 0) this.clues.notice(text);
    for (const sighting of sightings) this.findings.add(sighting);
  }
}

/** How many bytes to read at a time, so that little of the time goes in waiting for the next. */
export const CHUNK = 1024 * 1024;

export async function scanStream(chunks: AsyncIterable<Uint8Array>): Promise<LogReport> {
  const scanner = new LogScanner();
  for await (const chunk of chunks) scanner.write(chunk);
  return scanner.end();
}

export function scanLog(log: string | Uint8Array): LogReport {
  const scanner = new LogScanner();
  scanner.write(typeof log === 'string' ? new TextEncoder().encode(log) : log);
  return scanner.end();
}
