// Finds the best account of an app in a project's folder, by where Gradle puts things. No build file is read.
import { type Dirent, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { MANIFEST_BYTE_LIMIT } from '../../diagnose/manifest/limits.ts';
import { ManifestError } from '../../diagnose/manifest/manifest-error.ts';
import { messages } from '../../diagnose/manifest/read-messages.ts';

export interface FoundApp {
  readonly file: string;
  /** Which file it is, and what to know about that choice. */
  readonly notes: readonly string[];
}

const MANIFEST = 'AndroidManifest.xml';
const BUILD_FIRST = 'Build the app (./gradlew assembleDebug) for a fuller answer.';
const NOT_MODULES = /^(\.|(node_modules|build|src|gradle|target|Pods)$)/;
const [MODULE_DEPTH, OUTPUT_DEPTH] = [4, 4];

/** `folder` and those below it, leaving out links. */
function foldersIn(folder: string, depth: number, skipped: RegExp): string[] {
  if (!existsSync(folder)) return [];
  const inner =
    depth > 0 ? entriesOf(folder).filter((entry) => entry.isDirectory() && !skipped.test(entry.name)) : [];
  return [folder, ...inner.flatMap(({ name }) => foldersIn(join(folder, name), depth - 1, skipped))];
}

/** A folder that may not be read is no reason to give up on the others. */
function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

const changedAt = (file: string): number => statSync(file).mtimeMs;

/** Newest first, and not those of tests. */
function outputsIn(folders: readonly string[], name: RegExp): string[] {
  return folders
    .flatMap((folder) => foldersIn(folder, OUTPUT_DEPTH, /(android|unit)Test/i))
    .flatMap((folder) =>
      entriesOf(folder)
        .filter((entry) => entry.isFile() && name.test(entry.name))
        .map((entry) => join(folder, entry.name)),
    )
    .sort((first, second) => changedAt(second) - changedAt(first));
}

interface Module {
  readonly folder: string;
  readonly manifest: string;
  /** An app with a launcher icon before a library, and the module `app` before its samples. */
  readonly rank: number;
}

function moduleAt(folder: string): Module[] {
  const manifest = ['src/main', 'src/androidMain', '.']
    .map((path) => join(folder, path, MANIFEST))
    .find((file) => existsSync(file));
  if (!manifest) return [];
  const stats = statSync(manifest);
  const isLaunched =
    stats.isFile() &&
    stats.size <= MANIFEST_BYTE_LIMIT &&
    readFileSync(manifest, 'utf8').includes('category.LAUNCHER');
  return [{ folder, manifest, rank: (isLaunched ? 2 : 0) + (basename(folder) === 'app' ? 1 : 0) }];
}

function chooseFile(builds: readonly string[], module: Module | undefined, root: string): FoundApp {
  const manifest = module?.manifest;
  const below = (...paths: string[]): string[] =>
    builds.flatMap((build) => paths.map((path) => join(build, path)));
  // Android Studio puts a signed APK in `release`, and Eclipse built into `bin`.
  const exported = module ? ['release', 'bin'].map((name) => join(module.folder, name)) : [];
  const [apk] = outputsIn(
    [...below('outputs/apk', 'outputs/flutter-apk', 'intermediates/apk'), ...exported],
    /\.apk$/,
  );
  const [merged] = outputsIn(
    below(
      'intermediates/merged_manifests',
      'intermediates/merged_manifest',
      'intermediates/packaged_manifests',
    ),
    /^AndroidManifest\.xml$/,
  );
  const built = apk ?? merged;
  const stale =
    built && manifest && changedAt(manifest) > changedAt(built)
      ? [`It is older than ${manifest}. Build again to see your changes.`]
      : [];
  if (apk) return { file: apk, notes: [`Using the newest built APK: ${apk}`, ...stale] };
  if (merged)
    return {
      file: merged,
      notes: [`Using the merged manifest: ${merged}`, `It lacks the resources. ${BUILD_FIRST}`, ...stale],
    };
  if (manifest) {
    const lacks = `It lacks the libraries’ activities, the resources and the target SDK. ${BUILD_FIRST}`;
    return { file: manifest, notes: [`Using the main manifest: ${manifest}`, lacks] };
  }
  const loose = outputsIn([root], /\.apk$/);
  const file = loose.find((path) => basename(path) === 'base.apk') ?? loose[0];
  if (!file) throw new ManifestError(messages.notAProject);
  return { file, notes: [`Using the APK: ${file}`] };
}

/** `null` if `path` is not a folder. */
export function findApp(path: string): FoundApp | null {
  if (path === '-' || !statSync(path).isDirectory()) return null;
  const folders = foldersIn(path, MODULE_DEPTH, NOT_MODULES);
  const modules = folders.flatMap(moduleAt).sort((first, second) => second.rank - first.rank);
  const [chosen, ...others] = modules;
  // Flutter builds each module under the project's own build folder.
  const builds = chosen
    ? [join(chosen.folder, 'build'), join(chosen.folder, '../../build', basename(chosen.folder))]
    : folders.map((folder) => join(folder, 'build'));
  const { file, notes } = chooseFile(builds, chosen, path);
  const apps = others.filter(({ rank }) => rank >= 2).map(({ folder }) => folder);
  return {
    file,
    notes: apps.length > 0 ? [...notes, `Other apps here, to check by name: ${apps.join(', ')}`] : notes,
  };
}
