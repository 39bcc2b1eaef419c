import { decodeWide, UNREADABLE, type WideEncoding, wideEncoding } from '../../common/decode-text.ts';
import { LogError, refusals } from './refusals.ts';

/** Enough of a file's start to tell its encoding, and text from binary. */
const SAMPLE = 1024;
/** Control characters that no log is made of. White space, bell, backspace and colour codes are not among them. */
const BINARY = /(?![\s\cG\cH]|.\[)(?=\p{ASCII})\p{Cc}/gu;

function join(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

function refuseBinary(bytes: Uint8Array, text: string): void {
  const [a, b, c] = bytes;
  if (a === 0x50 && b === 0x4b && c < 8) throw new LogError(refusals.zip);
  if (a === 0x1f && b === 0x8b) throw new LogError(refusals.gzip);
  // A log that was cut off by a power loss can end in zeros.
  const sample = text.slice(0, SAMPLE).replace(/(?<=\n)\0+$/, '');
  const unreadableWide = wideEncoding(bytes) !== null && count(sample, /[ -~]/g) < sample.length / 4;
  if (unreadableWide || sample.startsWith('%PDF-') || count(sample, BINARY) > sample.length / 25) {
    throw new LogError(refusals.binary);
  }
}

/** Turns the chunks of a log into text: UTF-8, UTF-16 as PowerShell writes it, UTF-32, or GBK. */
export class LogDecoder {
  private readonly utf8 = new TextDecoder();
  private held: Uint8Array = new Uint8Array(0);
  /** Undefined until enough has been read to tell. */
  private wide: WideEncoding | null | undefined;

  /** Holds back the bytes of a character that the next chunk may complete, unless this is the `last`. */
  decode(chunk: Uint8Array, last: boolean): string {
    const bytes = join(this.held, chunk);
    const first = this.wide === undefined;
    const ready = last || !first || bytes.length >= SAMPLE;
    if (first && ready) this.wide = wideEncoding(bytes);
    const end = last ? bytes.length : ready ? this.wholeCharacters(bytes) : 0;
    this.held = Uint8Array.from(bytes.subarray(end));
    const whole = bytes.subarray(0, end);
    const text = this.wide ? decodeWide(whole, this.wide) : this.decodeNarrow(whole);
    if (first && ready) refuseBinary(bytes, text);
    return text;
  }

  private wholeCharacters(bytes: Uint8Array): number {
    if (this.wide?.startsWith('utf-32')) return bytes.length & ~3;
    if (this.wide) {
      const end = bytes.length & ~1;
      const isHighSurrogate = (bytes[end - (this.wide === 'utf-16le' ? 1 : 2)] & 0xfc) === 0xd8;
      return isHighSurrogate ? end - 2 : end;
    }
    // In UTF-8 and in GBK, a byte below "0" is a character of its own.
    let end = bytes.length;
    while (end > 0 && bytes[end - 1] >= 0x30 && bytes.length - end < SAMPLE) end--;
    return end;
  }

  /** Logcat cuts long messages in the middle of a character, so a few bad bytes do not rule out UTF-8. */
  private decodeNarrow(bytes: Uint8Array): string {
    const text = this.utf8.decode(bytes);
    if (!text.includes(UNREADABLE)) return text;
    const bad = count(text, /\uFFFD/g);
    if (bad < count(text, /[\u0800-\uFFFC]/g)) return text;
    const chinese = new TextDecoder('gb18030').decode(bytes);
    return count(chinese, /\uFFFD/g) < bad / 8 ? chinese : text;
  }
}
