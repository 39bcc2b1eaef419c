import { computed, effect, type Signal, signal } from '@preact/signals';
import { type Editor, loadEditor, type OpenEditor } from '../editors/editor.ts';
import { isFolded } from '../editors/folds.ts';
import { Listing } from '../editors/listing.ts';
import { callbackLine } from '../exercises/callback-line.ts';
import type { CellStore } from '../state/cell-store.ts';
import { faultsOf } from '../state/faults.ts';
import { notices, toolbar } from '../strings.ts';

/** With Ctrl or ⌘, these reach the whole file: its ends, Select all and Find. */
const WHOLE_FILE_KEYS = ['Home', 'End', 'ArrowUp', 'ArrowDown', 'a', 'f'];

/** Keeps a cell's listing in step with its store, and later the editor that takes the listing's place. */
export class CodeBinding {
  readonly #store: CellStore;
  readonly #pre: HTMLElement;
  readonly #host: HTMLElement;
  readonly #listing: Listing;
  readonly #view: Signal<Editor>;
  #openEditor: OpenEditor | null = null;

  constructor(store: CellStore, pane: HTMLElement) {
    this.#store = store;
    [this.#pre, this.#host] = [...pane.children] as HTMLElement[];
    this.#listing = new Listing(this.#pre, store.spec.script.code);
    this.#view = signal<Editor>(this.#listing);
  }

  start(): void {
    const store = this.#store;
    // Another script gets another editor, or Undo would carry one's text into the other's draft.
    store.source.subscribe(() => this.#replaceView(null, 0));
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
    editor.value = 'loading';
    const focused = document.activeElement;
    this.#openEditor = await loadEditor().catch(() => null);
    editor.value = this.#openEditor ? 'open' : 'closed';
    if (!this.#openEditor) trouble.value = notices.notLoaded;
    // The reader may have gone on to something else while the editor loaded.
    const stillWaiting = document.activeElement === focused;
    this.#replaceView(line, this.#listing.scrollTop);
    if (stillWaiting) this.#view.value.focus();
  }

  #replaceView(line: number | null, scrollTop: number): void {
    if (!this.#openEditor) return;
    const store = this.#store;
    const { script, text, folds } = store.source.value;
    this.#host.closest('[data-playground]')?.toggleAttribute('data-editing', true);
    this.#view.value.dispose();
    this.#view.value = this.#openEditor(this.#host, {
      file: script.file,
      text: text.value,
      label: toolbar.code(script.file)[store.spec.lang],
      scrollTop,
      line: line ?? (folds.value[0]?.kind === 'imports' ? folds.value[0].last + 1 : 1),
      folds: folds.value,
      onChange: (code) => store.source.value.edit(code),
      onRun: () => void store.run(),
      onLeave: () =>
        this.#host.closest('[data-playground]')?.querySelector<HTMLElement>('.cell-run')?.focus(),
    });
  }
}
