import { isImmutable, notFoundPage } from '../../core/cli/serve-layout.ts';
import { Edition, type Manifest } from './edition.ts';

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
const edition = new Edition(scope, MANIFEST);

/** What was left out of the download, such as Monaco, is kept from its first use. */
async function copyFirst(event: WorkerEvent, path: string): Promise<Response> {
  const copy = await edition.find(path);
  if (copy) return copy;
  const response = (await edition.findInAnyEdition(path)) ?? (await fetch(event.request));
  if (response.status === 200) event.waitUntil(edition.keep(path, response.clone()));
  return response;
}

/** Online, a reader always gets the newest build. Its answer is not kept, so the copy stays of one build. */
async function networkFirst(request: Request, path: string): Promise<Response> {
  const silence = new Promise<null>((resolve) => setTimeout(resolve, PATIENCE_MS, null));
  const answer = fetch(request);
  const prompt = await Promise.race([answer.catch(() => null), silence]);
  return prompt && prompt.status < 500 ? prompt : ((await edition.find(path)) ?? answer);
}

async function unknownPage(request: Request, path: string): Promise<Response> {
  try {
    return await fetch(request);
  } catch {
    if (edition.has(`${path}/index.html`)) return Response.redirect(`${scope}${path}/`);
    const page = await edition.find(notFoundPage(path));
    return page ? new Response(page.body, { status: 404, headers: page.headers }) : Response.error();
  }
}

self.addEventListener('install', (event) =>
  event.waitUntil(edition.download().then(() => self.skipWaiting())),
);

self.addEventListener('activate', (event) =>
  event.waitUntil(edition.goLive().then(() => self.clients.claim())),
);

self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET' || !request.url.startsWith(scope)) return;
  const [address] = request.url.slice(scope.length).split(/[?#]/);
  const path = address.replace(/(^|\/)$/, '$1index.html');
  if (isImmutable(path)) event.respondWith(copyFirst(event, path));
  else if (edition.has(path)) event.respondWith(networkFirst(request, path));
  else if (request.mode === 'navigate') event.respondWith(unknownPage(request, path));
});
