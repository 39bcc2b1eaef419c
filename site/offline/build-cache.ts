import { isImmutable } from '../../core/common/built-site.ts';

/** What one build needs offline. */
export interface Manifest {
  readonly version: string;
  /** Each file's SHA-256 in base64, by its path in the built site. */
  readonly files: Readonly<Record<string, string>>;
}

/** Few, so that what the reader asks for meanwhile gets its share of a slow network. */
const PARALLEL_DOWNLOADS = 3;
const WENT_LIVE = 'went-live';

async function hashOf(body: ArrayBuffer): Promise<string> {
  return btoa(String.fromCharCode(...new Uint8Array(await crypto.subtle.digest('SHA-256', body))));
}

/** One build's copy of the book, in a cache of its own. */
export class BuildCache {
  readonly #scope: string;
  readonly #manifest: Manifest;
  readonly #family: string;
  readonly #name: string;

  constructor(scope: string, manifest: Manifest) {
    this.#scope = scope;
    this.#manifest = manifest;
    this.#family = `relaunch ${scope} `;
    this.#name = this.#family + manifest.version;
  }

  has(path: string): boolean {
    return Object.hasOwn(this.#manifest.files, path);
  }

  find(path: string): Promise<Response | undefined> {
    return caches.match(this.#urlOf(path), { cacheName: this.#name, ignoreVary: true });
  }

  /** A file named by its content is the same in whichever build has it. Any other may be out of date. */
  findInAnyBuildCache(path: string): Promise<Response | undefined> {
    return caches.match(this.#urlOf(path), { ignoreVary: true });
  }

  /** Keeps a file if the copy lacks it, unless it is another build's. Says whether the copy has it now. */
  async keep(path: string, response: Response): Promise<boolean> {
    if (await this.find(path)) return true;
    if (response.status !== 200) return false;
    const body = await response.arrayBuffer();
    const isOurs = this.has(path) ? (await hashOf(body)) === this.#manifest.files[path] : isImmutable(path);
    // A new response, since a browser refuses a redirected one as the answer to a navigation.
    if (isOurs) await this.#put(path, new Response(body, { headers: response.headers }));
    return isOurs;
  }

  /** Keeps a file that a page has already loaded, if the browser still has it. */
  async keepFromHttpCache(path: string): Promise<void> {
    if (await this.find(path)) return;
    await this.keep(path, await fetch(this.#urlOf(path), { cache: 'only-if-cached', mode: 'same-origin' }));
  }

  /** Fails if any file is missing or is another build's. A later try carries on from what was kept. */
  async download(isWanted: (path: string) => boolean): Promise<void> {
    const waiting = Object.keys(this.#manifest.files).filter(isWanted);
    const work = async (): Promise<void> => {
      for (let path = waiting.shift(); path; path = waiting.shift()) {
        const kept = (await this.find(path)) || (await this.keep(path, await this.#obtain(path)));
        if (!kept) throw new Error(`The server lacks this build's ${path}.`);
      }
    };
    await Promise.all(Array.from({ length: PARALLEL_DOWNLOADS }, work));
  }

  /** The build that was live until now stays, for tabs that are still open and may yet load its scripts. */
  async goLive(): Promise<void> {
    await this.#put(WENT_LIVE, new Response());
    const others = (await caches.keys()).filter(
      (name) => name.startsWith(this.#family) && name !== this.#name,
    );
    const marks = await Promise.all(
      others.map((cacheName) => caches.match(this.#urlOf(WENT_LIVE), { cacheName })),
    );
    const previous = others.filter((_, index) => marks[index]).at(-1);
    await Promise.all(others.filter((name) => name !== previous).map((name) => caches.delete(name)));
  }

  async #obtain(path: string): Promise<Response> {
    const unchanged = isImmutable(path) && (await this.findInAnyBuildCache(path));
    if (unchanged) return unchanged;
    return fetch(this.#urlOf(path), { cache: isImmutable(path) ? 'default' : 'no-cache', priority: 'low' });
  }

  async #put(path: string, response: Response): Promise<void> {
    const cache = await caches.open(this.#name);
    await cache.put(this.#urlOf(path), response);
  }

  #urlOf(path: string): string {
    return this.#scope + path.replace(/(^|\/)index\.html$/, '$1');
  }
}
