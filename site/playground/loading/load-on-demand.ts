import { pageLanguage } from '../../common/i18n.ts';
import { slugOf } from '../state/cell-id.ts';
import { holdEvents } from './held-events.ts';

/**
 * The only script that a page with cells loads at first. It fetches the rest when the reader comes near.
 * `prepare` makes a cell's buttons work; `start` also runs its scenario in the sandbox.
 */
type Need = 'prepare' | 'start';

const CELL = '[data-playground]';
const roots = [...document.querySelectorAll<HTMLElement>(CELL)];
const started = new WeakSet<Element>();
let runtime: Promise<typeof import('./mount.tsx')> | null = null;

async function wake(root: HTMLElement, need: Need): Promise<void> {
  if (started.has(root)) return;
  if (need === 'start') started.add(root);
  try {
    // The sandbox starts up while the views are still on their way.
    if (need === 'start') import('../sandbox/pool.ts').then(({ keepSpare }) => keepSpare(), ignore);
    runtime ??= import('./mount.tsx');
    await (await runtime).mount(root, need === 'start');
  } catch (error) {
    runtime = null;
    started.delete(root);
    root
      .querySelector('.cell-offline')
      ?.replaceChildren(root.querySelector('template')?.content.cloneNode(true) ?? '');
    console.warn(error);
  }
}

function ignore(): void {}

function onIntent({ target }: Event): void {
  const root = target instanceof Element && target.closest<HTMLElement>(CELL);
  if (root) void wake(root, 'start');
}

function prepareWhenInView(cells: readonly HTMLElement[]): void {
  const observer = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) {
      if (!isIntersecting) continue;
      observer.unobserve(target);
      void wake(target as HTMLElement, 'prepare');
    }
  });
  for (const root of cells) observer.observe(root);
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
  if (playground && location.hash) void wake(playground, 'start');
}

for (const type of ['pointermove', 'pointerdown', 'focusin', 'click', 'input', 'change']) {
  document.addEventListener(type, onIntent, { capture: true, passive: true });
}
holdEvents();
addEventListener('scroll', () => prepareWhenInView(roots), { once: true });
addEventListener('hashchange', followAddress);
followAddress();
// A draft should be on show at once, and a drag on the tilt lab's dial could not be replayed.
const urgent = pageHasDrafts() ? roots : roots.filter((root) => root.dataset.form === 'instruments');
prepareWhenInView(urgent);
