import { expect, test } from 'vitest';
import { judgeOrder } from '../exercises/prediction.ts';
import { buildCell, specJson } from './cell.ts';
import { buildOutput } from './output.ts';
import { callbackOrder } from './prediction.ts';
import { tagsOf } from './tags.ts';

const scenario = 'playground/counter';

test('a page carries the outcome, but no trace', async () => {
  const store = await buildCell({ scenario }, 'en');
  expect(store.live.viewer.events.value.length).toBeGreaterThan(100);
  expect(JSON.parse(specJson(store.spec)).outcome).toMatchObject({
    devices: [{ events: [] }],
    failure: null,
  });
});

test('a page carries no markup in its JSON, and no path of the machine that built it', () => {
  const stack = 'Error: </script>\n    at f (scenario:///a.ts:3:1)\n    at g (file:///home/x.js:1:1)\n';
  const json = specJson({ stack });
  expect(json).not.toMatch(/<|home/);
  expect(JSON.parse(json).stack).toContain('scenario:///a.ts:3');
});

test.each([
  [{ scenario: 'playground/countr' }, 'Did you mean playground/counter.ts?'],
  [{ scenario, panel: 'callback' }, 'Did you mean "callbacks"?'],
  [{ scenario, api: 23 }, 'Unknown api 23'],
  [{ scenario, device: 1 }, 'Unknown device 1'],
  [{ scenario: 'playground/large-screen', model: 'phone' }, 'playground/large-screen.ts:'],
])('%j fails the build', (props, message) => expect(buildCell(props, 'en')).rejects.toThrow(message));

test('tags are read from MDX with their defaults, and not those of a comparison', () => {
  const mdx = `<Cell scenario="a/b" compare={{ api: 10 }} />\n<Exercise title="a > b"\n  scenario="c" api={22} model="tablet">`;
  expect(tagsOf(mdx)).toEqual([
    { component: 'Cell', scenario: 'a/b', defaults: {} },
    { component: 'Exercise', scenario: 'c', defaults: { api: 22, model: 'tablet' } },
  ]);
});

test('a prediction is judged against the last action, up to the first difference', () => {
  const [{ events }] = buildOutput(scenario).devices;
  expect(callbackOrder(events, ['onPause', 'onStop'])).toEqual(['onPause', 'onStop']);
  const answer = callbackOrder(events, ['onCreate', 'onDestroy']);
  expect(answer).toEqual(['Counter#2.onDestroy', 'Counter#3.onCreate']);
  expect(judgeOrder(answer, answer).right).toBe(true);
  expect(judgeOrder(answer.toReversed(), answer).text.en).toBe('Not yet. Step 1 is not Counter#3.onCreate.');
  expect(judgeOrder(answer.slice(0, 1), answer).text.en).toContain('1 more is to come');
  expect(judgeOrder([...answer, 'onRestart'], answer).right).toBe(false);
});
