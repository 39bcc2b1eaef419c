import { ScenarioError } from '../../common/errors.ts';
import { quote } from '../../common/suggest.ts';
import type { ViewSnapshot } from '../../trace/snapshot.ts';
import type { Bundle } from '../os/bundle.ts';
import { javaClass } from '../os/java-class.ts';
import { traceCalls } from '../os/tracing.ts';
import { messages } from './messages.ts';
import { View } from './view.ts';

const STATE_KEY = 'WEBVIEW_CHROMIUM_STATE';

interface History {
  readonly urls: readonly string[];
  readonly current: number;
}

/** A copy of a WebView's history. */
export interface WebBackForwardList {
  getSize(): number;
  /** -1 if it is empty. */
  getCurrentIndex(): number;
  getItemAtIndex(index: number): { getUrl(): string } | null;
}

/** Only a history: it loads nothing. Even with an id it saves nothing by itself, so call `saveState`. */
export class WebView extends View {
  #history: History = { urls: [], current: -1 };

  /** The pages ahead of the current one are forgotten. */
  loadUrl(url: string): void {
    if (typeof url !== 'string') throw new ScenarioError(messages.notUrl(quote(url)));
    if (url === this.getUrl()) return;
    const behind = this.#history.urls.slice(0, this.#history.current + 1);
    this.#show({ urls: [...behind, url], current: behind.length });
  }

  /** `null` until something has been loaded. */
  getUrl(): string | null {
    return this.#history.urls[this.#history.current] ?? null;
  }

  canGoBack(): boolean {
    return this.canGoBackOrForward(-1);
  }

  canGoForward(): boolean {
    return this.canGoBackOrForward(1);
  }

  canGoBackOrForward(steps: number): boolean {
    return this.#history.urls[this.#history.current + steps] !== undefined;
  }

  goBack(): void {
    this.goBackOrForward(-1);
  }

  goForward(): void {
    this.goBackOrForward(1);
  }

  goBackOrForward(steps: number): void {
    if (this.canGoBackOrForward(steps))
      this.#show({ ...this.#history, current: this.#history.current + steps });
  }

  /** Keeps only the current page. */
  clearHistory(): void {
    const url = this.getUrl();
    if (url !== null) this.#show({ urls: [url], current: 0 });
  }

  copyBackForwardList(): WebBackForwardList {
    const { urls, current } = this.#history;
    return {
      getSize: () => urls.length,
      getCurrentIndex: () => current,
      getItemAtIndex: (index) => (index in urls ? { getUrl: () => urls[index] } : null),
    };
  }

  /** Writes the history, but not what the pages show. Returns `null` if there is none. */
  saveState(outState: Bundle): WebBackForwardList | null {
    if (this.getUrl() === null) return null;
    outState.putParcelable(STATE_KEY, this.#history);
    return this.copyBackForwardList();
  }

  /** Call it instead of `loadUrl`. Returns `null` if the Bundle has no history. */
  restoreState(inState: Bundle): WebBackForwardList | null {
    const history = inState?.getParcelable<History>(STATE_KEY);
    if (!history) return null;
    this.#show(history);
    return this.copyBackForwardList();
  }

  /** @internal */
  override snapshot(): ViewSnapshot {
    const { urls, current } = this.#history;
    return { ...super.snapshot(), kind: 'web', text: this.getUrl() ?? '', items: urls, scroll: current };
  }

  #show(history: History): void {
    this.#history = history;
    this.invalidate();
  }
}

javaClass(WebView, 'android.webkit.WebView');
traceCalls(WebView, 'WebView', ['loadUrl', 'saveState', 'restoreState']);
