import { Chunk, type TypedValue } from './chunk.ts';
import { STRING_POOL, StringPool } from './string-pool.ts';
import { readTableConfig } from './table-config.ts';

/** A style, or any other resource that maps attributes to values. */
export interface Bag {
  readonly parent: number;
  get(attribute: number): TypedValue | undefined;
}

/** The resources of one type in the default folder, or in one that has only a version. */
interface TypeChunk {
  readonly chunk: Chunk;
  readonly version: number;
}

const [TABLE, PACKAGE, TYPE] = [0x0002, 0x0200, 0x0201];
const TYPE_FLAGS = { sparse: 0x1, offset16: 0x2 };
const ENTRY_FLAGS = { complex: 0x1, compact: 0x8 };
const CONFIG_AT = 20;
/** Real tables have a few thousand type chunks, a few versions of a type, and a few hundred items in a style. */
const [MOST_CHUNKS, MOST_VERSIONS, MOST_ITEMS] = [200_000, 64, 4096];

/** A sparse chunk lists pairs of index and offset, sorted by index. */
function sparseOffset(chunk: Chunk, index: number): number | undefined {
  for (let [low, high] = [0, chunk.uint32(12)]; low < high; ) {
    const middle = Math.floor((low + high) / 2);
    const found = chunk.uint16(chunk.headerSize + 4 * middle);
    if (found === index) return 4 * chunk.uint16(chunk.headerSize + 4 * middle + 2);
    if (found < index) low = middle + 1;
    else high = middle;
  }
  return undefined;
}

function entryOffset(chunk: Chunk, index: number): number | undefined {
  const flags = chunk.uint8(9);
  if (flags & TYPE_FLAGS.sparse) return sparseOffset(chunk, index);
  if (index >= chunk.uint32(12)) return undefined;
  if (flags & TYPE_FLAGS.offset16) {
    const quarter = chunk.uint16(chunk.headerSize + 2 * index);
    return quarter === 0xffff ? undefined : 4 * quarter;
  }
  const offset = chunk.uint32(chunk.headerSize + 4 * index);
  return offset === 0xffffffff ? undefined : offset;
}

function entryAt(chunk: Chunk, at: number): TypedValue | Bag {
  const flags = chunk.uint16(at + 2);
  if (flags & ENTRY_FLAGS.compact) return { type: flags >> 8, data: chunk.uint32(at + 4) };
  const body = at + chunk.uint16(at);
  if (!(flags & ENTRY_FLAGS.complex)) return chunk.value(body);
  return {
    parent: chunk.uint32(at + 8),
    get(attribute: number): TypedValue | undefined {
      const end = body + 12 * Math.min(chunk.uint32(at + 12), MOST_ITEMS);
      for (let item = body; item < end; item += 12) {
        if (chunk.uint32(item) === attribute) return chunk.value(item + 4);
      }
      return undefined;
    },
  };
}

/** An APK's compiled resource table. Entries are read when asked for. */
export class ResourcesArsc {
  /** Of all its folders, those qualifiers that can decide a relaunch. */
  readonly qualifiers = new Set<string>();
  private strings: StringPool | undefined;
  /** By the top half of a resource id, newest version first. */
  private readonly types = new Map<number, TypeChunk[]>();
  private chunks = 0;

  constructor(bytes: Uint8Array) {
    const table = new Chunk(bytes, 'resources.arsc');
    table.require(table.type === TABLE);
    for (const child of this.childrenOf(table)) {
      if (child.type === STRING_POOL) this.strings ??= new StringPool(child);
      if (child.type !== PACKAGE) continue;
      for (const chunk of this.childrenOf(child)) {
        if (chunk.type === TYPE) this.addType(child.uint32(8), chunk);
      }
    }
    for (const chunks of this.types.values()) chunks.sort((first, second) => second.version - first.version);
  }

  string(index: number): string {
    return this.strings?.at(index) ?? '';
  }

  /** The resource as the package parser sees it, whose configuration has a version but no screen. */
  entry(id: number, api: number): TypedValue | Bag | undefined {
    for (const { chunk, version } of this.types.get(id >>> 16) ?? []) {
      const offset = version <= api ? entryOffset(chunk, id & 0xffff) : undefined;
      if (offset !== undefined) return entryAt(chunk, chunk.uint32(16) + offset);
    }
    return undefined;
  }

  private *childrenOf(parent: Chunk): Generator<Chunk> {
    for (const child of parent.children()) {
      parent.require(++this.chunks <= MOST_CHUNKS);
      yield child;
    }
  }

  private addType(packageId: number, chunk: Chunk): void {
    const { version, qualified, qualifiers } = readTableConfig(
      chunk.slice(CONFIG_AT, chunk.uint32(CONFIG_AT)),
    );
    for (const qualifier of qualifiers) this.qualifiers.add(qualifier);
    if (qualified) return;
    const key = (packageId << 8) | chunk.uint8(8);
    const chunks = this.types.get(key) ?? [];
    chunk.require(chunks.push({ chunk, version }) <= MOST_VERSIONS);
    this.types.set(key, chunks);
  }
}
