import { Activity, Intent, SystemClock } from 'android';
import { describe, expect, test } from 'vitest';
import { A, B, lastEvents, running, start, T } from '../../scenario/test-support.ts';
import { LEVELS } from '../platform/levels.ts';

class SlowPause extends Activity {
  onPause() {
    super.onPause();
    SystemClock.sleep(900);
  }
}

const timeOf = (phone, name) =>
  lastEvents(phone).find((event) => `${event.className}.${event.method}` === name).time;

describe.each(LEVELS)('API %i', (api) => {
  test('the next activity waits for onPause, but no longer than 500 ms', () => {
    const phone = running(api, { activities: [SlowPause, { class: B, process: ':other' }] });
    start(phone, SlowPause, B);
    const waited = timeOf(phone, 'B.onCreate') - timeOf(phone, 'SlowPause.onPause');
    expect(waited).toBeGreaterThan(490);
    expect(waited).toBeLessThan(600);
    expect(phone.logcat()).toContain('Activity pause timeout');
    expect(phone.callbacks(SlowPause)).toContain('onStop');
  });

  test('a result reaches the instance that replaced the caller', () => {
    const results = [];
    class Caller extends Activity {
      onActivityResult(requestCode, resultCode, data) {
        results.push([this.traceLabel, requestCode, resultCode, data.getStringExtra('pick')]);
      }
    }
    const phone = running(api, { activities: [Caller, B] });
    phone.onActivity(Caller, (a) => a.startActivityForResult(new Intent(a, B), 7));
    phone.rotate(90);
    phone.onActivity(B, (b) => {
      b.setResult(Activity.RESULT_OK, new Intent().putExtra('pick', 'tea'));
      b.finish();
    });
    expect(results).toEqual([['Caller#2', 7, -1, 'tea']]);
    expect(phone.callbacks(Caller).slice(-2)).toEqual(['onActivityResult', 'onResume']);
  });

  test('singleTop reuses only the top, and singleTask clears what is above it', () => {
    const phone = running(api, {
      activities: [
        { class: A, launchMode: 'singleTask' },
        { class: B, launchMode: 'singleTop' },
      ],
    });
    start(phone, A, B);
    start(phone, B, B);
    expect(phone.callbacks()).toEqual(['B.onPause', 'B.onNewIntent', 'B.onResume']);
    start(phone, B, A);
    expect(phone.callbacks(B)).toEqual(['onPause', 'onStop', 'onDestroy']);
    expect(phone.callbacks(A)).toContain('onNewIntent');
  });

  test('an activity that starts another and finishes in onCreate only gets onDestroy', () => {
    class Splash extends Activity {
      onCreate(saved) {
        super.onCreate(saved);
        this.startActivity(new Intent(this, B));
        this.finish();
      }
    }
    const phone = running(api, { activities: [Splash, B] });
    expect(phone.callbacks(Splash)).toEqual(['onCreate', 'onDestroy']);
    expect(phone.callbacks(B)).toEqual(['onCreate', 'onStart', 'onResume']);
    expect(phone.logcat()).not.toContain('timeout');
  });

  test('Back on the launcher activity finishes it only before Android 12', () => {
    const phone = running(api, { activities: [A] });
    phone.back();
    expect(phone.callbacks(A).includes('onDestroy')).toBe(api < 31);
  });

  test('an undeclared activity crashes its caller', () => {
    const phone = running(api, { activities: [A] });
    start(phone, A, B);
    expect(phone.crash.name).toBe('ActivityNotFoundException');
  });
});

test.each([
  [18, true],
  [22, false],
  [34, false],
])('resumeWhilePausing on API %i waits: %s', (api, waits) => {
  const phone = running(api, {
    activities: [SlowPause, { class: B, process: ':other', resumeWhilePausing: true }],
  });
  start(phone, SlowPause, B);
  expect(timeOf(phone, 'B.onCreate') - timeOf(phone, 'SlowPause.onPause') > 400).toBe(waits);
});

test('on API 10 the activity below is relaunched only once the top one is idle', () => {
  const whileBusy = (api) => {
    const phone = running(api, { activities: [A, { class: T, translucent: true }] });
    start(phone, A, T);
    phone.rotate(90);
    const events = lastEvents(phone);
    const relaunch = events.find(
      ({ topic, subject }) => topic === 'ActivityRelauncher.relaunchActivity' && subject === 'A',
    );
    return relaunch.id < events.find(({ topic }) => topic === 'IActivityClient.activityIdle').id;
  };
  expect([whileBusy(10), whileBusy(18)]).toEqual([false, true]);
});

test.each([29, 34])(
  'top-resumed brackets onResume and onPause on API %i, but not under a translucent activity',
  (api) => {
    const seen = [];
    class Top extends Activity {
      onTopResumedActivityChanged(top) {
        seen.push(top);
      }
    }
    const phone = running(api, { activities: [Top, { class: T, translucent: true }] });
    phone.rotate(90);
    const names = phone.callbacks(Top);
    expect([names[0], names.at(-1)]).toEqual(['onTopResumedActivityChanged', 'onTopResumedActivityChanged']);
    start(phone, Top, T);
    phone.rotate(0);
    expect(seen).toEqual([true, false, true, false]);
  },
);

test.each([
  [34, 31, 'onActivityResult'],
  [34, 32, 'onRestart'],
  [22, 22, 'onActivityResult'],
])('a stopped caller on API %i with target %i begins with %s', (api, targetSdk, first) => {
  const phone = running(api, { targetSdk, activities: [A, B] });
  phone.onActivity(A, (a) => a.startActivityForResult(new Intent(a, B), 1));
  phone.back();
  expect(phone.callbacks(A)[0]).toBe(first);
});

test.each([
  [34, 34, true],
  [37, 35, true],
  [37, 36, false],
])('Back on API %i with target %i calls an override: %s', (api, targetSdk, called) => {
  class Stubborn extends Activity {
    onBackPressed() {}
  }
  const phone = running(api, { targetSdk, activities: [Stubborn] });
  phone.back();
  expect(phone.callbacks(Stubborn)[0]).toBe(called ? 'onBackPressed' : 'onPause');
});
