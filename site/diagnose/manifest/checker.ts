import { formatOf } from '@core/diagnose/apk/file-format.ts';
import { signal } from '@preact/signals';
import { MANIFEST_BYTE_LIMIT } from '../../../core/diagnose/manifest/limits.ts';
import { ManifestError } from '../../../core/diagnose/manifest/manifest-error.ts';
import { sourceText } from '../../../core/diagnose/manifest/source-text.ts';
import type { Defaults } from '../../../core/scenario/protocol.ts';
import type { Answer, Ask, Fault, Question } from './answer.ts';
import { strings } from './strings.ts';

const TYPING_PAUSE_MS = 300;

/** The file's text, or the file itself if it is compiled. */
async function readFile(file: File): Promise<string | File | Fault> {
  try {
    const start = new Uint8Array(await file.slice(0, MANIFEST_BYTE_LIMIT + 1).arrayBuffer());
    return formatOf(start) === 'other' ? sourceText(start) : file;
  } catch (error) {
    return { text: error instanceof ManifestError ? error.text : strings.unreadableFile, line: null };
  }
}

/** The state of the manifest page. The answer on show is always that of the newest question. */
export class Checker {
  readonly text = signal('');
  /** While there is one, it is checked in place of the text. */
  readonly apk = signal<File | null>(null);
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

  /** A file that is not text leaves the reader's text as it was. Of an app's splits, the base is taken. */
  async open(files: readonly File[]): Promise<void> {
    const file = files.length === 1 ? files[0] : files.find(({ name }) => name === 'base.apk');
    this.opening = file ?? null;
    this.apk.value = null;
    this.supersede();
    const result = file ? await readFile(file) : { text: strings.severalFiles, line: null };
    if (file && this.opening !== file) return;
    if (typeof result === 'string') return this.load(result);
    if ('line' in result) return this.settle(this.supersede(), { fault: result });
    this.apk.value = result;
    return this.check();
  }

  choose(change: Defaults): Promise<void> {
    this.chosen.value = { ...this.chosen.value, ...change };
    return this.check();
  }

  private setText(text: string): void {
    this.opening = null;
    this.apk.value = null;
    this.text.value = text;
  }

  private async check(): Promise<void> {
    const revision = this.supersede();
    const source = this.apk.value ?? this.text.value;
    const question: Question = { source, chosen: this.chosen.value };
    const wanted = (): boolean =>
      revision === this.revision && (typeof source !== 'string' || source.trim() !== '');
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
