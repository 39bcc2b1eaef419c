import { Activity, Intent } from 'android';
import { describe, expect, test } from 'vitest';
import { A, B, running, start, T } from '../../scenario/test-support.ts';
import { LEVELS } from '../platform/levels.ts';

// Model-labelled from ActivityStarter and its predecessors.

function startWith(phone, from, to, flags, requestCode = -1) {
  phone.onActivity(from, (it) => it.startActivityForResult(new Intent(it, to).addFlags(flags), requestCode));
}

class Asker extends Activity {
  results = [];
  onActivityResult(requestCode, resultCode) {
    this.results.push([requestCode, resultCode]);
  }
  onUserLeaveHint() {}
}

const resultsOf = (phone) => phone.onActivity(Asker, (it) => it.results);

describe.each(LEVELS)('API %i', (api) => {
  test('a result asked of a new task is cancelled before the activity opens', () => {
    const phone = running(api, { activities: [Asker, B] });
    startWith(phone, Asker, B, Intent.FLAG_ACTIVITY_NEW_TASK, 7);
    expect(phone.callbacks().slice(0, 3)).toEqual([
      'Asker.onPause',
      'Asker.onActivityResult',
      'Asker.onResume',
    ]);
    phone.back();
    expect(resultsOf(phone)).toEqual([[7, Activity.RESULT_CANCELED]]);
  });

  test('a singleTask activity returns its result only from API 22', () => {
    const phone = running(api, { activities: [Asker, { class: B, launchMode: 'singleTask' }] });
    startWith(phone, Asker, B, 0, 7);
    phone.onActivity(B, (it) => it.setResult(Activity.RESULT_OK));
    phone.back();
    expect(resultsOf(phone)).toEqual([[7, api >= 22 ? Activity.RESULT_OK : Activity.RESULT_CANCELED]]);
  });

  test('a forwarded result comes from the last activity alone', () => {
    const phone = running(api, { activities: [Asker, B, T] });
    startWith(phone, Asker, B, 0, 7);
    startWith(phone, B, T, Intent.FLAG_ACTIVITY_FORWARD_RESULT);
    phone.onActivity(B, (it) => it.finish());
    phone.onActivity(T, (it) => it.setResult(5));
    phone.back();
    expect(resultsOf(phone)).toEqual([[7, 5]]);
  });

  test('forwarding a result and asking for one crashes', () => {
    const phone = running(api, { activities: [A, B] });
    startWith(phone, A, B, Intent.FLAG_ACTIVITY_FORWARD_RESULT, 1);
    expect(phone.crash.name).toBe('AndroidRuntimeException');
  });

  test('REORDER_TO_FRONT lifts the old instance over the others', () => {
    const phone = running(api, { activities: [A, B] });
    start(phone, A, B);
    startWith(phone, B, A, Intent.FLAG_ACTIVITY_REORDER_TO_FRONT);
    expect(phone.callbacks(A).toSorted()).toEqual(['onNewIntent', 'onRestart', 'onResume', 'onStart']);
    phone.back();
    expect(phone.callbacks(B)).toEqual(['onRestart', 'onStart', 'onResume']);
  });

  test('CLEAR_TASK finishes the whole task, where it exists', () => {
    const phone = running(api, { activities: [A, B, T] });
    start(phone, A, B);
    startWith(phone, B, T, Intent.FLAG_ACTIVITY_NEW_TASK | Intent.FLAG_ACTIVITY_CLEAR_TASK);
    const destroyed = phone.callbacks().filter((call) => call.endsWith('onDestroy'));
    expect(destroyed).toEqual(api >= 18 ? ['A.onDestroy', 'B.onDestroy'] : []);
    expect(phone.callbacks(T)).toEqual(['onCreate', 'onStart', 'onResume']);
  });

  test.each([0, Intent.FLAG_ACTIVITY_NO_USER_ACTION])('onUserLeaveHint with flags %i', (flags) => {
    const phone = running(api, { activities: [Asker, B] });
    startWith(phone, Asker, B, flags);
    expect(phone.callbacks(Asker).includes('onUserLeaveHint')).toBe(flags === 0);
  });

  test('from API 18 the top activity gets a new intent with the screen off', () => {
    const phone = running(api, { activities: [{ class: A, launchMode: 'singleTop' }] });
    phone.screenOff();
    start(phone, A, A);
    expect(phone.callbacks(A)).toEqual(api >= 18 ? ['onNewIntent'] : []);
  });

  test('finishing in onStop does not undo the decision to save', () => {
    class Leaver extends Activity {
      onStop() {
        super.onStop();
        this.finish();
      }
    }
    const phone = running(api, { activities: [Leaver] });
    phone.home();
    expect(phone.callbacks(Leaver)).toContain('onSaveInstanceState');
    expect(phone.callbacks(Leaver).at(-1)).toBe('onDestroy');
  });

  test('closing a translucent landscape activity relaunches the one beneath straight into onResume', () => {
    const phone = running(api, {
      activities: [A, { class: T, translucent: true, screenOrientation: 'landscape' }],
    });
    start(phone, A, T);
    phone.back();
    expect(phone.rotation).toBe(0);
    expect(phone.callbacks(A).slice(-5)).toEqual([
      'onDestroy',
      'onCreate',
      'onStart',
      'onRestoreInstanceState',
      'onResume',
    ]);
  });
});

test.each([10, 29, 34])(
  'API %i brings a translucent activity back in the orientation of the one beneath',
  (api) => {
    const phone = running(api, {
      activities: [
        { class: A, screenOrientation: 'landscape' },
        { class: T, translucent: true },
      ],
    });
    start(phone, A, T);
    phone.home();
    phone.launch(A);
    expect(phone.callbacks(T)).toEqual(['onRestart', 'onStart', 'onResume']);
  },
);

test('a flag that is not modelled, and a target that is no class, are refused', () => {
  expect(() => new Intent().addFlags(undefined)).toThrow('does not model the intent flags undefined');
  expect(() => new Intent().setFlags(0x400)).toThrow('FLAG_ACTIVITY_CLEAR_TOP');
  expect(() => new Intent({}, 'B')).toThrow('needs the class to start');
});
