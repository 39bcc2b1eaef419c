import type { ScreenOrientation } from '../../android/res/screen-orientation.ts';
import { UNREADABLE } from '../../common/decode-text.ts';
import { ManifestError } from './manifest-error.ts';
import { messages } from './read-messages.ts';
import { sourceText } from './source-text.ts';
import { type StatedTarget, statedTarget } from './target-sdk.ts';
import { OPT_OUT_PROPERTY } from './trial.ts';
import {
  RECREATE_ON_FLAGS,
  readBoolean,
  readFlags,
  readIsGame,
  readOrientation,
  type SpelledValue,
  type Value,
} from './values.ts';
import { ANDROID_NAMESPACE, type Element, parseElements } from './xml.ts';

export interface Place {
  /** As written. */
  readonly name: string;
  readonly line: number;
}

/** Everything in a manifest that bears on one activity's verdicts. */
export interface Declaration {
  readonly configChanges: SpelledValue<number>;
  readonly recreateOnConfigChanges: SpelledValue<number>;
  readonly screenOrientation: SpelledValue<ScreenOrientation>;
  readonly game: Value<boolean>;
  readonly optOut: Value<boolean>;
  readonly resizeableActivity: Value<boolean | null>;
  /** Its theme is translucent or floating. Of a source manifest's themes, only the platform's can be told. */
  readonly seeThrough: boolean;
  /** It carries merge markers, so another manifest probably declares it too. */
  readonly merged: boolean;
}

export interface ActivityEntry extends Place {
  readonly declaration: Declaration;
}

export interface AliasEntry extends Place {
  readonly targetActivity: string | null;
}

/** What is known of an app beyond the elements of its manifest. */
export interface Surroundings {
  /** It is what Android installs, so no build can still add a target SDK. */
  readonly isFinal: boolean;
  /** Of the app's resource folders, or `null` if they are not known. */
  readonly qualifiers: readonly string[] | null;
  readonly isSeeThrough: (theme: string) => boolean;
}

export interface Manifest extends Pick<Surroundings, 'qualifiers'> {
  readonly target: StatedTarget;
  readonly activities: readonly ActivityEntry[];
  readonly aliases: readonly AliasEntry[];
  /** Activities that `tools:node` takes out of the merged manifest. */
  readonly removed: readonly Place[];
  /** The application and its neighbours and children, less the removed ones. */
  readonly elements: readonly Element[];
}

/** Children that mark a `<manifest>` of `repo`, of a vendor image or of a content package. */
const FOREIGN_CHILDREN = ['project', 'remote', 'hal', 'resources', 'item'];
const SEE_THROUGH_THEME =
  /^@\*?(android:style\/|style\/android:)Theme\b.*\b(Translucent|Dialog|Panel|NoDisplay)\b/;

export function readManifest(source: Uint8Array | string): Manifest {
  const isSeeThrough = (theme: string): boolean => SEE_THROUGH_THEME.test(theme);
  return manifestOf(parseElements(sourceText(source)), { isFinal: false, qualifiers: null, isSeeThrough });
}

export function manifestOf(
  roots: readonly Element[],
  { isFinal, qualifiers, isSeeThrough }: Surroundings,
): Manifest {
  const top = topElements(roots);
  const all = top.flatMap((element) =>
    element.name === 'application' && !isRemoved(element) ? [element, ...element.children] : element,
  );
  const elements = all.filter((element) => !isRemoved(element));
  const named = (name: string): Element[] => elements.filter((element) => element.name === name);
  const app = appWide(named('application')[0]);
  return {
    qualifiers,
    target: statedTarget(named('uses-sdk'), isFinal),
    activities: named('activity').map((element) => ({
      ...placeOf(element),
      declaration: declare(element, app, isSeeThrough),
    })),
    aliases: named('activity-alias').map((element) => ({
      ...placeOf(element),
      targetActivity: attribute(element, 'targetActivity') ?? null,
    })),
    removed: all
      .filter((it) => it.name === 'activity' && isRemoved(it) && it.android.has('name'))
      .map(placeOf),
    elements,
  };
}

function topElements(roots: readonly Element[]): readonly Element[] {
  const manifest = roots.find(({ name }) => name === 'manifest');
  if (!manifest) return roots;
  const foreign = manifest.children.find(({ name }) => FOREIGN_CHILDREN.includes(name));
  if (foreign && !manifest.children.some(({ name }) => name === 'application')) {
    throw new ManifestError(messages.otherManifest(foreign.line, foreign.name), foreign.line);
  }
  return manifest.children;
}

function isRemoved({ tools }: Element): boolean {
  return tools.get('node') === 'remove' || tools.get('node') === 'removeAll';
}

/** An `android:` attribute, unless `tools:remove` takes it out. */
function attribute(element: Element | undefined, name: string): string | undefined {
  const removed = element?.tools.get('remove')?.split(',') ?? [];
  return removed.some((word) => word.trim().split(':').at(-1) === name)
    ? undefined
    : element?.android.get(name);
}

function placeOf({ name: tag, android, line }: Element): Place {
  const name = android.get('name');
  if (!name) throw new ManifestError(messages.unnamed(line, tag, ANDROID_NAMESPACE), line);
  if (name.includes(UNREADABLE)) throw new ManifestError(messages.unreadableName(line), line);
  return { name, line };
}

function optOutOf(element: Element | undefined): Value<boolean> {
  const property = element?.children.find(
    (child) =>
      child.name === 'property' && child.android.get('name') === OPT_OUT_PROPERTY && !isRemoved(child),
  );
  return readBoolean(attribute(property, 'value') ?? attribute(property, 'resource'));
}

interface AppWide extends Pick<Declaration, 'game' | 'optOut'> {
  readonly theme: string;
  readonly resizeable: string | undefined;
}

function appWide(application: Element | undefined): AppWide {
  return {
    game: readIsGame(attribute(application, 'appCategory')),
    optOut: optOutOf(application),
    resizeable: attribute(application, 'resizeableActivity'),
    theme: attribute(application, 'theme') ?? '',
  };
}

/** The application's opt-out or the activity's is enough. */
function either(first: Value<boolean>, second: Value<boolean>): Value<boolean> {
  const both = [first, second];
  return (
    both.find(({ choices }) => choices[0]) ?? both.find(({ choices }) => choices.includes(true)) ?? first
  );
}

function declare(activity: Element, app: AppWide, isSeeThrough: Surroundings['isSeeThrough']): Declaration {
  const { tools } = activity;
  const resizeable = attribute(activity, 'resizeableActivity') ?? app.resizeable;
  return {
    configChanges: readFlags(attribute(activity, 'configChanges')),
    recreateOnConfigChanges: readFlags(attribute(activity, 'recreateOnConfigChanges'), RECREATE_ON_FLAGS),
    screenOrientation: readOrientation(attribute(activity, 'screenOrientation')),
    game: app.game,
    optOut: either(optOutOf(activity), app.optOut),
    resizeableActivity: resizeable ? readBoolean(resizeable) : { choices: [null], written: '' },
    seeThrough: isSeeThrough(attribute(activity, 'theme') ?? app.theme),
    merged:
      tools.get('node') !== 'replace' && ['node', 'replace', 'remove'].some((marker) => tools.has(marker)),
  };
}
