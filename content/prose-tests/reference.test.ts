import { describe, expect, test } from 'vitest';
import { LEVELS } from '../../core/android/platform/levels.ts';
import { Activity, Device } from '../../core/index.ts';
import page from '../en/reference/config-changes.mdx?raw';

class Main extends Activity {}

/** The flags that the page's table lists for an event. */
function flagsFor(event) {
  const row = page.split('\n').find((line) => line.startsWith(`| ${event} |`));
  return [...row.matchAll(/`(\w+)`/g)].map(([, flag]) => flag);
}

const SIZE = 'Rotation, folding or resizing';

describe.each([
  [SIZE, 'phone', (phone) => phone.rotate(90)],
  [SIZE, 'tablet', (phone) => phone.rotate(90)],
  [SIZE, 'foldable', (phone) => phone.unfold()],
  ['A change of language', 'phone', (phone) => phone.setLocale('ar')],
  ['Dark mode', 'phone', (phone) => phone.setNightMode(true)],
  ['Attaching a keyboard', 'phone', (phone) => phone.setKeyboardAttached(true)],
])('%s, on a %s', (event, model, act) => {
  test.each(LEVELS.filter((api) => api >= 22))('keeps an activity with the listed flags on API %i', (api) => {
    const phone = new Device({ api, model });
    phone.install({
      activities: [{ class: Main, configChanges: flagsFor(event).join('|') }],
      resources: {
        values: { columns: 1 },
        'values-w600dp': { columns: 2 },
        'values-sw600dp': { columns: 3 },
      },
    });
    phone.launch(Main);
    act(phone);
    expect(phone.callbacks(Main)).toEqual(['onConfigurationChanged']);
  });
});
