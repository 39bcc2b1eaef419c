import { ManifestError } from '../manifest/manifest-error.ts';
import { viewOf } from './byte-source.ts';
import { messages } from './messages.ts';

/** A `Res_value`: what `data` means depends on `type`. */
export interface TypedValue {
  readonly type: number;
  readonly data: number;
}

export const VALUE = {
  null: 0,
  reference: 1,
  attribute: 2,
  string: 3,
  dynamicReference: 7,
  decimal: 0x10,
  hexadecimal: 0x11,
  boolean: 0x12,
} as const;

export const isReference = ({ type }: TypedValue): boolean =>
  type === VALUE.reference || type === VALUE.dynamicReference;

/**
 * The unit that binary XML and resource tables are made of: a type, a header and a body, which may hold
 * more chunks. Offsets count from its start, and any read outside it is refused as damage to `file`.
 */
export class Chunk {
  readonly type: number;
  readonly headerSize: number;
  readonly size: number;
  private readonly bytes: Uint8Array;
  private readonly view: DataView;
  private readonly file: string;

  /** The chunk at the start of `bytes`. */
  constructor(bytes: Uint8Array, file: string) {
    this.bytes = bytes;
    this.view = viewOf(bytes);
    this.file = file;
    this.size = bytes.length;
    [this.type, this.headerSize, this.size] = [this.uint16(0), this.uint16(2), this.uint32(4)];
    this.require(this.headerSize >= 8 && this.headerSize <= this.size && this.size <= bytes.length);
  }

  damage(): ManifestError {
    return new ManifestError(messages.damaged(this.file));
  }

  require(holds: boolean): void {
    if (!holds) throw this.damage();
  }

  slice(at: number, length: number): Uint8Array {
    this.require(at + length <= this.size);
    return this.bytes.subarray(at, at + length);
  }

  uint8(at: number): number {
    this.require(at < this.size);
    return this.bytes[at];
  }

  uint16(at: number): number {
    this.require(at + 2 <= this.size);
    return this.view.getUint16(at, true);
  }

  uint32(at: number): number {
    this.require(at + 4 <= this.size);
    return this.view.getUint32(at, true);
  }

  value(at: number): TypedValue {
    return { type: this.uint8(at + 3), data: this.uint32(at + 4) };
  }

  *children(): Generator<Chunk> {
    for (let at = this.headerSize; at + 8 <= this.size; ) {
      const child = new Chunk(this.bytes.subarray(at, this.size), this.file);
      yield child;
      at += child.size;
    }
  }
}
