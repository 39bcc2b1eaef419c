import { inspect } from '../format-value.ts';

/** How much `console.log` text one run or action keeps. */
export interface OutputLimit {
  readonly lines: number;
  readonly characters: number;
}

export const PAGE_OUTPUT_LIMIT: OutputLimit = { lines: 1000, characters: 256 * 1024 };

const asText = (value: unknown): string => (typeof value === 'string' ? value : inspect(value));

/** Joins arguments as a console does, with the placeholders `%s`, `%d`, `%i`, `%f`, `%o`, `%O` and `%j`. */
function format([first, ...rest]: readonly unknown[]): string {
  if (typeof first !== 'string' || rest.length === 0) return [first, ...rest].map(asText).join(' ');
  const head = first.replace(/%[sdifoOj%]/g, (mark) => {
    if (mark === '%%') return '%';
    if (rest.length === 0) return mark;
    const value = rest.shift();
    return mark === '%i' ? String(Math.trunc(Number(value))) : asText(value);
  });
  return [head, ...rest.map(asText)].join(' ');
}

/** Collects `console.log` lines, up to a limit. */
export class Output {
  #limit: OutputLimit;
  #lines: string[] = [];
  #characters = 0;
  #omitted = 0;

  constructor(limit: OutputLimit) {
    this.#limit = limit;
  }

  print(values: readonly unknown[]): void {
    const room = this.#limit.characters - this.#characters;
    if (room <= 0 || this.#lines.length >= this.#limit.lines) {
      this.#omitted++;
      return;
    }
    const line = values.length > 0 ? format(values) : '';
    this.#lines.push(line.length > room ? `${line.slice(0, room)}…` : line);
    this.#characters += line.length;
  }

  /** Hands over the lines so far, and starts afresh. */
  take(): string[] {
    const lines = this.#lines;
    if (this.#omitted > 0) lines.push(`… (+${this.#omitted})`);
    this.#lines = [];
    this.#characters = 0;
    this.#omitted = 0;
    return lines;
  }
}

export function consoleFor(print: (values: readonly unknown[]) => void): object {
  const log = (...values: unknown[]): void => print(values);
  const assert = (holds: unknown, ...values: unknown[]): void => {
    if (!holds) print(['Assertion failed', ...values]);
  };
  const aliases = ['info', 'warn', 'error', 'debug', 'trace', 'dir', 'table', 'group'];
  return { ...Object.fromEntries(aliases.map((name) => [name, log])), log, assert, groupEnd: () => {} };
}
