import { LEVELS } from '../../../core/android/platform/levels.ts';
import { MODELS } from '../../../core/android/platform/models.ts';
import { ScenarioError } from '../../../core/common/errors.ts';
import type { Language } from '../../../core/common/text.ts';
import type { Defaults } from '../../../core/scenario/protocol.ts';
import { pageUrl } from '../i18n.ts';
import { isCount, isOneOf, isRecord, isString, optional, shape } from '../shape-checks.ts';
import { strings } from './strings.ts';

/** What a link holds. */
export interface Shared {
  readonly code: string;
  readonly defaults?: Defaults;
  /** The code's own name, and what it imports from other cells. */
  readonly file?: string;
  readonly modules?: Readonly<Record<string, string>>;
  /** The other side, when two choices are being compared. */
  readonly compare?: Defaults;
}

const VERSION = 1;
const UNPACKED_LIMIT = 256 * 1024;
/** Deflate expands about a thousandfold at most, so one slice cannot overshoot the limit by much. */
const SLICE = 256;

const isDefaults = shape({
  api: optional(isOneOf(LEVELS)),
  targetSdk: optional(isCount),
  model: optional(isOneOf(MODELS)),
});

const isShared = shape({
  code: isString,
  defaults: optional(isDefaults),
  file: optional(isString),
  modules: optional((value) => isRecord(value) && Object.values(value).every(isString)),
  compare: optional(isDefaults),
});

/** The address of the playground with this code in it, waiting for Run. */
export async function playgroundUrl(shared: Shared, lang: Language): Promise<string> {
  return `${pageUrl('playground', lang)}#share=${await pack(shared)}`;
}

/** The format's version, a dot, then the JSON through zlib in base64url. */
export async function pack(shared: Shared): Promise<string> {
  const json = new Blob([JSON.stringify(shared)]);
  if (json.size > UNPACKED_LIMIT) throw new ScenarioError(strings.linkTooLarge);
  const packed = await new Response(
    json.stream().pipeThrough(new CompressionStream('deflate')),
  ).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(''));
  return `${VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

/** Rejects with a `ScenarioError` that says what is wrong with the link. */
export async function unpack(packed: string): Promise<Shared> {
  const [version, body = ''] = packed.split('.');
  if (Number(version) > VERSION) throw new ScenarioError(strings.linkNewer);
  try {
    const binary = atob(body.replaceAll('-', '+').replaceAll('_', '/'));
    const shared: unknown = JSON.parse(await inflate(Uint8Array.from(binary, (char) => char.charCodeAt(0))));
    if (version === `${VERSION}` && isShared(shared)) return shared as Shared;
  } catch (error) {
    if (error instanceof ScenarioError) throw error;
  }
  throw new ScenarioError(strings.linkDamaged);
}

async function inflate(bytes: Uint8Array): Promise<string> {
  const reader = inSlices(bytes).pipeThrough(new DecompressionStream('deflate')).getReader();
  const chunks: BlobPart[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > UNPACKED_LIMIT) {
      reader.cancel().catch(() => {});
      throw new ScenarioError(strings.linkTooLarge);
    }
    chunks.push(next.value);
  }
  return new Blob(chunks).text();
}

function inSlices(bytes: Uint8Array): ReadableStream<BufferSource> {
  let offset = 0;
  return new ReadableStream({
    pull(controller): void {
      if (offset < bytes.length) controller.enqueue(bytes.slice(offset, offset + SLICE));
      else controller.close();
      offset += SLICE;
    },
  });
}
