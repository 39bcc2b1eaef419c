import { signal } from '@preact/signals';
import type { CellStore } from './cell-store.ts';

/** The cells of one page, which may import from each other. */
export class PageCells {
  readonly #cells = signal<readonly CellStore[]>([]);

  /** Cells that show the same file must join in the page's order. */
  add(cell: CellStore): void {
    this.#cells.value = [...this.#cells.value, cell];
  }

  /** The modules with the reader's edits, wherever a cell shows one of them. */
  current(modules: Readonly<Record<string, string>>): Record<string, string> {
    const sources = this.#cells.value.map((cell) => cell.source.value);
    const textOf = (file: string): string | undefined =>
      sources.find(({ script }) => script.file === file)?.text.value;
    return Object.fromEntries(Object.entries(modules).map(([file, code]) => [file, textOf(file) ?? code]));
  }

  /** Runs each cell whose output is behind its code or its imports. */
  async runAll(): Promise<void> {
    const behind = this.#cells.value.filter((cell) => cell.stale.value || cell.changed.value);
    for (const cell of behind) await cell.run();
  }
}
