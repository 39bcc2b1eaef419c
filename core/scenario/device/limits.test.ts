import { expect, it } from 'vitest';
import { withDeadline } from '../../android/os/kernel.ts';
import { callTree } from '../../trace/call-tree.ts';
import { TRACE_LIMIT } from '../../trace/events.ts';
import { Session } from '../runner/session.ts';

const scenario = (body, script) => `import { Activity, Device, Handler } from 'android';
class Main extends Activity { ${body} }
const phone = new Device();
phone.install({ activities: [{ class: Main }] });
phone.launch(Main);
${script}`;

const run = (code, api, watchdog) =>
  new Session({ file: 'main.ts', code, defaults: { api }, watchdog }).run();

it('keeps the newest events of a long trace, and counts the rest', () => {
  const code = scenario('', 'for (let i = 1; i <= 1501; i++) phone.rotate(i % 2 ? 90 : 0);');
  const { events, dropped, state } = run(code, 34).devices[0];
  expect(events.length).toBe(TRACE_LIMIT);
  expect(dropped).toBeGreaterThan(0);
  expect(events.every((event, index) => event.id === dropped + index)).toBe(true);
  expect(state.display.picture.rotation).toBe(1);
  expect(callTree(events).length).toBe(TRACE_LIMIT);
});

it.each([22, 37])(
  'names what repeats in a relaunch loop on API %i, as soon as the host is out of time',
  (api) => {
    const late = (body) => withDeadline(() => true, body);
    const { failure } = run(scenario('onResume() { super.onResume(); this.recreate(); }', ''), api, late);
    expect(failure).toMatchObject({ kind: 'limit', line: 5 });
    expect(failure.text.en).toMatch(/after 500 messages.*Main\.onCreate/);
  },
);

it('stops a message that posts itself for ever, at the limit', () => {
  const script = 'phone.onActivity(Main, () => { const again = () => new Handler().post(again); again(); });';
  expect(run(scenario('', script), 37).failure).toMatchObject({
    kind: 'limit',
    line: 6,
    text: { en: expect.stringContaining('after 100,000 messages') },
  });
});

it('does not mistake a repeating timer for a loop', () => {
  const tick = 'const tick = () => new Handler().postDelayed(tick, 16); tick();';
  const script = `phone.onActivity(Main, () => { ${tick} }); phone.rotate(90); phone.advance(60_000);`;
  expect(run(scenario('', script), 37).failure).toBeNull();
});
