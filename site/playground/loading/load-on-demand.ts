import { pageLanguage } from '../../common/i18n.ts';
import { fetchAhead, pageLoaded } from '../../common/network.ts';
import { fetchScript } from '../sandbox/scripts.ts';
import { slugOf } from '../state/cell-id.ts';
import { holdEvents } from './held-events.ts';

// The only script that a page with cells needs before its load event: see docs/playground.md, "What loads when".

const CELL = '[data-playground]';
/** A cell that stays in view for this long is being read, and not scrolled past. */
const DWELL_MS = 300;

const roots = [...document.querySelectorAll<HTMLElement>(CELL)];
const loadRuntime = (): Promise<typeof import('./mount.tsx')> => import('./mount.tsx');
/** The cell that the reader reached for last. */
let reached: HTMLElement | null = null;

function ignore(): void {}

/** The reader has reached for the cell, so it starts at once, or says why it cannot. */
async function wake(root: HTMLElement): Promise<void> {
  if (reached === root) return;
  reached = root;
  try {
    // The simulator is the largest download, so it does not wait for the views.
    fetchScript('worker').catch(ignore);
    import('../sandbox/pool.ts').then(({ keepFirstSpare }) => keepFirstSpare(), ignore);
    await (await loadRuntime()).mount(root, true);
  } catch (error) {
    reached = null;
    root
      .querySelector('.cell-offline')
      ?.replaceChildren(root.querySelector('template')?.content.cloneNode(true) ?? '');
    console.warn(error);
  }
}

/** Starts a cell that nobody has touched, but only once its scripts are here: a failure must leave it as it is. */
async function startAhead(root: HTMLElement): Promise<void> {
  const [runtime] = await Promise.all([
    loadRuntime().then(async (loaded) => {
      await loaded.fetchLibraries(root);
      return loaded;
    }),
    fetchScript('worker'),
  ]);
  await runtime.mount(root, true);
}

/** Makes a cell's buttons work and shows its draft, without the simulator unless there is a draft to run. */
function prepare(root: HTMLElement): void {
  loadRuntime()
    .then(({ mount }) => mount(root, false))
    .catch(ignore);
}

/** Calls `action` each time that one of the cells has come into view and stayed for `ms`. */
function whenInView(cells: readonly HTMLElement[], ms: number, action: (root: HTMLElement) => void): void {
  const timers = new Map<Element, number>();
  const observer = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) {
      clearTimeout(timers.get(target));
      if (isIntersecting) timers.set(target, window.setTimeout(action, ms, target));
    }
  });
  for (const root of cells) observer.observe(root);
}

/** The first cell that is not above the window. A page may have opened at an anchor. */
function nextCell(): HTMLElement {
  return roots.find((root) => root.getBoundingClientRect().bottom > 0) ?? roots[roots.length - 1];
}

function onIntent({ target }: Event): void {
  const root = target instanceof Element && target.closest<HTMLElement>(CELL);
  if (root) void wake(root);
  else reached = null;
}

function pageHasDrafts(): boolean {
  const prefix = `relaunch:draft:${slugOf(location.pathname, pageLanguage())}:`;
  try {
    return Object.keys(localStorage).some((key) => key.startsWith(prefix));
  } catch {
    return false;
  }
}

function followAddress(): void {
  const playground = roots.find((root) => root.dataset.form === 'window');
  if (playground && location.hash) void wake(playground);
}

for (const type of ['pointermove', 'pointerdown', 'focusin', 'click', 'input', 'change']) {
  document.addEventListener(type, onIntent, { capture: true, passive: true });
}
holdEvents();
addEventListener('hashchange', followAddress);
followAddress();
// A draft should be on show at once, and a drag on the tilt lab's dial could not be replayed.
const urgent = pageHasDrafts() ? roots : roots.filter((root) => root.dataset.form === 'instruments');
void pageLoaded().then(() => whenInView(urgent, 0, prepare));
fetchAhead(() => startAhead(nextCell()));
fetchAhead(async () => whenInView(roots, DWELL_MS, (root) => startAhead(root).catch(ignore)));
if (roots.some((root) => root.dataset.form !== 'compact')) {
  fetchAhead(async () => (await loadRuntime()).fetchLaterParts());
}
