import { defaultKeymap, history, historyKeymap, indentWithTab, undo } from '@codemirror/commands';
import { typescriptLanguage } from '@codemirror/lang-javascript';
import { HighlightStyle, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { Annotation, Compartment, type EditorState, type Extension, StateField } from '@codemirror/state';
import { Decoration, EditorView, type KeyBinding, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import type { EditorOptions, Handover, LightEditor, Marks } from './editor.ts';
import type { Fold } from './folds.ts';

const COLOURS = HighlightStyle.define([
  { tag: [tags.keyword, tags.self], class: 'code-keyword' },
  { tag: [tags.typeName, tags.className], class: 'code-type' },
  { tag: [tags.function(tags.variableName), tags.function(tags.propertyName)], class: 'code-call' },
  { tag: [tags.literal, tags.null], class: 'code-literal' },
  { tag: tags.comment, class: 'code-comment' },
]);

/** A wrapped line carries on under its own start, as in the listing: see `--indent` in code.css. */
const HANGING_INDENTS = EditorView.decorations.compute(['doc'], ({ doc }) =>
  Decoration.set(
    Array.from({ length: doc.lines }, (_, index) => {
      const { from, text } = doc.line(index + 1);
      const style = `--indent: ${text.length - text.trimStart().length}`;
      return Decoration.line({ attributes: { style } }).range(from);
    }),
  ),
);

/** Marks a change that the reader did not type. */
const REPLACED = Annotation.define<boolean>();

class CodeMirrorEditor implements LightEditor {
  readonly #marks = new Compartment();
  readonly #folds = new Compartment();
  readonly #view: EditorView;

  constructor(host: HTMLElement, options: EditorOptions) {
    this.#view = new EditorView({
      parent: host,
      doc: options.text,
      extensions: [
        lineNumbers(),
        history(),
        indentOnInput(),
        typescriptLanguage,
        syntaxHighlighting(COLOURS),
        EditorView.lineWrapping,
        HANGING_INDENTS,
        EditorView.contentAttributes.of({ 'aria-label': options.label, tabindex: '0' }),
        keymap.of([
          key('Mod-Enter', options.onRun),
          key('Escape', options.onLeave),
          indentWithTab,
          ...defaultKeymap,
          ...historyKeymap,
        ]),
        reportChanges(options.onChange),
        this.#marks.of([]),
        this.#folds.of(hiddenLines(options.folds)),
      ],
    });
  }

  get midGesture(): boolean {
    return this.#view.compositionStarted || this.#view.dom.matches(':active');
  }

  handOver(): Handover {
    const { state, scrollDOM } = this.#view;
    return {
      selection: state.selection.main,
      scrollTop: scrollDOM.scrollTop,
      undoable: undoableTexts(state),
    };
  }

  resume({ selection: { anchor, head }, scrollTop }: Handover, showCaret: boolean): void {
    this.#view.scrollDOM.scrollTop = scrollTop;
    this.#view.dispatch({ selection: { anchor, head }, scrollIntoView: showCaret });
  }

  setText(text: string): void {
    const { doc } = this.#view.state;
    if (text === doc.toString()) return;
    this.#view.dispatch({
      changes: { from: 0, to: doc.length, insert: text },
      annotations: REPLACED.of(true),
    });
  }

  setFolds(folds: readonly Fold[]): void {
    this.#view.dispatch({ effects: this.#folds.reconfigure(hiddenLines(folds)) });
  }

  setMarks({ error, current }: Marks): void {
    const marks = [wholeLine(current, 'code-current'), wholeLine(error?.line ?? null, 'code-error')];
    this.#view.dispatch({ effects: this.#marks.reconfigure(marks) });
    const line = current ?? error?.line;
    if (line) this.reveal(line);
  }

  focus(): void {
    this.#view.focus();
  }

  dispose(): void {
    this.#view.destroy();
  }

  reveal(line: number): void {
    if (line > this.#view.state.doc.lines) return;
    const { top } = this.#view.lineBlockAt(this.#view.state.doc.line(line).from);
    this.#view.scrollDOM.scrollTop = top - this.#view.scrollDOM.clientHeight / 3;
  }
}

function undoableTexts(state: EditorState): string[] {
  const texts: string[] = [];
  let earlier = state;
  while (undo({ state: earlier, dispatch: (change) => (earlier = change.state) })) {
    texts.unshift(earlier.doc.toString());
  }
  return texts;
}

function key(name: string, action: () => void): KeyBinding {
  return {
    key: name,
    run(): boolean {
      action();
      return true;
    },
  };
}

function reportChanges(onChange: (text: string) => void): Extension {
  return EditorView.updateListener.of(({ docChanged, transactions, state }) => {
    if (docChanged && !transactions.some((change) => change.annotation(REPLACED)))
      onChange(state.doc.toString());
  });
}

function wholeLine(line: number | null, name: string): Extension {
  return EditorView.decorations.compute(['doc'], ({ doc }) =>
    line && line <= doc.lines
      ? Decoration.set(Decoration.line({ class: name }).range(doc.line(line).from))
      : Decoration.none,
  );
}

/** Follows the text through edits, until it is told the folds of the new text. */
function hiddenLines(folds: readonly Fold[]): Extension {
  const hidden = Decoration.replace({ block: true });
  return StateField.define({
    create: ({ doc }) =>
      Decoration.set(
        folds
          .filter(({ last }) => last <= doc.lines)
          .map(({ first, last }) => hidden.range(doc.line(first).from, doc.line(last).to)),
      ),
    update: (ranges, { changes }) => ranges.map(changes),
    provide: (field) => EditorView.decorations.from(field),
  });
}

export function openCodeMirror(host: HTMLElement, options: EditorOptions): LightEditor {
  return new CodeMirrorEditor(host, options);
}
