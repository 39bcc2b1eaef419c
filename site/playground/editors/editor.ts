import type { Fold } from './folds.ts';

export interface Marks {
  /** Where the last run failed. Lines count from 1. */
  readonly error: { readonly line: number; readonly message: string } | null;
  /** The line of the callback at the timeline's cursor. */
  readonly current: number | null;
}

/** The reader's work in one view of the code, for the view that takes over from it. */
export interface Handover {
  /** Offsets into the text. The caret is at `head`. */
  readonly selection: { readonly anchor: number; readonly head: number };
  readonly scrollTop: number;
  /** The texts that Undo leads back through, oldest first. */
  readonly undoable: readonly string[];
}

export interface EditorOptions {
  readonly file: string;
  readonly text: string;
  readonly undoable: Handover['undoable'];
  /** The name that a screen reader gives it. */
  readonly label: string;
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

/** A view that the reader can type in. */
export interface TextEditor extends Editor {
  /** Selects and scrolls as the view before it had, but keeps the caret in sight if `showCaret`. */
  resume(from: Handover, showCaret: boolean): void;
}

/** The editor that opens at once, and that Monaco may take over from. */
export interface LightEditor extends TextEditor {
  /** The reader is in the middle of a drag or of composing a character, which no other editor could finish. */
  readonly midGesture: boolean;
  handOver(): Handover;
}

export type OpenEditor<Opened = TextEditor> = (host: HTMLElement, options: EditorOptions) => Opened;

/** Matches `--code-line` and `--code-padding` in code.css, in pixels. */
export const LINE_HEIGHT = 20;
export const PADDING = 10;
