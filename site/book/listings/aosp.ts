import { atLevel, type Level, RELEASES } from '../../../core/android/platform/levels.ts';
import { HOMES } from './aosp-classes.ts';

const REPOSITORY = 'https://android.googlesource.com/platform/frameworks/base';

function sourceRoot(javaPackage: string, api: Level): string {
  if (javaPackage === 'com.android.internal.policy.impl') return 'policy/src';
  if (!javaPackage.startsWith('com.android.server')) return 'core/java';
  return atLevel({ 10: 'services/java', 22: 'services/core/java' }, api);
}

function pathOf(className: string, api: Level): string {
  const home = HOMES.find(({ classes }) => classes.split(/\s+/).includes(className));
  if (!home)
    throw new Error(`${className} is not in site/book/listings/aosp-classes.ts. Add it with its package.`);
  const javaPackage = atLevel(home.packages, api);
  if (!javaPackage)
    throw new Error(`AOSP has no ${className}.java at level ${api}. Name that level's class.`);
  return `${sourceRoot(javaPackage, api)}/${javaPackage.replaceAll('.', '/')}/${className}.java`;
}

/** The file that holds `Class.method` (or `Class.Inner.method`, or `Class`) at the level's release tag. */
export function aospUrl(api: Level, name: string): string {
  const tag = RELEASES[api]?.tag;
  if (!tag) throw new Error(`Level ${api} has no AOSP release tag to link ${name} to.`);
  const [className, ...members] = name.split('.');
  const highlight = members.length > 0 ? `#:~:text=${members.at(-1)}` : '';
  return `${REPOSITORY}/+/refs/tags/${tag}/${pathOf(className, api)}${highlight}`;
}
