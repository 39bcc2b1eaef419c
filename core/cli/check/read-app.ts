import { createReadStream } from 'node:fs';
import { mkdtemp, open, rm, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { blobSource } from '../../diagnose/apk/byte-source.ts';
import type { CompiledApp } from '../../diagnose/apk/compiled-manifest.ts';
import { formatOf } from '../../diagnose/apk/file-format.ts';
import { APK_BYTE_LIMIT } from '../../diagnose/apk/limits.ts';
import { openApp } from '../../diagnose/apk/open-app.ts';
import { MANIFEST_BYTE_LIMIT } from '../../diagnose/manifest/limits.ts';

async function readFile(file: string): Promise<CompiledApp | string> {
  const handle = await open(file);
  const read = async (position: number, length: number): Promise<Uint8Array> => {
    const { buffer, bytesRead } = await handle.read(new Uint8Array(length), 0, length, position);
    return buffer.subarray(0, bytesRead);
  };
  try {
    return await openApp({ size: (await handle.stat()).size, read });
  } finally {
    await handle.close();
  }
}

/** Ends once past the limit, so that an endless stream costs little. It leaves `chunks` open. */
async function* upTo(
  limit: number,
  chunks: AsyncIterator<Uint8Array<ArrayBuffer>>,
): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  for (let size = 0; size <= limit; ) {
    const { done, value } = await chunks.next();
    if (done) return;
    size += value.length;
    yield value;
  }
}

/** An archive is read from its end, so a large one that comes through a pipe goes to a temporary file first. */
async function readStream(stream: AsyncIterable<Uint8Array<ArrayBuffer>>): Promise<CompiledApp | string> {
  const chunks = stream[Symbol.asyncIterator]();
  const parts: Uint8Array<ArrayBuffer>[] = [];
  for await (const chunk of upTo(MANIFEST_BYTE_LIMIT, chunks)) parts.push(chunk);
  const start = Buffer.concat(parts);
  let folder: string | undefined;
  try {
    if (formatOf(start) !== 'zip') return await openApp(blobSource(new Blob(parts)));
    folder = await mkdtemp(join(tmpdir(), 'relaunch-'));
    const file = join(folder, 'app.apk');
    await writeFile(file, start);
    await writeFile(file, upTo(APK_BYTE_LIMIT - start.length, chunks), { flag: 'a' });
    return await readFile(file);
  } finally {
    await chunks.return?.();
    if (folder) await rm(folder, { recursive: true });
  }
}

/** `-` is standard input. */
export async function readApp(file: string): Promise<CompiledApp | string> {
  if (file === '-') return readStream(process.stdin);
  return (await stat(file)).isFile() ? readFile(file) : readStream(createReadStream(file));
}
