import { expect, test } from './support/test.ts';
import { runShared } from './support/trace.ts';

const FORM = `
import { Activity, AlertDialog, Button, CheckBox, Device, EditText, LinearLayout, ListView, TextView } from 'android';
class Form extends Activity {
  onCreate(saved) {
    super.onCreate(saved);
    const echo = new TextView({ id: 'echo' });
    const note = new EditText({ id: 'note', hint: 'Note' });
    note.addTextChangedListener((text) => {
      echo.setText(text);
      if (text.endsWith('!')) note.setText('cleared');
    });
    const ask = () => new AlertDialog.Builder(this).setMessage('Sure?').setPositiveButton('Crash', () => null.boom).show();
    const items = Array.from({ length: 5000 }, (_, row) => 'Row ' + row);
    const children = [echo, note, new CheckBox({ id: 'agree', text: 'Agree' }), new Button({ text: 'Ask', onClick: ask })];
    this.setContentView(new LinearLayout({ children: [...children, new ListView({ id: 'rows', items })] }));
  }
}
const phone = new Device();
phone.install({ activities: [{ class: Form }] });
phone.launch(Form);`;

test('the phone takes typing, an IME, taps and scrolling, and shows what survives a turn', async ({
  page,
  problems,
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const cell = await runShared(page, FORM);
  const phone = cell.root.locator('.phone');
  const note = phone.getByRole('textbox', { name: 'Note' });

  await note.pressSequentially('the quick brown fox');
  await expect(cell.view('echo')).toHaveText('the quick brown fox');
  await note.press('Home');
  const ime = await page.context().newCDPSession(page);
  for (const text of ['n', 'ni']) {
    await ime.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
    await expect(cell.view('echo')).toHaveText(`${text}the quick brown fox`);
  }
  await ime.send('Input.insertText', { text: '你' });
  await expect(cell.view('echo')).toHaveText('你the quick brown fox');
  await note.press('End');
  await note.press('!');
  await expect(note).toHaveValue('cleared');
  await expect(note).toBeFocused();

  await phone.getByRole('checkbox', { name: 'Agree' }).check();
  await phone.locator('.phone-scroller').evaluate((list) => {
    list.scrollTop = 3000 * list.querySelector('.phone-row').getBoundingClientRect().height;
  });
  await expect(cell.root.locator('.timeline input')).toHaveAttribute('aria-valuetext', 'Now');
  await expect(async () => {
    await cell.button('Previous action').click();
    await expect(cell.root.locator('.why')).toContainText('You scroll', { timeout: 300 });
  }).toPass();
  await expect(note).toBeDisabled();
  await cell.button('Return to now').click();

  for (const turn of ['Rotate left', 'Rotate right']) await cell.button(turn).click();
  await expect(phone.getByText('Form#3')).toBeVisible();
  await expect(note).toHaveValue('cleared');
  await expect(phone.getByRole('checkbox')).toBeChecked();
  await expect(phone.getByText('Row 3000', { exact: true })).toBeInViewport();
  expect(await phone.locator('.phone-row').count()).toBeLessThan(100);

  await phone.getByRole('button', { name: 'Ask' }).click();
  await expect(phone.getByText('Sure?')).toBeVisible();
  await expect(note).toBeDisabled();
  await phone.getByRole('button', { name: 'Crash' }).click();
  await expect(phone.getByRole('status')).toContainText('The app has stopped');
  await phone.getByRole('button', { name: 'Your app' }).click();
  await expect(note).toHaveValue('');
  await phone.getByRole('button', { name: 'System home key' }).click();
  await expect(phone.getByRole('button', { name: 'Your app' })).toBeEnabled();
  expect(problems).toEqual([]);
});

/** In the page: what the glass shows on top, and how the body is turned. */
function look(phone) {
  const screen = [...phone.querySelectorAll('.phone-screen')].at(-1);
  const cover = screen.querySelector('.phone-cover');
  const phase = cover
    ? cover.dataset.held === 'true'
      ? 'frozen'
      : 'turning'
    : `picture ${screen.firstChild.dataset.turn}`;
  return `body ${phone.querySelector('.phone-body').style.rotate}, ${phase}`;
}

test('the body turns first, then the screen freezes and turns, live and when rewinding', async ({ page }) => {
  const cell = await runShared(page, FORM, { api: 22 });
  const phone = cell.root.locator('.phone');
  const size = await phone.boundingBox();
  const film = await phone.evaluateHandle((element, source) => {
    const [seen, see] = [new Set(), new Function(`return ${source}`)()];
    new MutationObserver(() => seen.add(see(element))).observe(element, {
      subtree: true,
      childList: true,
      attributes: true,
    });
    return seen;
  }, String(look));
  const seen = () => film.evaluate((set) => [...set]);
  const phases = ['picture 0', 'frozen', 'turning', 'picture 270'].map((phase) => `body 90deg, ${phase}`);

  await cell.button('Rotate right').click();
  await cell.expectRotation(270);
  await expect.poll(seen).toEqual(phases);
  expect(await phone.boundingBox()).toEqual(size);

  await cell.button('Previous action').click();
  await film.evaluate((set) => set.clear());
  await cell.button('Next step').evaluate(
    async (next, root) => {
      while (root.querySelector('.phone-present'))
        await Promise.resolve(next.click()).then(() => new Promise(queueMicrotask));
    },
    await cell.root.elementHandle(),
  );
  expect((await seen()).filter((phase) => phase.startsWith('body 90deg'))).toEqual(phases);
});
