import { messages } from './decode-messages.ts';
import { ScenarioError } from './errors.ts';

export interface DecodedText {
  /** Without a byte-order mark, and with `\n` for every line end. */
  readonly text: string;
  /**
   * False if the file is in a legacy encoding that it does not name. Its ASCII is then still right,
   * and every other byte has become U+FFFD.
   */
  readonly exact: boolean;
}

export const UNREADABLE = '\uFFFD';

/** Reads a text file as editors save them. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const wide = wideEncoding(bytes);
  const text = wide ? decodeWide(bytes, wide) : decodeNarrow(bytes);
  return { text: normalizeText(text ?? asciiOf(bytes)), exact: text !== null };
}

/** Refuses what `decodeText` could only guess, unless it is all in comments. `withoutComments` keeps the lines. */
export function decodeCode(bytes: Uint8Array, withoutComments: (code: string) => string): string {
  const { text, exact } = decodeText(bytes);
  const code = exact ? '' : withoutComments(text);
  if (code.includes(UNREADABLE))
    throw new ScenarioError(messages.unknownEncoding(lineAt(code, code.indexOf(UNREADABLE))));
  return text;
}

export function normalizeText(text: string): string {
  return text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
}

/** The 1-based line of an offset. */
export function lineAt(text: string, offset: number): number {
  return text.slice(0, Math.max(0, offset)).split('\n').length;
}

export type WideEncoding = 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be';

/** By the byte-order mark or, without one, by the zero bytes beside a first character in ASCII. */
export function wideEncoding([a, b, c, d]: Uint8Array): WideEncoding | null {
  const little = (a === 0xff && b === 0xfe) || (a > 0 && b === 0);
  if (little) return c === 0 && d === 0 ? 'utf-32le' : 'utf-16le';
  if (a === 0 && b === 0) return 'utf-32be';
  return (a === 0xfe && b === 0xff) || (a === 0 && b > 0) ? 'utf-16be' : null;
}

export function decodeWide(bytes: Uint8Array, encoding: WideEncoding): string {
  if (encoding.startsWith('utf-16')) return new TextDecoder(encoding).decode(bytes);
  // TextDecoder has no UTF-32.
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return Array.from({ length: bytes.length >> 2 }, (_, index) => {
    const point = view.getUint32(index * 4, encoding === 'utf-32le');
    return point > 0x10ffff ? UNREADABLE : String.fromCodePoint(point);
  }).join('');
}

/** Valid UTF-8 outranks an XML declaration, which editors leave behind when they convert a file. */
function decodeNarrow(bytes: Uint8Array): string | null {
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/.exec(
    asciiOf(bytes.subarray(0, 1024)),
  )?.[1];
  const legacy = declared && !/^(utf|ucs|(us-)?ascii)/i.test(declared) ? [declared] : [];
  // ISO-2022 is all ASCII bytes, so it would pass for UTF-8.
  const encodings = /^iso-2022/i.test(declared ?? '') ? [...legacy, 'utf-8'] : ['utf-8', ...legacy];
  for (const encoding of encodings) {
    try {
      return new TextDecoder(encoding, { fatal: true }).decode(bytes);
    } catch {
      // An unknown label, or bytes that the encoding lacks: try the next.
    }
  }
  return null;
}

function asciiOf(bytes: Uint8Array): string {
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  return new TextDecoder('latin1').decode(bytes.subarray(marked ? 3 : 0)).replace(/\P{ASCII}/gu, UNREADABLE);
}
