import type { Editor, Marks } from './editor.ts';
import { type Fold, isFolded } from './folds.ts';

/** The read-only view: the `<pre>` that the page came with. Shiki is fetched only if the text changes. */
export class Listing implements Editor {
  readonly #pre: HTMLElement;
  readonly #code: Element;
  readonly #built: { readonly text: string; readonly html: string };
  #text: string;
  #marks: Marks = { error: null, current: null };
  #folds: readonly Fold[] = [];

  constructor(pre: HTMLElement, text: string) {
    this.#pre = pre;
    this.#code = pre.firstElementChild as Element;
    this.#built = { text, html: this.#code.innerHTML };
    this.#text = text;
  }

  get scrollTop(): number {
    return this.#pre.scrollTop;
  }

  /** The 1-based line that holds the element, or else the first one in view. */
  lineOf(element: Element | null): number {
    const lines = [...this.#code.children] as HTMLElement[];
    const inView = (line: HTMLElement, index: number): boolean =>
      !isFolded(this.#folds, index + 1) && line.offsetTop >= this.scrollTop;
    return Math.max(0, lines.findIndex(element ? (line) => line.contains(element) : inView)) + 1;
  }

  setText(text: string): void {
    if (text === this.#text) return;
    this.#text = text;
    if (text === this.#built.text) {
      this.#show(this.#built.html);
      return;
    }
    this.#code.textContent = text;
    import('./highlighter.ts').then(
      ({ highlight }) => text === this.#text && this.#show(highlight(text)),
      () => {}, // Without Shiki the code is still there to read.
    );
  }

  setFolds(folds: readonly Fold[]): void {
    this.#folds = folds;
    for (const [index, line] of [...this.#code.children].entries())
      line.classList.toggle('code-folded', isFolded(folds, index + 1));
  }

  setMarks(marks: Marks): void {
    this.#marks = marks;
    this.#mark('code-current', marks.current);
    this.#mark('code-error', marks.error?.line ?? null);
  }

  reveal(number: number): void {
    const line = this.#code.children.item(number - 1) as HTMLElement | null;
    if (!line) return;
    const { scrollTop, clientHeight } = this.#pre;
    const hidden =
      line.offsetTop < scrollTop || line.offsetTop + line.offsetHeight > scrollTop + clientHeight;
    if (hidden) this.#pre.scrollTop = line.offsetTop - clientHeight / 3;
  }

  focus(): void {
    this.#pre.focus();
  }

  dispose(): void {
    this.#pre.hidden = true;
  }

  #show(html: string): void {
    this.#code.innerHTML = html;
    this.setFolds(this.#folds);
    this.setMarks(this.#marks);
  }

  #mark(name: string, number: number | null): void {
    const old = this.#code.querySelector(`.${name}`);
    const line = number === null ? null : this.#code.children.item(number - 1);
    if (line === old) return;
    old?.classList.remove(name);
    line?.classList.add(name);
    if (number) this.reveal(number);
  }
}
