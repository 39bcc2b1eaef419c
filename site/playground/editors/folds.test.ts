import { expect, test } from 'vitest';
import { Source } from '../state/source.ts';
import { findFolds, isFolded } from './folds.ts';

const IMPORTS = "import { Activity,\n  Device } from 'android';\n\n";
const APP = '// The app.\nclass A extends Activity {\n  x = 1;\n}';
const DEVICE = '\n\nconst phone = new Device();';
const STEPS = '\nphone.launch(A);\nfor (const turn of [90, 0]) {\n  phone.rotate(turn);\n}\n';
const SCRIPT = `${DEVICE}\nphone.install({ activities: [{ class: A }] });${STEPS}`;

const shown = (code) =>
  code
    .split('\n')
    .filter((_, index) => !isFolded(findFolds(code), index + 1))
    .join('\n');

test('the imports and the script fold, and leave the app with its comment', () => {
  expect(shown(IMPORTS + APP + SCRIPT)).toBe(APP);
  expect(shown(IMPORTS + APP.replace(/\}$/, '  if (x) {') + SCRIPT)).toMatch(/if \(x\) \{$/);
});

test.each([
  `${DEVICE}\nphone.install({ activities: [{ class: A, configChanges: 'orientation' }] });`,
  `${DEVICE}\nphone.install({\n  activities: [{ class: A }],\n  resources,\n});`,
  '\nexport const app = { activities: [{ class: A }] };',
  `${DEVICE}\nclass B extends A {}`,
])('a manifest or a class is the app’s code wherever it stands: %s', (more) => {
  expect(shown(IMPORTS + APP + more + STEPS)).toBe(APP + more);
});

test.each([
  `class A extends Activity {}${SCRIPT}`,
  `${APP}\nfunction turn(api) {\n  const phone = new Device({ api });\n}\nexpect(turn(22)).toBe(1);`,
  `${APP}${SCRIPT}// The change lands in the pause.\nphone.setFontScale(2);`,
  "console.log('no device');",
])('a script that is the point stays: %s', (code) => expect(shown(IMPORTS + code)).toBe(code));

test.each(['', IMPORTS, SCRIPT])('a file is never folded whole: %j', (code) =>
  expect(shown(code)).toBe(code),
);

test('an edit unfolds the file only if it changes what is folded', () => {
  const code = IMPORTS + APP + SCRIPT;
  const afterEdit = (text) => {
    const source = new Source('page:cell', { code });
    source.edit(text);
    return source.folds.value.map(({ first }) => first);
  };
  expect(afterEdit(code.replace('x = 1;', 'x = 1;\n  y = 2;'))).toEqual([1, 9]);
  expect(afterEdit(code.replace('90', '270'))).toEqual([]);
  expect(afterEdit(code.replace(APP, `${APP}\nphone.`))).toEqual([]);
});
