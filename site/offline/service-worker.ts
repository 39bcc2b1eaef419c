import { isImmutable, notFoundPage } from '../../core/common/built-site.ts';
import { BuildCache, type Manifest } from './build-cache.ts';
import { type CopyPlan, isPlanned, translationOf } from './copy-plan.ts';

// TypeScript's worker library cannot share a program with the DOM's, so the little that is used is declared here.
interface WorkerEvent {
  readonly request: Request;
  /** The addresses that a page has loaded. */
  readonly data: readonly string[];
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
declare const self: {
  readonly registration: ServiceWorkerRegistration;
  readonly clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(
    type: 'install' | 'activate' | 'fetch' | 'message',
    listener: (event: WorkerEvent) => void,
  ): void;
};

/** Filled in by the build. */
declare const MANIFEST: Manifest;

/** How long the network is waited for when there is a copy to show. */
const PATIENCE_MS = 4000;
/** The same once it has been silent: a page still gives it a chance, and the page's files do not. */
const PATIENCE_AFTER_SILENCE_MS = { page: 1000, file: 0 };

const { scope } = self.registration;
const buildCache = new BuildCache(scope, MANIFEST);
/** Release 0.1 registered this script with no plan. The next page that the reader opens gives one. */
const plan = (new URLSearchParams(location.search).get('copy') ?? 'en') as CopyPlan;
let networkIsSilent = false;

const sleep = (ms: number): Promise<null> => new Promise((resolve) => setTimeout(resolve, ms, null));

/** The file of the built site at an address, or `null` if the address is outside the book. */
function pathOf(url: string): string | null {
  if (!url.startsWith(scope)) return null;
  const [address] = url.slice(scope.length).split(/[?#]/);
  return address.replace(/(^|\/)$/, '$1index.html');
}

/** What was left out of the download, such as Monaco, is kept from its first use. */
async function copyFirst(event: WorkerEvent, path: string): Promise<Response> {
  const copy = await buildCache.find(path);
  if (copy) return copy;
  const response = (await buildCache.findInAnyBuildCache(path)) ?? (await fetch(event.request));
  event.waitUntil(buildCache.keep(path, response.clone()));
  return response;
}

/** Asks the server itself, since a host may let the HTTP cache hold a page for minutes after a new build. */
function askServer(request: Request): Promise<Response> {
  const answer = fetch(request, { cache: 'no-cache' });
  const settled = (): boolean => true;
  void Promise.race([answer.then(settled, settled), sleep(PATIENCE_MS)]).then((inTime) => {
    networkIsSilent = !inTime;
  });
  return answer;
}

function patienceFor({ mode }: Request): number {
  return networkIsSilent ? PATIENCE_AFTER_SILENCE_MS[mode === 'navigate' ? 'page' : 'file'] : PATIENCE_MS;
}

/** Online, a reader always gets the newest build. */
async function networkFirst(event: WorkerEvent, path: string): Promise<Response> {
  const answer = askServer(event.request);
  event.waitUntil(answer.then((response) => buildCache.keep(path, response.clone())).catch(() => {}));
  const prompt = await Promise.race([answer.catch(() => null), sleep(patienceFor(event.request))]);
  if (prompt && prompt.status < 500) return prompt;
  const copy = (await buildCache.find(path)) ?? (await buildCache.findInAnyBuildCache(path));
  return copy ?? answer.catch(() => inOtherLanguage(path));
}

/** Offline, a page that was never copied opens in the language that was. */
async function inOtherLanguage(path: string): Promise<Response> {
  const other = translationOf(path);
  const isCopied = await buildCache.find(other);
  return isCopied ? Response.redirect(scope + other.replace(/index\.html$/, '')) : Response.error();
}

async function unknownPage(request: Request, path: string): Promise<Response> {
  if (buildCache.has(`${path}/index.html`)) {
    return Response.redirect(`${scope}${path}/${request.url.slice(scope.length + path.length)}`);
  }
  try {
    return await askServer(request);
  } catch {
    const page =
      (await buildCache.find(notFoundPage(path))) ??
      (await buildCache.find(notFoundPage(translationOf(path))));
    return page ? new Response(page.body, { status: 404, headers: page.headers }) : Response.error();
  }
}

self.addEventListener('install', (event) =>
  event.waitUntil(buildCache.download((path) => isPlanned(path, plan)).then(() => self.skipWaiting())),
);

self.addEventListener('activate', (event) =>
  event.waitUntil(buildCache.goLive().then(() => self.clients.claim())),
);

self.addEventListener('message', (event) => {
  const paths = event.data.map(pathOf).filter((path) => path !== null);
  event.waitUntil(Promise.allSettled(paths.map((path) => buildCache.keepFromHttpCache(path))));
});

self.addEventListener('fetch', (event) => {
  const { request } = event;
  const path = pathOf(request.url);
  if (request.method !== 'GET' || path === null) return;
  if (isImmutable(path)) event.respondWith(copyFirst(event, path));
  else if (buildCache.has(path)) event.respondWith(networkFirst(event, path));
  else if (request.mode === 'navigate') event.respondWith(unknownPage(request, path));
});
