let fetchingAhead: Promise<unknown> = Promise.resolve();

/** Whether the reader has asked the browser to save data. Nothing is then fetched ahead of need. */
export function savesData(): boolean {
  return (navigator as { connection?: { saveData?: boolean } }).connection?.saveData === true;
}

/** Resolves just after the load event. */
export function pageLoaded(): Promise<void> {
  return new Promise((resolve) => {
    if (document.readyState === 'complete') setTimeout(resolve);
    else addEventListener('load', () => setTimeout(resolve), { once: true });
  });
}

/**
 * Fetches what the reader will probably want, once the page has loaded. Tasks take turns, so that on a slow
 * network the first is not slowed by the rest. A failure is no news, since nobody has asked for anything yet.
 */
export function fetchAhead(task: () => Promise<unknown>): void {
  if (savesData()) return;
  fetchingAhead = fetchingAhead
    .then(pageLoaded)
    .then(task)
    .catch(() => {});
}

/** Resolves once the page has loaded and what it fetches ahead has arrived. */
export async function fetchedAhead(): Promise<void> {
  await pageLoaded();
  await fetchingAhead;
}
