import { isImmutable, notFoundPage } from '../../core/common/built-site.ts';
import { BuildCache, type Manifest } from './build-cache.ts';

// TypeScript's worker library cannot share a program with the DOM's, so the little that is used is declared here.
interface WorkerEvent {
  readonly request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
declare const self: {
  readonly registration: ServiceWorkerRegistration;
  readonly clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: 'install' | 'activate' | 'fetch', listener: (event: WorkerEvent) => void): void;
};

/** Filled in by the build. */
declare const MANIFEST: Manifest;

/** How long a silent network is waited for when there is a copy to show. */
const PATIENCE_MS = 4000;

const { scope } = self.registration;
const buildCache = new BuildCache(scope, MANIFEST);

/** What was left out of the download, such as Monaco, is kept from its first use. */
async function copyFirst(event: WorkerEvent, path: string): Promise<Response> {
  const copy = await buildCache.find(path);
  if (copy) return copy;
  const response = (await buildCache.findInAnyBuildCache(path)) ?? (await fetch(event.request));
  if (response.status === 200) event.waitUntil(buildCache.keep(path, response.clone()));
  return response;
}

/** Online, a reader always gets the newest build. Its answer is not kept, so the copy stays of one build. */
async function networkFirst(request: Request, path: string): Promise<Response> {
  const silence = new Promise<null>((resolve) => setTimeout(resolve, PATIENCE_MS, null));
  const answer = fetch(request);
  const prompt = await Promise.race([answer.catch(() => null), silence]);
  return prompt && prompt.status < 500 ? prompt : ((await buildCache.find(path)) ?? answer);
}

async function unknownPage(request: Request, path: string): Promise<Response> {
  try {
    return await fetch(request);
  } catch {
    if (buildCache.has(`${path}/index.html`)) return Response.redirect(`${scope}${path}/`);
    const page = await buildCache.find(notFoundPage(path));
    return page ? new Response(page.body, { status: 404, headers: page.headers }) : Response.error();
  }
}

self.addEventListener('install', (event) =>
  event.waitUntil(buildCache.download().then(() => self.skipWaiting())),
);

self.addEventListener('activate', (event) =>
  event.waitUntil(buildCache.goLive().then(() => self.clients.claim())),
);

self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET' || !request.url.startsWith(scope)) return;
  const [address] = request.url.slice(scope.length).split(/[?#]/);
  const path = address.replace(/(^|\/)$/, '$1index.html');
  if (isImmutable(path)) event.respondWith(copyFirst(event, path));
  else if (buildCache.has(path)) event.respondWith(networkFirst(request, path));
  else if (request.mode === 'navigate') event.respondWith(unknownPage(request, path));
});
