import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { typescriptLanguage } from '@codemirror/lang-javascript';
import { HighlightStyle, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { Annotation, Compartment, type Extension, StateField } from '@codemirror/state';
import { Decoration, EditorView, type KeyBinding, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import type { Editor, EditorOptions, Marks } from './editor.ts';
import type { Fold } from './folds.ts';

const COLOURS = HighlightStyle.define([
  { tag: [tags.keyword, tags.self], class: 'code-keyword' },
  { tag: [tags.typeName, tags.className], class: 'code-type' },
  { tag: [tags.function(tags.variableName), tags.function(tags.propertyName)], class: 'code-call' },
  { tag: [tags.literal, tags.null], class: 'code-literal' },
  { tag: tags.comment, class: 'code-comment' },
]);

/** Marks a change that the reader did not type. */
const REPLACED = Annotation.define<boolean>();

class CodeMirrorEditor implements Editor {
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
        EditorView.contentAttributes.of({ 'aria-label': options.label, tabindex: '0' }),
        keymap.of([
          key('Mod-Enter', options.onRun),
          key('Escape', options.onLeave),
          ...defaultKeymap,
          ...historyKeymap,
        ]),
        reportChanges(options.onChange),
        this.#marks.of([]),
        this.#folds.of(hiddenLines(options.folds)),
      ],
    });
    const { doc } = this.#view.state;
    this.#view.dispatch({
      selection: { anchor: doc.line(Math.min(options.line, doc.lines)).to },
      scrollIntoView: true,
    });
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

export function openCodeMirror(host: HTMLElement, options: EditorOptions): Editor {
  return new CodeMirrorEditor(host, options);
}
