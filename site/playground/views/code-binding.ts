import { computed, effect, type Signal, signal } from '@preact/signals';
import type { Editor, Handover, LightEditor, OpenEditor, TextEditor } from '../editors/editor.ts';
import { isFolded } from '../editors/folds.ts';
import { Listing } from '../editors/listing.ts';
import { editors, loadLightEditor, loadMonaco, wantsMonaco } from '../editors/load-editors.ts';
import { callbackLine } from '../exercises/callback-line.ts';
import type { CellStore } from '../state/cell-store.ts';
import { faultsOf } from '../state/faults.ts';
import { notices, toolbar } from '../strings.ts';

/** With Ctrl or ⌘, these reach the whole file: its ends, Select all and Find. */
const WHOLE_FILE_KEYS = ['Home', 'End', 'ArrowUp', 'ArrowDown', 'a', 'f'];

const GESTURE_POLL_MS = 100;

/** Keeps a cell's code in step with its store: first the listing, then the light editor, then Monaco. */
export class CodeBinding {
  readonly #store: CellStore;
  readonly #pre: HTMLElement;
  readonly #host: HTMLElement;
  readonly #listing: Listing;
  readonly #view: Signal<Editor>;
  /** The view, for as long as it is the light editor. */
  #light: LightEditor | null = null;

  constructor(store: CellStore, pane: HTMLElement) {
    this.#store = store;
    [this.#pre, this.#host] = [...pane.children] as HTMLElement[];
    this.#listing = new Listing(this.#pre, store.spec.script.code);
    this.#view = signal<Editor>(this.#listing);
  }

  start(): void {
    const store = this.#store;
    // Another script gets another editor, or Undo would carry one's text into the other's draft.
    store.source.subscribe(() => store.editor.value === 'open' && this.#openAt(null, 0));
    store.editRequest.subscribe((request) => request && this.#edit(request.line));
    effect(() => {
      const { text, folds } = store.source.value;
      this.#view.value.setText(text.value);
      this.#view.value.setFolds(folds.value);
    });
    store.revealRequest.subscribe((request) => request && this.#view.value.reveal(request.line));
    effect(() => this.#view.value.setModules?.(store.modules.value));
    this.#followMarks();
    this.#listen();
  }

  #followMarks(): void {
    const store = this.#store;
    const fault = computed(() =>
      faultsOf(store, store.spec.lang).findLast(({ calm, line }) => line && !calm),
    );
    // A line number belongs to the code that ran, so it is dropped once that changes.
    const error = computed(() => {
      const found = store.changed.value ? null : fault.value;
      return found?.line ? { line: found.line, message: found.message } : null;
    });
    const current = computed(() =>
      callbackLine(store.source.value.text.value, store.live.viewer.selected.value),
    );
    const errorIsFolded = computed(() => isFolded(store.source.value.folds.value, error.value?.line ?? 0));
    error.subscribe(() => {
      if (errorIsFolded.value) store.source.value.unfolded.value = true;
    });
    // A line can be scrolled to only once it is unfolded.
    effect(() =>
      this.#view.value.setMarks({ error: errorIsFolded.value ? null : error.value, current: current.value }),
    );
  }

  #listen(): void {
    this.#pre.addEventListener('click', (event) => {
      if (event.target === this.#pre || !getSelection()?.isCollapsed) return;
      if (event.pointerType === 'mouse')
        this.#store.requestEditor(this.#listing.lineOf(event.target as Element));
      else this.#store.codeEnlarged.value = true;
    });
    const unfoldFirst = ({ key, ctrlKey, metaKey }: KeyboardEvent): void => {
      if ((ctrlKey || metaKey) && WHOLE_FILE_KEYS.includes(key))
        this.#store.source.value.unfolded.value = true;
    };
    this.#host.addEventListener('keydown', unfoldFirst, true);
    this.#pre.addEventListener('keydown', (event) => {
      if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) void this.#store.run();
    });
  }

  async #edit(line = this.#listing.lineOf(null)): Promise<void> {
    const { editor, trouble } = this.#store;
    if (editor.value === 'open') this.#view.value.focus();
    if (editor.value !== 'closed') return;
    const focused = document.activeElement;
    if (!editors.light) {
      editor.value = 'loading';
      await loadLightEditor().catch(() => (trouble.value = notices.notLoaded));
    }
    editor.value = editors.light ? 'open' : 'closed';
    if (!editors.light) return;
    // The reader may have gone on to something else while the editor loaded.
    const stillWaiting = document.activeElement === focused;
    this.#openAt(line, this.#listing.scrollTop);
    if (stillWaiting) this.#view.value.focus();
    // If Monaco never comes, as when offline, the light editor stays.
    if (wantsMonaco()) await loadMonaco().then(() => this.#handOverToMonaco(), ignore);
  }

  /** Opens the best editor that is here, with the caret at the end of a line: by default the first on show. */
  #openAt(line: number | null, scrollTop: number): void {
    const { text, folds } = this.#store.source.value;
    const first = folds.value[0]?.kind === 'imports' ? folds.value[0].last + 1 : 1;
    const caret = text.value.split('\n', line ?? first).join('\n').length;
    const from = { selection: { anchor: caret, head: caret }, scrollTop, undoable: [] };
    this.#light = null;
    if (editors.monaco) this.#replaceView(editors.monaco, from, true);
    else if (editors.light) this.#light = this.#replaceView(editors.light, from, true);
  }

  /** It all happens in one task, so a key goes either to the old editor or to the new. */
  #handOverToMonaco(): void {
    const light = this.#light;
    if (!light || !editors.monaco) return;
    if (light.midGesture) {
      setTimeout(() => this.#handOverToMonaco(), GESTURE_POLL_MS);
      return;
    }
    const focused = this.#host.contains(document.activeElement);
    this.#light = null;
    const monaco = this.#replaceView(editors.monaco, light.handOver(), false);
    if (focused) monaco.focus();
  }

  #replaceView<Opened extends TextEditor>(
    open: OpenEditor<Opened>,
    from: Handover,
    showCaret: boolean,
  ): Opened {
    const store = this.#store;
    const { script, text, folds } = store.source.value;
    const root = this.#host.closest('[data-playground]');
    root?.toggleAttribute('data-editing', true);
    this.#view.value.dispose();
    const opened = open(this.#host, {
      file: script.file,
      text: text.value,
      undoable: from.undoable,
      label: toolbar.code(script.file)[store.spec.lang],
      folds: folds.value,
      onChange: (code) => store.source.value.edit(code),
      onRun: () => void store.run(),
      onLeave: () => root?.querySelector<HTMLElement>('.cell-run')?.focus(),
    });
    // A new view scrolls to its marks, so the reader's own place is put back afterwards.
    this.#view.value = opened;
    opened.resume(from, showCaret);
    return opened;
  }
}

function ignore(): void {}
