import { decodeText, normalizeText } from '../../common/decode-text.ts';
import { formatOf } from '../apk/file-format.ts';
import { MANIFEST_BYTE_LIMIT } from './limits.ts';
import { ManifestError } from './manifest-error.ts';
import { messages } from './read-messages.ts';

/** How the output of each `aapt dump` and `aapt2 dump` command begins. */
const AAPT_DUMP =
  /^\s*(N: \w+=http|E: manifest\b|package: name='|Binary APK|Package (name=|Groups )|Android manifest:)/m;

/** A manifest's text, from a file or from the clipboard. One byte over the limit is enough to refuse a file. */
export function sourceText(source: Uint8Array | string): string {
  const bytes =
    typeof source === 'string' ? new TextEncoder().encode(source.slice(0, MANIFEST_BYTE_LIMIT + 1)) : source;
  if (formatOf(bytes) !== 'other') throw new ManifestError(messages.binary);
  const text = typeof source === 'string' ? normalizeText(source) : decodeText(source).text;
  if (!/^\s*</.test(text) && AAPT_DUMP.test(text.slice(0, 1000))) throw new ManifestError(messages.aaptDump);
  if (bytes.length > MANIFEST_BYTE_LIMIT) throw new ManifestError(messages.tooLarge);
  if (text.trim() === '') throw new ManifestError(messages.empty);
  if (looksBinary(text)) throw new ManifestError(messages.binary);
  return text;
}

/** One stray control character is a syntax error, which has a line to point at. */
function looksBinary(text: string): boolean {
  return [...text.slice(0, 512)].filter((char) => char < '\t' || (char > '\r' && char < ' ')).length > 3;
}
