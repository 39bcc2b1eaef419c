import { detached, type LogRecord } from './layouts.ts';

const FIELD =
  /"(tag|pid|seconds|nanos|message|sdk|apiLevel|majorVersion)"\s{0,9}:\s{0,9}("[^"\\]*(?:\\.[^"\\]*)*"|\d{1,12})/g;

export const startsStudioExport = (line: string): boolean =>
  /^\W{0,20}"(?:metadata|logcatMessages)"\s{0,9}:/.test(line);

function parseString(json: string): string {
  try {
    return String(JSON.parse(json));
  } catch {
    return detached(json.slice(1, -1));
  }
}

/** Reads Android Studio's `.logcat` JSON field by field, so that a large or cut-off export can be read too. */
export class StudioExport {
  /** The device's API level, if the export gives it. */
  api: number | null = null;
  private tag: string | null = null;
  private pid: number | null = null;
  private time = 0;

  recordsOf(text: string, line: number): LogRecord[] {
    const records: LogRecord[] = [];
    for (const [, name, value] of text.matchAll(FIELD)) {
      if (name === 'tag') this.tag = parseString(value);
      else if (name === 'pid') this.pid = Number(value);
      else if (name === 'seconds') this.time = Number(value) % 86_400;
      else if (name === 'nanos') this.time += Number(value) / 1e9;
      else if (name !== 'message') this.api ??= Number(value) || null;
      else {
        const { tag, pid, time } = this;
        for (const message of parseString(value).split('\n')) {
          records.push({ line, message, headed: true, tag, pid, time });
        }
      }
    }
    return records;
  }
}
