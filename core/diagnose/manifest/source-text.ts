import { decodeText, normalizeText } from '../../common/decode-text.ts';
import { MANIFEST_BYTE_LIMIT } from './limits.ts';
import { ManifestError } from './manifest-error.ts';
import { messages } from './read-messages.ts';

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const BINARY_XML = [0x03, 0x00, 0x08, 0x00];

/** A manifest's text, from a file or from the clipboard. One byte over the limit is enough to refuse a file. */
export function sourceText(source: Uint8Array | string): string {
  const bytes =
    typeof source === 'string' ? new TextEncoder().encode(source.slice(0, MANIFEST_BYTE_LIMIT + 1)) : source;
  const startsWith = (magic: number[]): boolean => magic.every((byte, index) => bytes[index] === byte);
  if (startsWith(ZIP)) throw new ManifestError(messages.archive);
  if (startsWith(BINARY_XML)) throw new ManifestError(messages.binary);
  if (bytes.length > MANIFEST_BYTE_LIMIT) throw new ManifestError(messages.tooLarge);
  const text = typeof source === 'string' ? normalizeText(source) : decodeText(source).text;
  if (text.trim() === '') throw new ManifestError(messages.empty);
  if (looksBinary(text)) throw new ManifestError(messages.binary);
  return text;
}

/** One stray control character is a syntax error, which has a line to point at. */
function looksBinary(text: string): boolean {
  return [...text.slice(0, 512)].filter((char) => char < '\t' || (char > '\r' && char < ' ')).length > 3;
}
