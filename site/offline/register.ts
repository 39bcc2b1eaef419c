import { siteUrl } from '../common/i18n.ts';

/** Copying the book waits until the page that was asked for has had the network to itself. */
const HEAD_START_MS = 3000;

async function keepForOffline(): Promise<void> {
  try {
    if (import.meta.env.PROD) await navigator.serviceWorker.register(siteUrl('sw.js'));
    // A built book that was served at this address would otherwise answer for a slow dev server.
    else await (await navigator.serviceWorker.getRegistration())?.unregister();
  } catch {
    // Plain HTTP, an untrusted certificate or blocked storage: the book works, but only online.
  }
}

addEventListener('load', () => setTimeout(keepForOffline, HEAD_START_MS));
