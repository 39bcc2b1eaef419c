import { globSync, readFileSync } from 'node:fs';
import type { Locator, Page } from '@playwright/test';
import { type Tag, tagsOf } from '../../site/playground/build/tags.ts';
import { expect } from './test.ts';

/** A cell, as a reader uses it. */
export class Cell {
  readonly root: Locator;
  readonly alert: Locator;
  readonly console: Locator;
  readonly editor: Locator;

  constructor(root: Locator) {
    this.root = root;
    this.alert = root.getByRole('alert');
    this.console = root.getByRole('log', { name: 'Console output' });
    this.editor = root.getByRole('textbox', { name: /^Code of/ });
  }

  /** Opens a page and returns its first cell. */
  static async first(page: Page, path: string): Promise<Cell> {
    await page.goto(path);
    return new Cell(page.locator('[data-playground]').first());
  }

  button(name: string): Locator {
    return this.root.getByRole('button', { name });
  }

  /** Presses Compare or Share, which are under Options wherever the toolbar has no room. */
  async option(name: string): Promise<void> {
    if (!(await this.button(name).isVisible())) await this.button('Options').click();
    await this.button(name).click();
  }

  /** A view of the simulated app. */
  view(id: string): Locator {
    return this.root.locator(`[data-view="${id}"]`);
  }

  async expectRotation(degrees: number): Promise<void> {
    await expect(this.root).toHaveAttribute('data-rotation', `${degrees}`);
  }

  async openEditor(): Promise<void> {
    await this.button('Edit').click();
    await expect(this.editor).toBeFocused({ timeout: 60_000 });
  }

  /** Waits until Monaco has taken over from the light editor. */
  async openMonaco(): Promise<void> {
    await this.openEditor();
    await expect(this.root.locator('.monaco-editor')).toBeVisible({ timeout: 60_000 });
  }

  /** Replaces all the code, in either editor, as pasting does. */
  async write(code: string): Promise<void> {
    await this.openEditor();
    await this.root.page().keyboard.press('ControlOrMeta+a');
    await this.paste(code);
  }

  /** It goes to what has the focus, since Monaco may take over at any moment. */
  async paste(code: string): Promise<void> {
    await this.root.page().evaluate((text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      document.activeElement?.dispatchEvent(
        new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
      );
    }, code);
  }

  async run(code?: string): Promise<void> {
    if (code !== undefined) await this.write(code);
    await this.button('Run').first().click();
    await expect(this.root).toHaveAttribute('aria-busy', 'false');
  }
}

export function scenarioFile(name: string): string {
  return readFileSync(`content/scenarios/${name}`, 'utf8');
}

/** The first component in the English book that fits, with its page's path. */
export function findInBook(fits: (tag: Tag, onItsPage: readonly Tag[]) => boolean): Tag & { path: string } {
  for (const file of globSync('*.mdx', { cwd: 'content/en' }).sort()) {
    const tags = tagsOf(readFileSync(`content/en/${file}`, 'utf8'));
    const tag = tags.find((candidate) => fits(candidate, tags));
    if (tag) return { ...tag, path: `/${file.replace('.mdx', '')}/` };
  }
  throw new Error('No page of the book has such a component.');
}

export function cellOf(page: Page, scenario: string): Cell {
  return new Cell(page.getByRole('group', { name: `Playground: ${scenario}.ts` }).first());
}
