import type { Text } from '../../common/text.ts';
import type { Excerpt } from './findings.ts';
import type { Replay } from './replay.ts';

/** What the text suggests without proving it. */
export interface Likely {
  readonly text: Text;
  /** The command that would settle it. */
  readonly command: string;
}

/** What a step says. Everything but `likely` is proven by its lines. */
export interface Telling {
  readonly tone: 'bug' | 'crash' | 'relaunch' | 'change' | 'death' | 'note';
  readonly headline: Text;
  readonly details?: readonly Text[];
  readonly likely?: Likely;
  readonly cure?: Text;
  /** A case of the clinic, relative to the book's root. */
  readonly url?: string;
  readonly replay?: Replay;
}

export interface Step extends Telling {
  readonly line: number;
  readonly excerpts: readonly Excerpt[];
}

/** A reader will paste the command into a shell, so nothing but a package's name may enter it. */
function packageArgument(name: string | null): string {
  return /^[A-Za-z][\w.]*(?=:|$)/.exec(name ?? '')?.[0] ?? 'PACKAGE';
}

export const commands = {
  events: 'adb logcat -b events -b system -b main -d > log.txt',
  everything: 'adb logcat -b all -d > log.txt',
  exitInfo: (process: string): string => `adb shell dumpsys activity exit-info ${packageArgument(process)}`,
  kill: (pkg: string | null): string => `adb shell am kill ${packageArgument(pkg)}`,
};

export const simpleName = (name: string): string => name.slice(name.lastIndexOf('.') + 1);
