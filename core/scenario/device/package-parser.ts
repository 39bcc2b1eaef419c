import { Activity } from '../../android/app/activity.ts';
import { Application, ContentProvider, Service } from '../../android/app/components.ts';
import type { ActivityEntry, AppPackage, ComponentClass, ComponentEntry } from '../../android/ipc/package.ts';
import { factsFor } from '../../android/platform/facts.ts';
import type { Level } from '../../android/platform/levels.ts';
import { handledChanges } from '../../android/res/activity-info.ts';
import { parseConfigChanges } from '../../android/res/config-flags.ts';
import { withLibraryResources } from '../../android/res/library-resources.ts';
import { ResourceTable } from '../../android/res/resources.ts';
import { parseScreenOrientation } from '../../android/res/screen-orientation.ts';
import { ScenarioError } from '../../common/errors.ts';
import { closest } from '../../common/suggest.ts';
import { warn } from '../../common/warnings.ts';
import { nameApart } from '../../trace/class-name.ts';
import { LAUNCHER, SYSTEM_SERVER, SYSTEM_UI, USER } from '../../trace/events.ts';
import type { ActivitySpec, AppSpec, ComponentSpec, Properties } from './app-spec.ts';
import { demand, requireBoolean, requireOptions } from './argument-checks.ts';
import { deviceMessages as messages } from './device-messages.ts';
import { parseTaskAttributes, TASK_KEYS } from './task-attributes.ts';
import { parseWindowAttributes, WINDOW_KEYS } from './window-attributes.ts';

export const RESIZABILITY_OPT_OUT = 'android.window.PROPERTY_COMPAT_ALLOW_RESTRICTED_RESIZABILITY';
const KNOWN_PROPERTIES = [RESIZABILITY_OPT_OUT];

const APP_KEYS = [
  'package',
  'targetSdk',
  'activities',
  'services',
  'providers',
  'application',
  'resources',
  'appCategory',
  'resizeableActivity',
  'properties',
];
const COMPONENT_KEYS = ['class', 'process'];
const ACTIVITY_KEYS = [
  ...COMPONENT_KEYS,
  'configChanges',
  'recreateOnConfigChanges',
  'screenOrientation',
  ...TASK_KEYS,
  ...WINDOW_KEYS,
  'translucent',
  'resumeWhilePausing',
  'properties',
];
const RESERVED = [USER, SYSTEM_SERVER, SYSTEM_UI, LAUNCHER];

/** Checks what `install` was given, and makes of it a package that clashes with none of `installed`. */
export function parsePackage(
  spec: AppSpec,
  api: Level,
  defaultTarget: number,
  installed: readonly AppPackage[],
): AppPackage {
  requireOptions('install', spec, APP_KEYS);
  const name = spec.package ?? `com.example.app${installed.length === 0 ? '' : installed.length + 1}`;
  const targetSdk = spec.targetSdk ?? defaultTarget;
  demand(
    typeof name === 'string' && name !== '' && !RESERVED.includes(name),
    'package',
    messages.aName,
    name,
  );
  demand(Number.isInteger(targetSdk) && targetSdk >= 1, 'targetSdk', messages.aTargetSdk, targetSdk);
  demand(
    Array.isArray(spec.activities) && spec.activities.length > 0,
    'install',
    messages.someActivities,
    spec.activities,
  );
  if (installed.some((other) => other.name === name)) throw new ScenarioError(messages.installedTwice(name));

  for (const holder of [spec, ...spec.activities] as (Partial<AppSpec> | null)[])
    warnOfUnknown(holder?.properties);

  const facts = factsFor(api, targetSdk);
  const classes = spec.activities.map((it) => Object(typeof it === 'function' ? it : it?.class));
  const lists = {
    activities: [] as ActivityEntry[],
    services: [] as ComponentEntry[],
    providers: [] as ComponentEntry[],
  };
  const pkg: AppPackage = {
    name,
    targetSdk,
    facts,
    stock: false,
    isGame: spec.appCategory === 'game',
    resources: new ResourceTable(withLibraryResources(spec.resources ?? {}, classes), facts),
    application:
      spec.application === undefined ? null : asSpec(spec.application, Application, ['class']).class,
    ...lists,
  };
  for (const activity of spec.activities)
    lists.activities.push(parseActivity(asSpec(activity, Activity, ACTIVITY_KEYS), pkg, spec));
  lists.services.push(...parseComponents('services', spec.services, Service, pkg));
  lists.providers.push(...parseComponents('providers', spec.providers, ContentProvider, pkg));
  const components = [...installed, pkg].flatMap((app) => [...app.activities, ...app.services]);
  refuseDuplicates(components);
  nameApart(components.flatMap((entry) => (entry.pkg.stock ? [] : [entry.type])));
  return pkg;
}

