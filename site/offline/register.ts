import { pageLanguage, siteUrl } from '../common/i18n.ts';
import { fetchedAhead, savesData } from '../common/network.ts';
import type { CopyPlan } from './copy-plan.ts';

/** Copying the book waits until the page and its cells have had the network to themselves. */
const HEAD_START_MS = 3000;

/** A worker has not seen what a page loaded before it took control. */
function reportVisit(): void {
  const loaded = performance.getEntriesByType('resource').map(({ name }) => name);
  navigator.serviceWorker.controller?.postMessage([location.href, ...loaded]);
}

async function keepForOffline(): Promise<void> {
  try {
    const plan: CopyPlan = savesData() ? 'visited' : pageLanguage();
    navigator.serviceWorker.addEventListener('controllerchange', reportVisit);
    // Another plan is another script to the browser, which installs it as it would a new build.
    if (import.meta.env.PROD) await navigator.serviceWorker.register(siteUrl(`sw.js?copy=${plan}`));
    // A built book that was served at this address would otherwise answer for a slow dev server.
    else await (await navigator.serviceWorker.getRegistration())?.unregister();
  } catch {
    // Plain HTTP, an untrusted certificate or blocked storage: the book works, but only online.
  }
}

void fetchedAhead().then(() => setTimeout(keepForOffline, HEAD_START_MS));
