/** What the flows need of a browser. Clicks and keys are the browser's own, so the page sees trusted events. */
export interface Driver {
  open(url: string): Promise<void>;
  /** Runs a function in the page. It cannot see the test's variables, and its arguments and result are JSON. */
  evaluate<Args extends unknown[], Result>(
    script: (...args: Args) => Result,
    ...args: Args
  ): Promise<Awaited<Result>>;
  clickAt(x: number, y: number): Promise<void>;
  /** Types into whatever has the focus. */
  type(text: string): Promise<void>;
  selectAll(): Promise<void>;
  chooseFile(selector: string, path: string): Promise<void>;
  screenshot(): Promise<Buffer>;
  close(): Promise<void>;
}

export const WINDOW = { width: 1366, height: 900 };
