import {
  Activity,
  Application,
  Build,
  Button,
  Device,
  Dialog,
  Handler,
  Looper,
  SystemClock,
  View,
} from 'android';
import { expect, test } from 'vitest';
import { ScenarioError } from '../../common/errors.ts';
import { A, B, running, start } from '../../scenario/test-support.ts';

test('classes with one name, or none, are told apart', () => {
  const spy = () => class Spy extends Activity {};
  const [First, Second, Third] = [spy(), spy(), (() => class extends Activity {})()];
  const phone = running(34, { activities: [First, Second, Third] });
  start(phone, First, Second);
  expect(phone.callbacks(Second)).toEqual(['onCreate', 'onStart', 'onResume']);
  start(phone, Second, Third);
  expect(phone.callbacks().slice(0, 2)).toEqual(['Spy$2.onPause', 'Anonymous.onCreate']);
});

test('ActivityLifecycleCallbacks follow a relaunch', () => {
  const heard = [];
  class App extends Application {
    onCreate() {
      const events = ['Created', 'Started', 'Resumed', 'Paused', 'Stopped', 'SaveInstanceState', 'Destroyed'];
      this.registerActivityLifecycleCallbacks(
        Object.fromEntries(events.map((name) => [`onActivity${name}`, () => heard.push(name)])),
      );
    }
  }
  const phone = running(34, { application: App, activities: [A] });
  heard.length = 0;
  phone.rotate(90);
  expect(heard.join(' ')).toBe('Paused Stopped SaveInstanceState Destroyed Created Started Resumed');
  expect(() => running(10, { application: App, activities: [A] })).toThrow('added in API 14');
});

test('an activity knows its name, its level and its Looper', () => {
  const phone = running(22, { activities: [A] });
  const ran = [];
  phone.onActivity(A, (it) => {
    new Handler(it.getMainLooper()).post(() => ran.push(it.getLocalClassName()));
    new Handler(Looper.myLooper()).post(() => ran.push(Build.VERSION.SDK_INT));
  });
  expect(ran).toEqual(['A', 22]);
});

test.each([
  [(it) => it.getActionBar(), 'getActionBar is not a function. Check the spelling'],
  [(it) => it.onSaveInstanceState(), 'needs the Bundle'],
  [(it) => it.onRestoreInstanceState(), 'needs the Bundle'],
  [(it) => it.startActivityForResult(it.getIntent()), 'request code'],
  [(it) => it.runOnUiThread({ run() {} }), 'needs a function'],
  [() => new Button().setOnClickListener({ onClick() {} }), 'needs a function'],
])('what Java would not compile is refused, and is no crash: %s', (call, message) => {
  const phone = running(34, { activities: [A, B] });
  expect(() => phone.onActivity(A, call)).toThrow(message);
  expect(phone.crash).toBeNull();
});

test('a missing method is refused from inside a callback too, but a null is a crash', () => {
  class Missing extends Activity {
    onCreate() {
      this.getActionBar();
    }
  }
  class Null extends Activity {
    onCreate() {
      this.findViewById('none').getId();
    }
  }
  expect(() => running(34, { activities: [Missing] })).toThrow(ScenarioError);
  expect(running(34, { activities: [Null] }).crash.cause.name).toBe('NullPointerException');
});

test.each([10, 18, 22, 29])('API %i holds a touch back until the thaw', (api) => {
  const tapped = [];
  class Slow extends Activity {
    onCreate(saved) {
      super.onCreate(saved);
      this.setContentView(new Button({ id: 'go', onClick: () => tapped.push(this.traceLabel) }));
    }
    onDestroy() {
      super.onDestroy();
      SystemClock.sleep(1500);
    }
  }
  const phone = new Device({ api });
  phone.install({ activities: [Slow] });
  phone.launch(Slow);
  phone.tap('go', { settle: false, delay: 1400 });
  phone.rotate(90);
  expect(tapped).toEqual(['Slow#2']);
});

test.each([
  [34, [843, 387, 411]],
  [35, [891, 411, 411]],
])('on API 37, target %i sees the size %j', (targetSdk, size) => {
  const phone = running(37, { targetSdk, activities: [A] });
  phone.rotate(90);
  const sizeIn = (context) => {
    const config = context.getResources().getConfiguration();
    return [config.screenWidthDp, config.screenHeightDp, config.smallestScreenWidthDp];
  };
  expect(phone.onActivity(A, (it) => [sizeIn(it), sizeIn(it.getApplication())])).toEqual([size, size]);
});

test.each([18, 22, 29, 34])(
  'on API %i recreate() keeps the old window and its dialog only up to 22',
  (api) => {
    class Content extends View {
      onDetachedFromWindow() {}
    }
    class Host extends Activity {
      onCreate(saved) {
        super.onCreate(saved);
        this.setContentView(new Content());
      }
    }
    const phone = running(api, { activities: [Host] });
    phone.onActivity(Host, (it) => {
      new Dialog(it).show();
      it.recreate();
    });
    const calls = phone.callbacks();
    expect(calls).toContain('Content.onDetachedFromWindow');
    expect(calls.indexOf('Content.onDetachedFromWindow') > calls.indexOf('Host.onResume')).toBe(api < 29);
    expect(phone.logcat().includes('WindowLeaked')).toBe(api >= 29);
    phone.rotate(90);
    expect(phone.logcat()).toContain('WindowLeaked');
  },
);
