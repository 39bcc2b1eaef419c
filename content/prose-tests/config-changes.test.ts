import { expect, test } from 'vitest';
import { checkManifest } from '../../core/diagnose/manifest/check.ts';
import { attempt, edited, objection, onScreen, use } from './attempts.ts';
import { about, traceOf } from './support.ts';

const verdict = (events) => about(events, 'relaunch-or-keep').at(-1).details;

test('deleting configChanges brings back the second pane, and the relaunch', () => {
  const code = edited('config-changes/stale', [", configChanges: 'orientation|screenSize'", '']);
  const report = use('config-changes/stale', { code });
  expect(report.failure).toBeNull();
  expect(onScreen(report)).toEqual(['Two panes']);
  expect(verdict(report.devices[0].events).outcome).toBe('relaunch');
});

test('the last two phones differ in whether screenSize is dropped', () => {
  const [plain, qualified] = [3, 4].map((device) => traceOf('config-changes/orientation-alone', {}, device));
  expect(about(plain, 'size-filter').at(-1).details.dropped).toBe('screenSize');
  expect(verdict(qualified)).toMatchObject({ changed: 'orientation|screenSize', unhandled: 'screenSize' });
});

test('French raises layoutDirection, and that stray flag leaves no onConfigurationChanged', () => {
  const events = traceOf('config-changes/companions', { api: 36 });
  expect(verdict(events).unhandled).toBe('layoutDirection');
  const editor = events.filter(({ kind, subject }) => kind === 'callback' && subject.startsWith('Editor'));
  expect(editor.map(({ method }) => method)).not.toContain('onConfigurationChanged');
});

test.each([
  [36, 'recreated'],
  [37, 'kept'],
])('on %i, the third line says that `keyboard` alone is %s', (api, outcome) => {
  const { output } = use('config-changes/companions', { defaults: { api } });
  expect(output[2]).toBe(`keyboard: ${outcome}`);
});

test('AppCompat alone is enough to make screenSize count', () => {
  const code = edited('config-changes/orientation-alone', [
    'class Player extends Activity',
    "import { AppCompatActivity } from 'androidx'; class Player extends AppCompatActivity",
  ]).replace(/^expect\(rotate\((10|22).*$/gm, '');
  expect(use('config-changes/orientation-alone', { code }).output[0]).toBe('API 37: recreated');
});

test('the simulator refuses a misspelt attribute, and names the right one', () => {
  const code = edited('config-changes/stale', ['configChanges', 'configChagnes']);
  expect(use('config-changes/stale', { code }).failure.text.en).toMatch(/configChagnes.*configChanges/);
});

test.each(['android:configChagnes', 'configChanges'])('the manifest checker finds %s', (name) => {
  const { findings } = checkManifest(`<activity android:name=".A" ${name}="uiMode"/>`);
  expect(findings.map(({ write }) => write)).toEqual(['android:configChanges="uiMode"']);
});

test('dark mode loses the page, and declaring uiMode only puts that off until a kill', () => {
  const book = 'config-changes/book';
  expect(objection(book, attempt(book, 'wrong'))).toContain('in dark mode');
  expect(objection(book, attempt(book, 'wrong-2'))).toContain('after the process is killed');
});
