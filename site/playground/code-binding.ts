import { computed, effect, type Signal, signal, untracked } from '@preact/signals';
import { type Editor, loadEditor } from '../editors/editor.ts';
import { Listing } from '../editors/listing.ts';
import { callbackLine } from './callback-line.ts';
import type { CellStore } from './cell-store.ts';
import { faultsOf } from './faults.ts';
import { notices, toolbar } from './strings.ts';

/** Keeps a cell's listing in step with its store, and later the editor that takes the listing's place. */
export function bindCode(store: CellStore, pane: HTMLElement): void {
  const pre = pane.firstElementChild as HTMLElement;
  const listing = new Listing(pre, store.spec.script.code);
  const view = signal<Editor>(listing);

  // Line numbers belong to the code that ran, so they are dropped once it changes.
  const fault = computed(() => faultsOf(store, store.spec.lang).findLast(({ calm, line }) => line && !calm));
  const errorLine = computed(() => (store.changed.value ? null : (fault.value?.line ?? null)));
  const current = computed(() =>
    callbackLine(store.source.value.text.value, store.live.viewer.selected.value),
  );

  effect(() => view.value.setText(store.source.value.text.value));
  effect(() => view.value.setModules?.(store.modules.value));
  effect(() => {
    const line = errorLine.value;
    const error = line === null ? null : { line, message: fault.value?.message ?? '' };
    view.value.setMarks({ error, current: current.value });
  });
  effect(() => {
    const request = store.editRequest.value;
    if (request) untracked(() => void edit(store, pane, listing, view, request.line));
  });

  pre.addEventListener('click', (event) => {
    const byMouse = (event as PointerEvent).pointerType === 'mouse' && event.target !== pre;
    if (byMouse && getSelection()?.isCollapsed) store.requestEditor(listing.lineOf(event.target as Element));
  });
  pre.addEventListener('keydown', (event) => {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) void store.run();
  });
}

async function edit(
  store: CellStore,
  pane: HTMLElement,
  listing: Listing,
  view: Signal<Editor>,
  line?: number,
): Promise<void> {
  if (store.editor.value === 'open') view.value.focus();
  if (store.editor.value !== 'closed') return;
  store.editor.value = 'loading';
  const openEditor = await loadEditor().catch(() => null);
  if (!openEditor) {
    store.editor.value = 'closed';
    store.trouble.value = notices.notLoaded;
    return;
  }
  const { script, text } = store.source.value;
  const host = pane.lastElementChild as HTMLElement;
  view.value = openEditor(host, {
    file: script.file,
    text: text.value,
    label: toolbar.code(script.file)[store.spec.lang],
    scrollTop: listing.scrollTop,
    line: line ?? listing.lineOf(null),
    onChange: (code) => store.source.value.edit(code),
    onRun: () => void store.run(),
    onLeave: () => pane.closest('[data-playground]')?.querySelector<HTMLElement>('.cell-run')?.focus(),
  });
  listing.dispose();
  view.value.focus();
  store.editor.value = 'open';
}
