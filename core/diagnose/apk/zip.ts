// Finds and unpacks single files of an archive. fflate's own unzip would need the whole of it in memory.
import { Inflate } from 'fflate';
import { ManifestError } from '../manifest/manifest-error.ts';
import { type ByteSource, viewOf } from './byte-source.ts';
import { DIRECTORY_BYTE_LIMIT } from './limits.ts';
import { messages } from './messages.ts';

export interface ZipEntry {
  readonly name: string;
  readonly encrypted: boolean;
  readonly method: number;
  readonly checksum: number;
  readonly packedSize: number;
  readonly size: number;
  readonly headerAt: number;
}

const SIGNATURE = { file: 0x04034b50, entry: 0x02014b50, end: 0x06054b50, locator64: 0x07064b50 };
const [STORED, DEFLATED] = [0, 8];
const [END_SIZE, LOCATOR_SIZE, LONGEST_COMMENT] = [22, 20, 0xffff];
/** In place of a number that a ZIP64 record holds. */
const SEE_ZIP64 = 0xffffffff;
/** Deflate expands about 1,000 times at most, so one step overshoots a limit by 16 MB at most. */
const STEP = 16 * 1024;

const uint64 = (view: DataView, at: number): number => Number(view.getBigUint64(at, true));

async function locateDirectory(source: ByteSource): Promise<{ start: number; size: number }> {
  const length = Math.min(source.size, LOCATOR_SIZE + END_SIZE + LONGEST_COMMENT);
  const tail = viewOf(await source.read(source.size - length, length));
  const endsAt = (at: number): boolean =>
    tail.getUint32(at, true) === SIGNATURE.end && at + END_SIZE + tail.getUint16(at + 20, true) <= length;
  let at = length - END_SIZE;
  while (at >= 0 && !endsAt(at)) at--;
  if (at < 0) throw new ManifestError(messages.cutOff);
  if (at < LOCATOR_SIZE || tail.getUint32(at - LOCATOR_SIZE, true) !== SIGNATURE.locator64) {
    return { size: tail.getUint32(at + 12, true), start: tail.getUint32(at + 16, true) };
  }
  const end64 = viewOf(await source.read(Math.min(uint64(tail, at - 12), source.size), 56));
  return { size: uint64(end64, 40), start: uint64(end64, 48) };
}

/** An entry's size, packed size and position, any of which its extra fields may hold in 64 bits. */
function widen(numbers: readonly number[], extra: DataView): readonly number[] {
  if (!numbers.includes(SEE_ZIP64)) return numbers;
  let at = 0;
  while (extra.getUint16(at, true) !== 1) at += 4 + extra.getUint16(at + 2, true);
  let field = 0;
  return numbers.map((number) => (number === SEE_ZIP64 ? uint64(extra, at + 4 + 8 * field++) : number));
}

function entriesIn(directory: Uint8Array, wanted: RegExp): ZipEntry[] {
  const [view, decoder] = [viewOf(directory), new TextDecoder()];
  const entries: ZipEntry[] = [];
  for (let at = 0; at < directory.length; ) {
    const short = (offset: number): number => view.getUint16(at + offset, true);
    const long = (offset: number): number => view.getUint32(at + offset, true);
    if (long(0) !== SIGNATURE.entry) throw new ManifestError(messages.damagedArchive);
    const nameEnd = at + 46 + short(28);
    const name = decoder.decode(directory.subarray(at + 46, nameEnd));
    if (wanted.test(name)) {
      const extra = viewOf(directory.subarray(nameEnd, nameEnd + short(30)));
      const [size, packedSize, headerAt] = widen([long(24), long(20), long(42)], extra);
      const encrypted = (short(8) & 1) !== 0;
      entries.push({ name, encrypted, method: short(10), checksum: long(16), packedSize, size, headerAt });
    }
    at = nameEnd + short(30) + short(32);
  }
  return entries;
}

/** The archive's entries whose names match. */
export async function listZip(source: ByteSource, wanted: RegExp): Promise<ZipEntry[]> {
  try {
    const { start, size } = await locateDirectory(source);
    if (start + size > source.size) throw new ManifestError(messages.cutOff);
    if (size > DIRECTORY_BYTE_LIMIT) throw new ManifestError(messages.tooManyFiles);
    return entriesIn(await source.read(start, size), wanted);
  } catch (error) {
    throw error instanceof RangeError ? new ManifestError(messages.damagedArchive) : error;
  }
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let value = byte;
  for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
  return value;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** Stops as soon as more comes out than the entry promised. */
function inflate(packed: Uint8Array, { name, size }: ZipEntry): Uint8Array {
  const bytes = new Uint8Array(size);
  let filled = 0;
  const stream = new Inflate((part) => {
    if (filled + part.length > size) throw new ManifestError(messages.wrongSize(name));
    bytes.set(part, filled);
    filled += part.length;
  });
  try {
    // fflate would keep whatever follows the end of the stream, and copy it again at each step.
    for (let at = 0, idle = 0; at < packed.length && idle < 8; at += STEP) {
      const before = filled;
      stream.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
      idle = filled === before ? idle + 1 : 0;
    }
  } catch (error) {
    throw error instanceof ManifestError ? error : new ManifestError(messages.damaged(name));
  }
  return bytes.subarray(0, filled);
}

/** An entry's bytes. One that is over `limit` is refused before any of it is unpacked. */
export async function unpack(source: ByteSource, entry: ZipEntry, limit: number): Promise<Uint8Array> {
  const { name, method, size, packedSize, headerAt } = entry;
  if (entry.encrypted) throw new ManifestError(messages.encrypted(name));
  if (method !== STORED && method !== DEFLATED) throw new ManifestError(messages.unknownMethod(name, method));
  if (size > limit) throw new ManifestError(messages.entryTooLarge(name, limit / 1024 / 1024));
  // Deflate adds at most an eighth, and a little for its blocks.
  if (packedSize > size * 1.2 + 1024) throw new ManifestError(messages.wrongSize(name));
  const header = viewOf(await source.read(Math.min(headerAt, source.size), 30));
  if (header.byteLength < 30 || header.getUint32(0, true) !== SIGNATURE.file) {
    throw new ManifestError(messages.damagedArchive);
  }
  const packed = await source.read(
    headerAt + 30 + header.getUint16(26, true) + header.getUint16(28, true),
    packedSize,
  );
  const bytes = method === STORED ? packed : inflate(packed, entry);
  if (bytes.length !== size) throw new ManifestError(messages.wrongSize(name));
  if (crc32(bytes) !== entry.checksum) throw new ManifestError(messages.wrongChecksum(name));
  return bytes;
}
