import type { Fold } from './folds.ts';

export interface Marks {
  /** Where the last run failed. Lines count from 1. */
  readonly error: { readonly line: number; readonly message: string } | null;
  /** The line of the callback at the timeline's cursor. */
  readonly current: number | null;
}

export interface EditorOptions {
  readonly file: string;
  readonly text: string;
  /** The name that a screen reader gives it. */
  readonly label: string;
  /** Where the listing was scrolled to, so that the code stays in place. */
  readonly scrollTop: number;
  readonly line: number;
  readonly folds: readonly Fold[];
  onChange(text: string): void;
  onRun(): void;
  /** Escape was pressed, and the focus should move out. */
  onLeave(): void;
}

/** What shows a cell's code: the Shiki listing, Monaco, or CodeMirror. */
export interface Editor {
  /** Does not call `onChange`. */
  setText(text: string): void;
  /** Hides these lines, and shows any others. They stay part of the text. */
  setFolds(folds: readonly Fold[]): void;
  setMarks(marks: Marks): void;
  /** Scrolls the code, and not the page, until the line is in view. */
  reveal(line: number): void;
  /** What the code can import from other cells, by path. */
  setModules?(modules: Readonly<Record<string, string>>): void;
  focus(): void;
  dispose(): void;
}

export type OpenEditor = (host: HTMLElement, options: EditorOptions) => Editor;

/** Matches `--code-line` and `--code-padding` in code.css, in pixels. */
export const LINE_HEIGHT = 20;
export const PADDING = 10;

/** Fetches the editor that suits the device. Monaco does not support touch screens, and is not kept offline. */
export async function loadEditor(): Promise<OpenEditor> {
  const monaco = matchMedia('(pointer: coarse)').matches
    ? null
    : await import('./monaco.ts').catch(() => null);
  return monaco?.openMonaco ?? (await import('./codemirror.ts')).openCodeMirror;
}
