import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { bundleScripts } from './bundle.ts';
import { neededLibraries } from './needed-libraries.ts';

const scripts = await bundleScripts();

/** Starts the Worker's script, and gives the report of one request. */
function answerOf(request) {
  const sent = [];
  const port = { postMessage: (message) => sent.push(message) };
  const addEventListener = (_, listener) => listener({ ports: [port] });
  runInNewContext(scripts.worker.code, {
    addEventListener,
    performance,
    TextEncoder,
    setTimeout: (run) => run(),
  });
  port.onmessage({ data: request });
  return sent.at(-1);
}

const code = `import { Activity, Device, ViewModel as Lent, expect } from 'android';
import { AppCompatActivity, ViewModel } from 'androidx';
import * as compose from 'compose';
class Main extends AppCompatActivity {}
const phone = new Device();
phone.install({ activities: [Main] });
phone.launch(Main);
phone.rotate(90);
expect([phone.crash, Main.prototype instanceof Activity, Lent === ViewModel, typeof compose]).toEqual([null, true, true, 'object']);`;

test('the libraries come apart from the Worker, and share its platform', () => {
  expect([...scripts.worker.files].filter((file) => /component-activity|core.compose/.test(file))).toEqual(
    [],
  );
  const job = { file: 'a.ts', code };
  const libraries = neededLibraries(job).map((name) => scripts[name].code);
  expect(answerOf({ type: 'run', job, libraries })).toMatchObject({ failure: null, passed: 1 });
});

test.each([
  ["import { AppCompatActivity } from 'android'; AppCompatActivity.name;", "from 'androidx'"],
  ["import { remember } from 'android'; remember();", "from 'compose'"],
  ['class Main extends ComponentActivity {}', "from 'androidx'"],
])('%s is told of a library that has not been loaded', (code, advice) => {
  const { failure } = answerOf({ type: 'run', job: { file: 'a.ts', code }, libraries: [] });
  expect(failure.text.en).toContain(advice);
});

test.each([
  [{ code: "import { View } from 'android'; new View({ id: 'compose' });" }, []],
  [{ code: "import './b.ts';", modules: { 'b.ts': 'import {A}\nfrom"androidx"' } }, ['androidx']],
  [{ code: "import 'compose';" }, ['androidx', 'compose']],
])('%j needs %j', (job, libraries) => {
  expect(neededLibraries(job)).toEqual(libraries);
});
