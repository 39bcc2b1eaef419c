import { expectAccessible } from './support/axe.ts';
import { expect, PHONE, test } from './support/test.ts';
import { manyTurns, openPanel, runShared } from './support/trace.ts';

const PANELS = ['Callbacks', 'Calls', 'Sequence', 'State', 'Logcat'];

const COUNTER = `
import { Activity, Device, Handler, Log, TextView, ViewModel, ViewModelProvider } from 'android';
class Model extends ViewModel {}
class Counter extends Activity {
  onCreate(saved) {
    super.onCreate(saved);
    new ViewModelProvider(this).get(Model);
    new Handler().postDelayed(() => this.finish(), 60000);
    Log.w('Counter', saved ? 'restored' : 'fresh');
    this.setContentView(new TextView({ id: 'label', text: 'Hello' }));
  }
  onSaveInstanceState(out) {
    super.onSaveInstanceState(out);
    out.putInt('count', 41);
  }
}
const phone = new Device();
phone.install({ activities: [{ class: Counter }] });
phone.launch(Counter);
phone.rotate(90);`;

test('every panel shows the moment on the timeline, and says why', async ({ page, context, problems }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const cell = await runShared(page, COUNTER, { api: 22 });
  const why = cell.root.getByRole('group', { name: 'Why' });
  await expect(why).toContainText('Counter does not handle orientation|screenSize');
  await expect(why).toContainText('declared in the manifest none');
  await expect(why.getByRole('link')).toHaveAttribute('href', '/config-changes/');

  const callbacks = cell.root.getByRole('listbox', { name: 'Callbacks' });
  const current = (list) => list.locator('[aria-selected=true]');
  await expect(callbacks.locator('.lane-group').last().locator('.lane-group-lane')).toHaveText([
    'Counter#1',
    'Counter#2',
  ]);
  await callbacks.getByRole('option', { name: 'Counter#1.onSaveInstanceState' }).click();
  await page.keyboard.press('ArrowRight');
  await expect(current(callbacks)).toHaveAccessibleName('Counter#1.onStop');

  const state = await openPanel(cell, 'State');
  await expect(state.locator('ins').first()).toHaveText('landscape');
  await expect(state.getByRole('figure', { name: 'Saved state' })).toContainText(/count\s+41/);
  await expect(state.getByRole('figure', { name: 'Retained objects' })).toContainText('Model');
  await expect(state.getByRole('figure', { name: 'Instances' })).toContainText('Counter#1');

  const calls = (await openPanel(cell, 'Calls')).getByRole('tree');
  await expect(current(calls)).toContainText('Counter#1.onStop');
  await calls.press('ArrowLeft');
  await calls.press('ArrowLeft');
  await expect(current(calls)).toHaveAttribute('aria-expanded', 'false');
  await expect(calls).not.toContainText('Counter#1.onStop');
  await cell.root.getByRole('combobox', { name: 'Unfold' }).selectOption('messages');
  await expect(current(calls)).toContainText(/Handler.*RELAUNCH_ACTIVITY/);

  const sequence = await openPanel(cell, 'Sequence');
  await expect(current(sequence)).toContainText('RELAUNCH_ACTIVITY');
  await sequence.getByRole('combobox', { name: 'Level of detail' }).selectOption('callbacks');
  await sequence.getByRole('combobox', { name: 'Action' }).selectOption({ index: 0 });
  await expect(sequence.locator('.sequence-label')).toHaveText([
    /^launch/,
    'onCreate',
    'onStart',
    'onResume',
  ]);
  for (const [button, content] of [
    ['Copy text', /^sequenceDiagram.*onResume/s],
    ['Copy SVG', /^<svg(?!.*var\(--s).*onResume/s],
  ]) {
    await cell.button(button).click();
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toMatch(content);
  }

  const logcat = await openPanel(cell, 'Logcat');
  await logcat.getByRole('searchbox').fill('counter RESTORED');
  await expect(logcat.getByRole('listbox').getByRole('option')).toHaveText([/W\/Counter: restored/]);

  const slider = cell.root.getByRole('slider', { name: 'Timeline' });
  await cell.expectRotation(0);
  await slider.press('PageUp');
  await expect(slider).toHaveAttribute('aria-valuetext', /rotate\(90\)/);
  await slider.press('ArrowRight');
  await expect(why).toContainText('accelerometer sample');
  await cell.root.getByRole('combobox', { name: 'Playback speed' }).selectOption('8');
  await slider.press(' ');
  await expect(slider).toHaveAttribute('aria-valuetext', 'Now');
  await cell.expectRotation(90);
  await openPanel(cell, 'State');
  await expect(state.getByRole('figure', { name: 'Destroyed, still referenced' })).toContainText('Counter#1');

  await cell.button('Compare').click();
  await expect(cell.root.locator('.compare mark')).toHaveText([/Counter#1.on/, /Counter#1.on/]);
  expect(problems).toEqual([]);
});

test('markup from the sandbox stays text, and nonsense spoils only its own view', async ({
  page,
  problems,
}) => {
  const markup = '<img src=x onerror=alert(1)>';
  const cell = await runShared(
    page,
    `import { Activity, Button, Device, LinearLayout, Log } from 'android';
class Odd extends LinearLayout {
  snapshot() { return { kind: 'group', children: [null] }; }
}
class Main extends Activity {
  onCreate(saved) {
    super.onCreate(saved);
    Log.e('${markup}', '${markup}');
    const text = '${markup}';
    this.setContentView(new Button({ id: text, text, onClick: () => this.setContentView(new Odd()) }));
  }
  onSaveInstanceState(out) { out.putString('${markup}', '${markup}'); }
}
Object.defineProperty(Main, 'name', { value: '${markup};\\nend' });
const phone = new Device();
phone.install({ activities: [{ class: Main }] });
phone.launch(Main);
phone.home();
phone.launch(Main);`,
  );
  await cell.root.getByRole('option', { name: 'onSaveInstanceState' }).click();
  await expect(cell.root.locator('.why')).toContainText(markup);
  for (const name of PANELS) {
    const panel = await openPanel(cell, name);
    await expect(panel).toContainText(markup);
    await expect(cell.root.locator('img')).toHaveCount(0);
  }

  await cell.button('Return to now').click();
  await cell.root.locator('.phone').getByRole('button', { name: markup }).click();
  await expect(cell.root.locator('.phone')).toContainText('cannot be shown');
  await cell.button('Previous action').click();
  await expect(cell.root.locator('.phone')).toContainText(markup);
  expect(problems).toEqual([]);
});

test('a trace past the limit says so, and keeps its lists short', async ({ page }) => {
  const cell = await runShared(
    page,
    `${manyTurns(2)}\nphone.onActivity(Main, () => { for (let i = 0; i < 100000; i++) Log.d('Main', 'line ' + i); });`,
  );
  await expect(cell.root.getByText(/The oldest \d+ events were dropped/)).toBeVisible();
  for (const name of ['Calls', 'Logcat']) {
    const rows = (await openPanel(cell, name)).locator('.rows');
    await rows.press('End');
    await expect(rows.getByText('line 99999')).toBeVisible();
    expect(await rows.locator('.rows-row').count()).toBeLessThan(40);
  }
});

test.describe('on a small screen', () => {
  test.use(PHONE);

  test('the newest callback is in view, and axe finds nothing serious in any panel or theme', async ({
    page,
  }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    const cell = await runShared(page, `${COUNTER}\nphone.rotate(0);\nphone.rotate(270);`);
    await cell.root.evaluate((root) => root.scrollIntoView());
    await expect(cell.root.getByRole('option', { name: 'Counter#4.onResume' })).toBeInViewport({ ratio: 1 });
    await cell.root.getByRole('option', { name: 'Counter#4.onCreate' }).click();

    const audit = async (name) => {
      await expectAccessible(page, ['[data-playground]'], name);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
    };
    for (const name of PANELS) {
      await openPanel(cell, name);
      await audit(name);
    }
    await openPanel(cell, 'Sequence');
    await cell.button('Return to now').click();
    await expect(cell.root.locator('.sequence-heads').getByText('Counter#4')).toBeInViewport({ ratio: 1 });
    await expect(cell.root.locator('.sequence-label').getByText('onPause', { exact: true })).toBeInViewport({
      ratio: 1,
    });
    await cell.option('Compare');
    await expect(cell.root.locator('.compare mark').first()).toBeVisible();
    await audit('Compare');
    const clipped = await cell.root
      .locator('.compare-part')
      .evaluateAll((parts) => parts.map((part) => part.scrollWidth > part.clientWidth));
    expect(new Set(clipped)).toEqual(new Set([false]));
  });
});
