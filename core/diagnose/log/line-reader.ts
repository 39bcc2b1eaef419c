import { LogDecoder } from './log-decoder.ts';
import { LINE_LIMIT, LOG_BYTE_LIMIT, LogError, refusals } from './refusals.ts';

const CR = 13;
const SLICE = 64 * 1024;

/** Cuts a stream of bytes into lines, within the limits. It keeps only the line that is unfinished. */
export class LineReader {
  lines = 0;
  private readonly decoder = new LogDecoder();
  private readonly onLine: (text: string, line: number) => void;
  private bytes = 0;
  private rest = '';
  private blank = true;

  constructor(onLine: (text: string, line: number) => void) {
    this.onLine = onLine;
  }

  write(chunk: Uint8Array): void {
    this.bytes += chunk.length;
    if (this.bytes > LOG_BYTE_LIMIT) throw new LogError(refusals.tooLarge);
    for (let start = 0; start < chunk.length; start += SLICE) {
      this.split(this.decoder.decode(chunk.subarray(start, start + SLICE), false));
    }
  }

  end(): void {
    this.split(this.decoder.decode(new Uint8Array(0), true));
    if (this.rest) this.split('\n');
    if (this.blank) throw new LogError(refusals.empty);
  }

  private split(decoded: string): void {
    this.blank &&= decoded.trim() === '';
    // Unlike `+`, `join` gives a flat string, whose characters are quicker to read.
    let text = [this.rest, decoded].join('');
    // A lone CR ends a line only where there is no LF. The last may have its LF in the next chunk.
    if (!text.includes('\n')) text = text.replace(/\r(?=[^\r])/g, '\n');
    let start = 0;
    for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', start)) {
      let last = end;
      // Old adb on Windows ends lines with CR CR LF.
      while (last > start && text.charCodeAt(last - 1) === CR) last--;
      this.checkLength(last - start);
      this.onLine(text.slice(start, last), ++this.lines);
      start = end + 1;
    }
    this.rest = text.slice(start);
    this.checkLength(this.rest.length);
  }

  private checkLength(length: number): void {
    if (length > LINE_LIMIT) throw new LogError(refusals.longLine(this.lines + 1));
  }
}
