import { signal } from '@preact/signals';
import { MANIFEST_BYTE_LIMIT } from '../../../core/diagnose/manifest/limits.ts';
import { ManifestError } from '../../../core/diagnose/manifest/manifest-error.ts';
import { sourceText } from '../../../core/diagnose/manifest/source-text.ts';
import type { Defaults } from '../../../core/scenario/protocol.ts';
import type { Answer, Ask, Fault, Question } from './answer.ts';
import { strings } from './strings.ts';

const TYPING_PAUSE_MS = 300;

async function readFile(file: Blob): Promise<string | Fault> {
  try {
    return sourceText(new Uint8Array(await file.slice(0, MANIFEST_BYTE_LIMIT + 1).arrayBuffer()));
  } catch (error) {
    return { text: error instanceof ManifestError ? error.text : strings.unreadableFile, line: null };
  }
}

/** The state of the manifest page. The answer on show is always that of the newest question. */
export class Checker {
  readonly text = signal('');
  readonly chosen = signal<Defaults>({});
  readonly answer = signal<Answer | null>(null);
  readonly busy = signal(false);
  private readonly ask: Ask;
  /** Counts the changes, so that an answer to an older one can be dropped. */
  private revision = 0;
  /** The file being read, until newer text replaces it. */
  private opening: Blob | null = null;
  private asking: Promise<unknown> = Promise.resolve();
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(ask: Ask) {
    this.ask = ask;
  }

  /** Checks once the reader pauses. */
  type(text: string): void {
    this.setText(text);
    this.supersede();
    this.timer = setTimeout(() => this.check(), TYPING_PAUSE_MS);
  }

  load(text: string): Promise<void> {
    this.setText(text);
    return this.check();
  }

  /** A file that is not text leaves the reader's text as it was. */
  async open(file: Blob): Promise<void> {
    this.opening = file;
    this.supersede();
    const result = await readFile(file);
    if (this.opening !== file) return;
    if (typeof result === 'string') await this.load(result);
    else this.settle(this.supersede(), { fault: result });
  }

  choose(change: Defaults): Promise<void> {
    this.chosen.value = { ...this.chosen.value, ...change };
    return this.check();
  }

  private setText(text: string): void {
    this.opening = null;
    this.text.value = text;
  }

  private async check(): Promise<void> {
    const revision = this.supersede();
    const question: Question = { text: this.text.value, chosen: this.chosen.value };
    const wanted = (): boolean => revision === this.revision && question.text.trim() !== '';
    const answer = this.asking.then(() => (wanted() ? this.ask(question) : null));
    this.asking = answer;
    this.settle(revision, await answer);
  }

  private supersede(): number {
    clearTimeout(this.timer);
    this.busy.value = true;
    return ++this.revision;
  }

  private settle(revision: number, answer: Answer | null): void {
    if (revision !== this.revision) return;
    this.answer.value = answer;
    this.busy.value = false;
  }
}
