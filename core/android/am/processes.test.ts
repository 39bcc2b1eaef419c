import { Activity, Device, EditText, Handler, Intent, Service } from 'android';
import { describe, expect, test } from 'vitest';
import { reportOf } from '../../scenario/device/remote.ts';
import { A, B, running, start } from '../../scenario/test-support.ts';
import { LEVELS } from '../platform/levels.ts';

class Note extends Activity {
  onCreate(saved) {
    super.onCreate(saved);
    this.setContentView(new EditText({ id: 'note' }));
  }
}
class Player extends Service {}

const priorityOf = (phone, name) =>
  reportOf(phone).state.system.processes.find((process) => process.name === name)?.priority;

describe.each(LEVELS)('API %i', (api) => {
  test('state comes back after a silent kill in the background, but not after one in front', () => {
    const phone = running(api, { activities: [Note] });
    phone.type('note', 'milk');
    phone.home();
    expect(phone.lowMemory()).toBe('com.example.app');
    expect(phone.callbacks()).toEqual([]);
    phone.launch(Note);
    expect(phone.text('note')).toBe('milk');
    phone.killProcess();
    phone.launch(Note);
    expect(phone.text('note')).toBe('');
  });

  test('memory pressure takes the least important process first, and never the one in front', () => {
    class Music extends Activity {}
    const phone = new Device({ api });
    phone.install({ package: 'music', activities: [Music], services: [{ class: Player, process: ':play' }] });
    phone.install({ package: 'old', activities: [A] });
    phone.install({ package: 'recent', activities: [B] });
    phone.install({ package: 'front', activities: [Note] });
    phone.launch(Music);
    phone.onActivity(Music, (a) => a.startService(new Intent(a, Player)));
    for (const activity of [A, B, Note]) phone.launch(activity);
    expect(['music:play', 'old', 'front'].map((name) => priorityOf(phone, name))).toEqual([
      'service',
      'cached',
      'foreground',
    ]);
    expect([1, 2, 3, 4, 5].map(() => phone.lowMemory())).toEqual([
      'music',
      'old',
      'recent',
      'com.android.launcher',
      'music:play',
    ]);
    expect(phone.callbacks(Player)).toEqual(['onCreate', 'onStartCommand']);
    phone.home();
    expect(phone.callbacks(Note)).toContain('onStop');
  });

  test('from API 18, a started service does not lift a process that has shown an activity', () => {
    const phone = running(api, { activities: [A], services: [Player] });
    phone.onActivity(A, (a) => a.startService(new Intent(a, Player)));
    phone.home();
    expect(priorityOf(phone, 'com.example.app')).toBe(api >= 18 ? 'previous' : 'service');
  });

  test('"Don’t keep activities" destroys what has stopped, and restores it', () => {
    const phone = running(api, { activities: [Note, B] });
    phone.setDontKeepActivities(true);
    phone.type('note', 'milk');
    start(phone, Note, B);
    expect(phone.callbacks(Note).at(-1)).toBe('onDestroy');
    phone.back();
    expect(phone.text('note')).toBe('milk');
  });

  test('a crash kills the process with its pending work, and the activity below is restored', () => {
    class Broken extends Activity {
      onCreate(saved) {
        super.onCreate(saved);
        throw new TypeError('no video');
      }
    }
    const ran = [];
    const phone = running(api, { activities: [Note, B, Broken] });
    phone.type('note', 'milk');
    start(phone, Note, B);
    phone.onActivity(B, () => new Handler().postDelayed(() => ran.push('late'), 1000));
    start(phone, B, Broken);
    phone.advance(2000);
    expect(phone.crash).toMatchObject({
      name: 'RuntimeException',
      cause: { name: 'TypeError', message: 'no video' },
    });
    expect(phone.crash.message).toBe(
      'Unable to start activity ComponentInfo{com.example.app/com.example.app.Broken}: TypeError: no video',
    );
    expect([ran, phone.text('note')]).toEqual([[], 'milk']);
  });
});

test('on API 34 a started service keeps a background process hearing of changes', () => {
  class Sync extends Service {}
  const phone = running(34, { activities: [A], services: [Sync] });
  phone.onActivity(A, (it) => it.startService(new Intent(it, Sync)));
  phone.install({ activities: [B] });
  phone.launch(B);
  phone.home();
  phone.setFontScale(1.3);
  expect(phone.callbacks(Sync)).toEqual(['onConfigurationChanged']);
});