/** Android ignores a property that it does not know, and so does the simulator, which knows far fewer. */
function warnOfUnknown(properties: Properties | undefined): void {
  for (const key of Object.keys(properties ?? {})) {
    if (KNOWN_PROPERTIES.includes(key)) continue;
    const guess = KNOWN_PROPERTIES.find((known) => known.endsWith(key)) ?? closest(key, KNOWN_PROPERTIES);
    warn(messages.unknownProperty(key, guess ? [guess] : KNOWN_PROPERTIES));
  }
}

/** A bare class stands for `{ class }`. */
function asSpec<S extends ComponentSpec<object>>(
  given: S | ComponentClass,
  base: ComponentClass,
  keys: readonly string[],
): S {
  const spec = typeof given === 'function' ? ({ class: given } as S) : given;
  requireOptions(base.name, spec, keys);
  const type: unknown = spec.class;
  const extendsBase = type === base || (typeof type === 'function' && type.prototype instanceof base);
  demand(extendsBase, 'class', messages.aSubclass(base.name), type);
  return spec;
}

function parseComponents(
  key: string,
  given: readonly (ComponentSpec<object> | ComponentClass)[] | undefined,
  base: ComponentClass,
  pkg: AppPackage,
): ComponentEntry[] {
  demand(given === undefined || Array.isArray(given), key, messages.aList, given);
  return (given ?? []).map((component) => parseComponent(asSpec(component, base, COMPONENT_KEYS), pkg));
}

function parseComponent({ class: type, process }: ComponentSpec<object>, pkg: AppPackage): ComponentEntry {
  const name = process ?? pkg.name;
  demand(
    typeof name === 'string' && name !== '' && !RESERVED.includes(name),
    'process',
    messages.aProcess,
    name,
  );
  return { type, pkg, processName: name.startsWith(':') ? pkg.name + name : name };
}

function parseActivity(spec: ActivitySpec, pkg: AppPackage, app: AppSpec): ActivityEntry {
  const declared = parseFlags('configChanges', spec.configChanges);
  const recreateOn = parseFlags('recreateOnConfigChanges', spec.recreateOnConfigChanges);
  return {
    ...parseComponent(spec, pkg),
    declaredChanges: declared,
    handledChanges: handledChanges(declared, recreateOn, pkg.facts),
    screenOrientation: parseScreenOrientation(spec.screenOrientation ?? 'unspecified'),
    ...parseTaskAttributes(spec, pkg),
    ...parseWindowAttributes(spec, app),
    translucent: requireBoolean('translucent', spec.translucent ?? false),
    resumeWhilePausing: requireBoolean('resumeWhilePausing', spec.resumeWhilePausing ?? false),
    allowsRestrictedResizability: [spec.properties, app.properties].some(
      (set) => String(set?.[RESIZABILITY_OPT_OUT]) === 'true',
    ),
  };
}

function parseFlags(key: string, flags: string | undefined): number {
  demand(flags === undefined || typeof flags === 'string', key, messages.aFlagList, flags);
  return flags ? parseConfigChanges(flags) : 0;
}

function refuseDuplicates(entries: readonly ComponentEntry[]): void {
  const seen = new Set<ComponentClass>();
  for (const { type } of entries) {
    if (seen.has(type)) throw new ScenarioError(messages.declaredTwice(type.name));
    seen.add(type);
  }
}
