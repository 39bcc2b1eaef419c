import { expect, test } from 'vitest';
import { run, runInOnCreate } from './test-support.ts';

function outputOf(body, after = '') {
  const { failure, output, warnings } = runInOnCreate(body, { after });
  expect([failure, warnings]).toEqual([null, undefined]);
  return output;
}

test('R, Toast and VERSION_CODES', () => {
  const body = `Toast.makeText(this, 'Hi', Toast.LENGTH_SHORT).show();
    console.log(this.findViewById(R.id.label) === label, Build.VERSION.SDK_INT >= Build.VERSION_CODES.P);`;
  expect(outputOf(body, 'console.log(phone.crash);')).toEqual(['true true', 'null']);
});

test('SharedPreferences outlive the process, once applied', () => {
  const body = `const prefs = this.getSharedPreferences('app', Context.MODE_PRIVATE);
    console.log(prefs.getInt('n', 0), prefs.contains('lost'));
    prefs.edit().putInt('n', 1).apply(); prefs.edit().putInt('lost', 1);`;
  expect(outputOf(body, 'phone.home(); phone.killProcess(); phone.launch(Main);')).toEqual([
    '0 false',
    '1 false',
  ]);
});

test('a thread sleeps through a rotation, and comes back to the old instance', () => {
  const body = `if (!saved) new Thread(() => {
      Thread.sleep(3000);
      console.log(Thread.currentThread().getName(), Looper.myLooper());
      this.runOnUiThread(() => console.log(this.isDestroyed(), Looper.myLooper() === Looper.getMainLooper()));
    }).start();`;
  const after = "phone.rotate(90); console.log('turned'); phone.advance(3000);";
  expect(outputOf(body, after)).toEqual(['turned', 'Thread-1 null', 'true true']);
});

test('an interrupt ends a sleep, in a subclass too', () => {
  const body = `class Ticker extends Thread { run() { try { for (;;) Thread.sleep(1000); } catch (e) { console.log(e.name); } } }
    const ticker = new Ticker(); ticker.start();
    label.postDelayed(() => ticker.interrupt(), 2500);`;
  expect(outputOf(body, 'phone.advance(2600);')).toEqual(['InterruptedException']);
});

test.each([
  ["label.setText('a')", 'ViewRootImpl$CalledFromWrongThreadException'],
  ['new Handler()', 'RuntimeException'],
  ['new MutableLiveData().setValue(1)', 'IllegalStateException'],
  ['new MutableLiveData().postValue(1)', 'undefined'],
])('%s on another thread gives %s', (call, name) => {
  const body = `new Thread(() => { Thread.sleep(500); ${call}; }).start();`;
  expect(outputOf(body, 'phone.advance(500); console.log(phone.crash?.name);')).toEqual([name]);
});

test('a sleep that cannot be paused is warned of', () => {
  const { warnings } = runInOnCreate('const work = () => Thread.sleep(10); new Thread(work).start();');
  expect(warnings?.[0].text.en).toContain('cannot be paused');
});

test('exceptions have Java’s hierarchy', () => {
  expect(
    run("const e = new IllegalStateException('x'); console.log(e instanceof Exception, e.getMessage());")
      .output,
  ).toEqual(['true x']);
});
