import type { Chunk } from './chunk.ts';

export const STRING_POOL = 0x0001;
const UTF8_FLAG = 0x100;
/** No name that the checker reads is this long. Strings may overlap, so without it a small pool could fill memory. */
const MOST_BYTES = 2048;
const [UTF8, UTF16] = [new TextDecoder('utf-8'), new TextDecoder('utf-16le')];

/** A `ResStringPool`. Strings are decoded when asked for, since a table's pool holds all of an app's text. */
export class StringPool {
  private readonly chunk: Chunk;

  constructor(chunk: Chunk) {
    this.chunk = chunk;
  }

  /** Empty for an index outside the pool, which is how "no string" is written. */
  at(index: number): string {
    const { chunk } = this;
    if (index >= chunk.uint32(8)) return '';
    const start = chunk.uint32(20) + chunk.uint32(chunk.headerSize + 4 * index);
    return chunk.uint32(16) & UTF8_FLAG ? this.utf8At(start) : this.utf16At(start);
  }

  /** Its length in characters comes first, then in bytes. Each takes two bytes if the top bit is set. */
  private utf8At(start: number): string {
    const { chunk } = this;
    const at = start + (chunk.uint8(start) & 0x80 ? 2 : 1);
    const first = chunk.uint8(at);
    const [length, from] =
      first & 0x80 ? [((first & 0x7f) << 8) | chunk.uint8(at + 1), at + 2] : [first, at + 1];
    return UTF8.decode(chunk.slice(from, length).subarray(0, MOST_BYTES));
  }

  private utf16At(at: number): string {
    const { chunk } = this;
    const first = chunk.uint16(at);
    const [length, from] =
      first & 0x8000 ? [(first & 0x7fff) * 0x10000 + chunk.uint16(at + 2), at + 4] : [first, at + 2];
    return UTF16.decode(chunk.slice(from, 2 * length).subarray(0, MOST_BYTES));
  }
}
