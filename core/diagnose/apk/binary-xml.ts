import { MANIFEST_DEPTH_LIMIT } from '../manifest/limits.ts';
import { ManifestError } from '../manifest/manifest-error.ts';
import { messages as readMessages } from '../manifest/read-messages.ts';
import { Chunk, type TypedValue, VALUE } from './chunk.ts';
import { STRING_POOL, StringPool } from './string-pool.ts';

export interface BinaryAttribute {
  /** Its resource id, by which Android knows it, or 0. Shrinkers often blank or change the name. */
  readonly id: number;
  readonly name: string;
  readonly value: TypedValue;
  /** If the value is a string. */
  readonly text: string | null;
}

export interface BinaryElement {
  readonly name: string;
  /** In the merged manifest that was compiled. */
  readonly line: number;
  readonly attributes: readonly BinaryAttribute[];
  readonly children: BinaryElement[];
}

const [START_ELEMENT, END_ELEMENT, RESOURCE_MAP] = [0x0102, 0x0103, 0x0180];
const ATTRIBUTE_SIZE = 20;

function elementIn(node: Chunk, strings: StringPool, ids: Chunk | undefined): BinaryElement {
  const body = node.headerSize;
  const [first, stride, count] = [8, 10, 12].map((offset) => node.uint16(body + offset));
  node.require(count === 0 || stride >= ATTRIBUTE_SIZE);
  const idOf = (name: number): number =>
    ids && ids.headerSize + 4 * name < ids.size ? ids.uint32(ids.headerSize + 4 * name) : 0;
  const attributes = Array.from({ length: count }, (_, index): BinaryAttribute => {
    const at = body + first + index * stride;
    const [name, value] = [node.uint32(at + 4), node.value(at + 12)];
    const text = value.type === VALUE.string ? strings.at(value.data) : null;
    return { id: idOf(name), name: strings.at(name), value, text };
  });
  return { name: strings.at(node.uint32(body + 4)), line: node.uint32(8), attributes, children: [] };
}

/** The root element of a compiled AndroidManifest.xml. */
export function readBinaryXml(bytes: Uint8Array): BinaryElement {
  const document = new Chunk(bytes, 'AndroidManifest.xml');
  const open: BinaryElement[] = [];
  let strings: StringPool | undefined;
  let ids: Chunk | undefined;
  for (const chunk of document.children()) {
    if (chunk.type === STRING_POOL) strings ??= new StringPool(chunk);
    else if (chunk.type === RESOURCE_MAP) ids ??= chunk;
    else if (chunk.type === START_ELEMENT && strings) {
      const element = elementIn(chunk, strings, ids);
      open.at(-1)?.children.push(element);
      if (open.push(element) > MANIFEST_DEPTH_LIMIT) throw new ManifestError(readMessages.tooDeep);
    } else if (chunk.type === END_ELEMENT) {
      const closed = open.pop();
      if (closed && open.length === 0) return closed;
    }
  }
  throw document.damage();
}
