import { ScenarioError } from '../../common/errors.ts';
import { quote } from '../../common/suggest.ts';
import { javaClass } from '../os/java-class.ts';
import { messages } from './messages.ts';

/** Scheme, authority, path, query and fragment, as RFC 3986 splits them. It matches every string. */
const PARTS = /^(?:([^:/?#]+):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s;

/** The address in an intent, such as a deep link. As on Android, parsing accepts any text. */
export class Uri {
  // Not `new Uri`: the compiler would refer to the class by an alias that is assigned only later.
  static readonly EMPTY: Uri = new this('');

  readonly #text: string;
  readonly #parts: readonly (string | undefined)[];

  private constructor(text: string) {
    this.#text = text;
    this.#parts = PARTS.exec(text)?.slice(1) ?? [];
  }

  static parse(uriString: string): Uri {
    if (typeof uriString !== 'string') throw new ScenarioError(messages.notUriText(quote(uriString)));
    return new Uri(uriString);
  }

  static encode(text: string): string {
    return encodeURIComponent(text.replace(/\p{Surrogate}/gu, '?'));
  }

  /** An escape that makes no character becomes U+FFFD. */
  static decode(text: string): string {
    return text.replace(/(?:%[\da-f]{2})+/gi, (run) => {
      const bytes = run.slice(1).split('%');
      return new TextDecoder().decode(Uint8Array.from(bytes, (byte) => Number.parseInt(byte, 16)));
    });
  }

  /** True for one such as `mailto:a@example.com`, which has no host, path or query. */
  isOpaque(): boolean {
    const [scheme, authority, path] = this.#parts;
    return scheme !== undefined && authority === undefined && !path?.startsWith('/');
  }

  getScheme(): string | null {
    return this.#parts[0] ?? null;
  }

  getAuthority(): string | null {
    return this.#decoded(1);
  }

  getHost(): string | null {
    return this.getAuthority()?.replace(/^.*@|:\d*$/g, '') ?? null;
  }

  /** -1 if it names none. */
  getPort(): number {
    return Number(this.getAuthority()?.match(/:(\d+)$/)?.[1] ?? -1);
  }

  getPath(): string | null {
    return this.#decoded(2);
  }

  getPathSegments(): string[] {
    return this.isOpaque() ? [] : (this.#parts[2] ?? '').split('/').filter(Boolean).map(Uri.decode);
  }

  getLastPathSegment(): string | null {
    return this.getPathSegments().at(-1) ?? null;
  }

  getQuery(): string | null {
    return this.#decoded(3);
  }

  /** The first value under this key, decoded, or `null`. */
  getQueryParameter(key: string): string | null {
    const pairs = (this.#parts[3]?.split('&') ?? []).map((pair) => pair.split('='));
    const found = pairs.find(([name]) => Uri.decode(name) === key);
    return found ? Uri.decode(found.slice(1).join('=').replaceAll('+', ' ')) : null;
  }

  getFragment(): string | null {
    const fragment = this.#parts[4];
    return fragment === undefined ? null : Uri.decode(fragment);
  }

  equals(other: unknown): boolean {
    return other instanceof Uri && other.#text === this.#text;
  }

  toString(): string {
    return this.#text;
  }

  #decoded(index: number): string | null {
    const part = this.#parts[index];
    return part === undefined || this.isOpaque() ? null : Uri.decode(part);
  }
}

javaClass(Uri, 'android.net.Uri');
