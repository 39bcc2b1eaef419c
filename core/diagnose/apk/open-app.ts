import { MANIFEST_BYTE_LIMIT } from '../manifest/limits.ts';
import { ManifestError } from '../manifest/manifest-error.ts';
import { messages as readMessages } from '../manifest/read-messages.ts';
import { sourceText } from '../manifest/source-text.ts';
import type { ByteSource } from './byte-source.ts';
import type { CompiledApp } from './compiled-manifest.ts';
import { formatOf } from './file-format.ts';
import { APK_BYTE_LIMIT, TABLE_BYTE_LIMIT } from './limits.ts';
import { messages } from './messages.ts';
import { listZip, unpack, type ZipEntry } from './zip.ts';

const [MANIFEST, TABLE, BUNDLE_MANIFEST] = [
  'AndroidManifest.xml',
  'resources.arsc',
  'base/manifest/AndroidManifest.xml',
];
/** The names of inner APKs are quoted in a command, so only plain ones count. */
const WANTED = /^((base\/manifest\/)?AndroidManifest\.xml|resources\.arsc|\w[\w./-]{0,200}\.apk)$/;

function whyNotAnApk(entries: readonly ZipEntry[]): ManifestError {
  const names = entries.map(({ name }) => name);
  if (names.includes(BUNDLE_MANIFEST)) return new ManifestError(messages.bundle);
  const apks = names.filter((name) => name.endsWith('.apk'));
  const base =
    apks.find((name) => /\b(base|base-master|universal)\.apk$/.test(name)) ??
    apks.find((name) => !name.includes('config.'));
  return new ManifestError(base ? messages.apkSet(base) : messages.noManifest);
}

async function openArchive(source: ByteSource): Promise<CompiledApp | string> {
  if (source.size > APK_BYTE_LIMIT) throw new ManifestError(messages.tooLarge);
  const entries = await listZip(source, WANTED);
  const read = async (name: string, limit: number): Promise<Uint8Array | null> => {
    const found = entries.filter((entry) => entry.name === name);
    if (found.length > 1) throw new ManifestError(messages.repeated(name));
    return found.length > 0 ? unpack(source, found[0], limit) : null;
  };
  const manifest = await read(MANIFEST, MANIFEST_BYTE_LIMIT);
  if (!manifest) throw whyNotAnApk(entries);
  // A library's AAR holds its manifest as text.
  if (formatOf(manifest) !== 'binary-xml') return sourceText(manifest);
  return { manifest, table: await read(TABLE, TABLE_BYTE_LIMIT), isApk: true };
}

/** Reads as much of a file as the checker needs, whatever it is: a manifest's text, or a compiled app. */
export async function openApp(source: ByteSource): Promise<CompiledApp | string> {
  const start = await source.read(0, MANIFEST_BYTE_LIMIT + 1);
  const format = formatOf(start);
  if (format === 'zip') return openArchive(source);
  if (format === 'other') return sourceText(start);
  if (start.length > MANIFEST_BYTE_LIMIT) throw new ManifestError(readMessages.tooLarge);
  return { manifest: start, table: null, isApk: false };
}
