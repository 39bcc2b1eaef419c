import * as monaco from 'monaco-editor/editor';
import {
  type EditorOptions,
  type Handover,
  LINE_HEIGHT,
  type Marks,
  PADDING,
  type TextEditor,
} from './editor.ts';
import type { Fold } from './folds.ts';
import { pageTheme, typescriptDefaults } from './monaco-setup.ts';
import { changeBetween } from './text-change.ts';

const LOOK: monaco.editor.IStandaloneEditorConstructionOptions = {
  automaticLayout: true,
  editContext: false,
  fixedOverflowWidgets: true,
  folding: false,
  guides: { indentation: false },
  lineDecorationsWidth: 12,
  lineHeight: LINE_HEIGHT,
  lineNumbersMinChars: 4,
  minimap: { enabled: false },
  overviewRulerLanes: 0,
  padding: { top: PADDING, bottom: PADDING },
  renderLineHighlight: 'none',
  scrollBeyondLastLine: false,
  scrollbar: { alwaysConsumeMouseWheel: false, verticalScrollbarSize: 10, horizontalScrollbarSize: 10 },
  wordWrap: 'on',
  wrappingIndent: 'indent',
};

const TEXT: monaco.editor.ITextModelUpdateOptions = {
  tabSize: 2,
  indentSize: 2,
  bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
};

const NOTHING_TO_CLOSE =
  '!suggestWidgetVisible && !findWidgetVisible && !parameterHintsVisible && !inSnippetMode';

/** What Monaco's own folding is built on, and its types leave out. Unlike folding, it can hide a first line. */
interface HidesLines {
  setHiddenAreas(ranges: monaco.IRange[], source: unknown, force: boolean): void;
}

let opened = 0;

class MonacoEditor implements TextEditor {
  /** Each editor has a folder of its own, since two cells may show one file. */
  readonly #folder = `file:///cell-${++opened}/`;
  readonly #model: monaco.editor.ITextModel;
  readonly #view: monaco.editor.IStandaloneCodeEditor;
  readonly #lines: monaco.editor.IEditorDecorationsCollection;
  #replacing = false;

  constructor(host: HTMLElement, options: EditorOptions) {
    const { fontFamily, fontSize } = getComputedStyle(host);
    const [oldest, ...later] = [...options.undoable, options.text];
    this.#model = monaco.editor.createModel(
      oldest,
      'typescript',
      monaco.Uri.parse(this.#folder + options.file),
    );
    this.#model.setEOL(monaco.editor.EndOfLineSequence.LF);
    this.#model.updateOptions(TEXT);
    for (const text of later) this.setText(text);
    this.#view = monaco.editor.create(host, {
      ...LOOK,
      model: this.#model,
      theme: pageTheme(),
      ariaLabel: options.label,
      fontFamily,
      fontSize: Number.parseFloat(fontSize),
    });
    this.#lines = this.#view.createDecorationsCollection();
    this.setFolds(options.folds);
    this.#model.onDidChangeContent(() => this.#replacing || options.onChange(this.#model.getValue()));
    this.#bind('run', monaco.KeyMod.CtrlCmd | monaco.KeyCode.Enter, options.onRun);
    this.#bind('leave', monaco.KeyCode.Escape, options.onLeave, NOTHING_TO_CLOSE);
  }

  resume({ selection, scrollTop }: Handover, showCaret: boolean): void {
    const [anchor, head] = [selection.anchor, selection.head].map((at) => this.#model.getPositionAt(at));
    this.#view.setSelection(monaco.Selection.fromPositions(anchor, head));
    this.#view.setScrollTop(scrollTop);
    if (showCaret)
      this.#view.revealPositionInCenterIfOutsideViewport(head, monaco.editor.ScrollType.Immediate);
  }

  /** Replaces only what differs, so that Undo puts the caret there. */
  setText(text: string): void {
    const old = this.#model.getValue();
    if (text === old) return;
    const { from, to, insert } = changeBetween(old, text);
    const [start, end] = [from, to].map((at) => this.#model.getPositionAt(at));
    const replaced = monaco.Selection.fromPositions(start, end);
    this.#replacing = true;
    this.#model.pushStackElement();
    this.#model.pushEditOperations([replaced], [{ range: replaced, text: insert }], () => null);
    this.#model.pushStackElement();
    this.#replacing = false;
  }

  setFolds(folds: readonly Fold[]): void {
    const ranges = folds.map(({ first, last }) => new monaco.Range(first, 1, last, 1));
    (this.#view as unknown as HidesLines).setHiddenAreas(ranges, null, true);
  }

  setMarks({ error, current }: Marks): void {
    this.#lines.set([
      ...wholeLine(current, 'code-current'),
      ...wholeLine(error?.line ?? null, 'code-error', error?.message),
    ]);
    const line = current ?? error?.line;
    if (line) this.reveal(line);
  }

  reveal(line: number): void {
    this.#view.revealLineInCenterIfOutsideViewport(line);
  }

  setModules(modules: Readonly<Record<string, string>>): void {
    for (const [path, text] of Object.entries(modules))
      typescriptDefaults.addExtraLib(text, this.#folder + path);
  }

  focus(): void {
    this.#view.focus();
  }

  dispose(): void {
    this.#view.dispose();
    this.#model.dispose();
  }

  /** An action belongs to this editor alone, where a command would be shared by all on the page. */
  #bind(id: string, key: number, run: () => void, precondition?: string): void {
    this.#view.addAction({ id, label: id, keybindings: [key], precondition, run: () => run() });
  }
}

function wholeLine(
  line: number | null,
  className: string,
  note?: string,
): monaco.editor.IModelDeltaDecoration[] {
  if (line === null) return [];
  // A hover is Markdown, and the message may quote the reader.
  const hoverMessage = note ? { value: note.replace(/[!-/:-@[-`{-~]/g, '\\$&') } : null;
  return [
    { range: new monaco.Range(line, 1, line, 1), options: { isWholeLine: true, className, hoverMessage } },
  ];
}

export function openMonaco(host: HTMLElement, options: EditorOptions): TextEditor {
  return new MonacoEditor(host, options);
}
