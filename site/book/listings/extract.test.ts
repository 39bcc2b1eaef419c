import { expect, test } from 'vitest';
import { extract } from './extract.ts';

const SOURCE = `
class Other {
  pause(): void {}
}

export class Stack {
  /** Why. */
  pause(): void {
    if (this.top) {
      this.#note('}');
    }
  }

  #note(text: string): void {}
}

export function idle(): void;
export function idle(ms?: number): void {}
`;

test('a method comes from the named class, with its comment and without its indent', () => {
  expect(extract('a.ts', SOURCE, 'Stack.pause')).toBe(
    "/** Why. */\npause(): void {\n  if (this.top) {\n    this.#note('}');\n  }\n}",
  );
});

test('private methods and overloaded functions can be listed', () => {
  expect(extract('a.ts', SOURCE, 'Stack.note')).toBe('#note(text: string): void {}');
  expect(extract('a.ts', SOURCE, 'idle')).toBe('export function idle(ms?: number): void {}');
});

test('a name that is gone is an error that says what there is', () => {
  expect(() => extract('a.ts', SOURCE, 'Stack.resume')).toThrow(/a\.ts has no Stack\.resume.*Stack\.pause/);
});
