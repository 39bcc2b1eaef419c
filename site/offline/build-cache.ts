import { isImmutable } from '../../core/common/built-site.ts';

/** What one build needs offline. */
export interface Manifest {
  readonly version: string;
  /** Each file's Subresource Integrity hash, by its path in the built site. */
  readonly files: Readonly<Record<string, string>>;
}

const PARALLEL_DOWNLOADS = 4;
const WENT_LIVE = 'went-live';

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

  /** Only for a file named by its content, which is the same in whichever build has it. */
  findInAnyBuildCache(path: string): Promise<Response | undefined> {
    return caches.match(this.#urlOf(path), { ignoreVary: true });
  }

  async keep(path: string, response: Response): Promise<void> {
    const cache = await caches.open(this.#name);
    await cache.put(this.#urlOf(path), response);
  }

  /** Fails if any file is missing or is another build's. A later try carries on from what was kept. */
  async download(): Promise<void> {
    const waiting = Object.keys(this.#manifest.files);
    const work = async (): Promise<void> => {
      for (let path = waiting.pop(); path; path = waiting.pop()) {
        if (!(await this.find(path))) await this.keep(path, await this.#obtain(path));
      }
    };
    await Promise.all(Array.from({ length: PARALLEL_DOWNLOADS }, work));
  }

  /** The build that was live until now stays, for tabs that are still open and may yet load its scripts. */
  async goLive(): Promise<void> {
    await this.keep(WENT_LIVE, new Response());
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
    const cache = isImmutable(path) ? 'default' : 'no-cache';
    const response = await fetch(this.#urlOf(path), {
      cache,
      integrity: this.#manifest.files[path],
      priority: 'low',
    });
    // A browser refuses a redirected response as the answer to a navigation.
    return response.redirected ? new Response(response.body, response) : response;
  }

  #urlOf(path: string): string {
    return this.#scope + path.replace(/(^|\/)index\.html$/, '$1');
  }
}
