import { type Manifest, manifestOf } from '../manifest/manifest.ts';
import { ManifestError } from '../manifest/manifest-error.ts';
import type { Element } from '../manifest/xml.ts';
import { type BinaryAttribute, type BinaryElement, readBinaryXml } from './binary-xml.ts';
import { isReference, VALUE } from './chunk.ts';
import { messages } from './messages.ts';
import { Resolver } from './resolver.ts';
import { ResourcesArsc } from './resources-arsc.ts';

/** The two files of an APK that the checker reads, or a binary manifest that was taken out of one. */
export interface CompiledApp {
  readonly manifest: Uint8Array;
  readonly table: Uint8Array | null;
  /** If so, a missing table means that the app has no resources. */
  readonly isApk: boolean;
}

/** The `android:` attributes that bear on a verdict or a finding. */
const ATTRIBUTES: ReadonlyMap<number, string> = new Map([
  [0x01010000, 'theme'],
  [0x01010003, 'name'],
  [0x0101001e, 'screenOrientation'],
  [0x0101001f, 'configChanges'],
  [0x01010024, 'value'],
  [0x01010025, 'resource'],
  [0x01010202, 'targetActivity'],
  [0x0101020c, 'minSdkVersion'],
  [0x01010270, 'targetSdkVersion'],
  [0x010104f6, 'resizeableActivity'],
  [0x01010545, 'appCategory'],
  [0x01010547, 'recreateOnConfigChanges'],
]);

const NONE: ReadonlyMap<string, string> = new Map();
/** `Build.VERSION_CODES.CUR_DEVELOPMENT`, the target of an app that is built for a preview's code name. */
const PREVIEW = '10000';
const SEE_THROUGH = 'see-through';

/** An attribute's value as a decompiler would print it, with references resolved. */
function textOf(name: string, { value: given, text }: BinaryAttribute, resolver: Resolver): string {
  if (name === 'theme') return isReference(given) && resolver.isSeeThrough(given) ? SEE_THROUGH : '';
  const value = resolver.resolve(given);
  if (value.type === VALUE.string)
    return name.endsWith('SdkVersion') ? PREVIEW : (text ?? resolver.string(value.data));
  if (value.type === VALUE.null) return '';
  if (value.type === VALUE.boolean) return `${value.data !== 0}`;
  const hexadecimal = `0x${value.data.toString(16)}`;
  if (isReference(value) || value.type === VALUE.attribute) return value.data === 0 ? '' : `@${hexadecimal}`;
  return value.type === VALUE.hexadecimal ? hexadecimal : `${value.data | 0}`;
}

function decompile({ name, line, attributes, children }: BinaryElement, resolver: Resolver): Element {
  const android = new Map<string, string>();
  for (const attribute of attributes) {
    const known = ATTRIBUTES.get(attribute.id);
    if (known) android.set(known, textOf(known, attribute, resolver));
  }
  const inner = children.map((child) => decompile(child, resolver));
  return { name, line, android, tools: NONE, others: NONE, children: inner };
}

/** The manifest as a device of this API level would read it. */
export function readCompiledManifest({ manifest, table, isApk }: CompiledApp, api: number): Manifest {
  const root = readBinaryXml(manifest);
  if (root.name !== 'manifest') throw new ManifestError(messages.otherBinaryXml);
  if (root.attributes.some(({ id, name, text }) => id === 0 && name === 'split' && text)) {
    throw new ManifestError(messages.split);
  }
  const resources = table && new ResourcesArsc(table);
  return manifestOf([decompile(root, new Resolver(resources, api))], {
    isFinal: true,
    qualifiers: isApk ? [...(resources?.qualifiers ?? [])] : null,
    isSeeThrough: (theme) => theme === SEE_THROUGH,
  });
}
