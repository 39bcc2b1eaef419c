import { effect } from '@preact/signals';
import { hydrate } from 'preact';
import { loadPanels } from '../../inspector/panels/lazy-panels.ts';
import { afterPaint } from '../../inspector/viewer/frame-queue.ts';
import { loadLightEditor } from '../editors/load-editors.ts';
import { neededLibraries } from '../sandbox/needed-libraries.ts';
import { keepSpare } from '../sandbox/pool.ts';
import { fetchScript } from '../sandbox/scripts.ts';
import { cellId, slugOf } from '../state/cell-id.ts';
import type { CellSpec } from '../state/cell-spec.ts';
import { CellStore } from '../state/cell-store.ts';
import { followAddress } from '../state/follow-address.ts';
import { PageCells } from '../state/page-cells.ts';
import { CellView } from '../views/CellView.tsx';
import { CodeBinding } from '../views/code-binding.ts';
import { fillWindow } from '../views/fill-window.ts';
import { loadParts } from '../views/lazy-parts.ts';
import { awaken } from './held-events.ts';

const stores = createStores();
const mounted = new Map<HTMLElement, Promise<void>>();

/** Makes a cell's buttons work, and with `start` brings its device to life. */
export async function mount(root: HTMLElement, start: boolean): Promise<void> {
  const store = stores.get(root);
  if (!store) return;
  // Otherwise they would be asked for only once the Worker had started, which reports any failure.
  if (start) fetchLibraries(root).catch(() => {});
  // Cells that share a file wake together, so that an edit in one can mark the others.
  const related = [...stores].filter(([, other]) => other === store || sharesFile(store.spec, other.spec));
  await Promise.all(related.map(([element, other]) => hydrateOnce(element, other)));
  // To start a resting cell again would move its timeline, so it only gets a Worker ready for its next action.
  if (store.resting) keepSpare(store.spec.script);
  else if (store.changed.value) store.start(store.current());
  else if (start) store.start();
  for (const [element] of related) awaken(element);
}

/** Fetches the libraries that a cell's scenario imports. */
export async function fetchLibraries(root: HTMLElement): Promise<void> {
  const store = stores.get(root);
  if (store) await Promise.all(neededLibraries(store.current()).map(fetchScript));
}

/** Fetches what a press of Edit or of another panel's tab would otherwise wait for. */
export async function fetchLaterParts(): Promise<void> {
  await Promise.all([loadLightEditor(), loadPanels()]);
}

function createStores(): Map<HTMLElement, CellStore> {
  const pageCells = new PageCells();
  const seen: string[] = [];
  const cells = [...document.querySelectorAll<HTMLElement>('[data-playground]')].map((root) => {
    const spec: CellSpec = JSON.parse(
      root.querySelector('script[type="application/json"]')?.textContent ?? '',
    );
    const scenario = spec.script.file.replace(/\.ts$/, '');
    seen.push(scenario);
    const id = cellId(
      slugOf(location.pathname, spec.lang),
      scenario,
      seen.filter((name) => name === scenario).length,
    );
    return [root, new CellStore(id, spec, { pageCells })] as const;
  });
  return new Map(cells);
}

function sharesFile({ script: a }: CellSpec, { script: b }: CellSpec): boolean {
  return a.file in b.modules || b.file in a.modules;
}

function hydrateOnce(root: HTMLElement, store: CellStore): Promise<void> {
  const done = mounted.get(root) ?? hydrateCell(root, store);
  mounted.set(root, done);
  return done;
}

async function hydrateCell(root: HTMLElement, store: CellStore): Promise<void> {
  await loadParts(store.spec);
  hydrate(
    <CellView store={store} lang={store.spec.lang} root={root} />,
    root.querySelector('.cell-mount') as Element,
  );
  root.querySelector('.cell-offline')?.replaceChildren();
  const code = root.querySelector<HTMLElement>('.cell-source > .code');
  if (code) new CodeBinding(store, code).start();
  store.source.value.loadDraft();
  effect(() => {
    root.dataset.rotation = `${store.rotation.value}`;
  });
  effect(() => {
    root.setAttribute('aria-busy', `${store.live.busy.value}`);
    root.toggleAttribute('data-stale', store.stale.value);
    root.toggleAttribute('data-warned', store.live.warnings.value.length > 0);
  });
  effect(() => {
    root.dataset.layout = store.layout.value;
    root.toggleAttribute('data-code-enlarged', store.codeEnlarged.value);
  });
  effect(() => (store.expanded.value ? fillWindow(root, () => (store.expanded.value = false)) : undefined));
  effect(() => prepareNextRun(store));
  new IntersectionObserver((entries) => entries.at(-1)?.isIntersecting || store.rest()).observe(root);
  if (store.spec.examples) await followAddress(store, store.spec.examples);
}

/** The reader's own code gets a fresh Worker for each run, and the book's keeps the one that it has. */
function prepareNextRun(store: CellStore): void {
  if (store.live.busy.value) return;
  if (store.editor.value === 'open') afterPaint(() => keepSpare(store.spec.script));
  else if (store.runByReader) afterPaint(() => store.live.warmUp(store.spec.script));
}
