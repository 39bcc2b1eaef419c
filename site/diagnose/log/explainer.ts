import { signal } from '@preact/signals';
import type { Language } from '../../../core/common/text.ts';
import type { Answer, Ask } from './answer.ts';

const TYPING_PAUSE_MS = 200;

/** The state of the explain page. The answer on show is always that of the newest log. */
export class Explainer {
  readonly text = signal('');
  /** The file on show. It can be 100 MB, so its text never enters the page. */
  readonly fileName = signal<string | null>(null);
  readonly answer = signal<Answer | null>(null);
  readonly busy = signal(false);
  private readonly ask: Ask;
  private readonly lang: Language;
  private latest: Blob | null = null;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(ask: Ask, lang: Language) {
    this.ask = ask;
    this.lang = lang;
  }

  /** Reads once the reader pauses. */
  type(text: string): void {
    this.text.value = text;
    this.begin(null);
    this.timer = setTimeout(() => this.load(text), TYPING_PAUSE_MS);
  }

  async load(text: string): Promise<void> {
    this.text.value = text;
    this.fileName.value = null;
    await this.read(text.trim() ? new Blob([text]) : null);
  }

  /** The reader's text stays as it was. */
  async open([file]: readonly File[]): Promise<void> {
    const answer = await this.read(file);
    if (!answer) return;
    this.fileName.value = 'story' in answer ? file.name : null;
  }

  private begin(log: Blob | null): void {
    clearTimeout(this.timer);
    this.latest = log;
    this.busy.value = true;
  }

  private async read(log: Blob | null): Promise<Answer | null> {
    this.begin(log);
    const answer = log && (await this.ask({ log, lang: this.lang }));
    if (this.latest !== log) return null;
    this.answer.value = answer;
    this.busy.value = false;
    return answer;
  }
}
