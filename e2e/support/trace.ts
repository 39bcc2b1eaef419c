import type { Locator, Page } from '@playwright/test';
import type { Defaults } from '../../core/scenario/protocol.ts';
import { pack } from '../../site/common/storage/share.ts';
import { Cell } from './cell.ts';
import { expect } from './test.ts';

/** Runs code in the playground by way of a share link, which needs no editor. */
export async function runShared(page: Page, code: string, defaults: Defaults = {}): Promise<Cell> {
  const cell = await Cell.first(page, `/playground/#share=${await pack({ code, defaults })}`);
  await expect(cell.root.getByText('No device yet')).toBeVisible();
  await cell.run();
  await expect(cell.root.getByText('No device yet')).toBeHidden();
  return cell;
}

export async function openPanel(cell: Cell, name: string): Promise<Locator> {
  await cell.root.getByRole('tab', { name }).click();
  const panel = cell.root.getByRole('tabpanel', { name });
  await panel.scrollIntoViewIfNeeded();
  return panel;
}

/** Enough for a trace to reach its limit. */
export const TURNS_TO_FILL = 560;

/** A scenario that turns a device back and forth, logging as it goes. About 190 events make a turn. */
export function manyTurns(turns: number): string {
  return `
import { Activity, Device, Log, TextView } from 'android';
class Main extends Activity {
  onCreate(saved) {
    super.onCreate(saved);
    Log.d('Main', 'created');
    this.setContentView(new TextView({ id: 'label', text: 'Hello' }));
  }
}
const phone = new Device();
phone.install({ activities: [{ class: Main }] });
phone.launch(Main);
for (let turn = 1; turn <= ${turns}; turn++) phone.rotate(turn % 2 ? 90 : 0);`;
}
