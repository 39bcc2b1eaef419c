import { describe, expect, test } from 'vitest';
import {
  Activity,
  Bundle,
  Button,
  CheckBox,
  Device,
  EditText,
  LinearLayout,
  ListView,
  ScrollView,
  TextView,
  View,
} from '../../index.ts';
import { LEVELS } from '../platform/levels.ts';

/** Launches an activity that shows `children(saved)` in a column. */
function show(api, children, targetSdk = api) {
  class Main extends Activity {
    onCreate(saved) {
      super.onCreate(saved);
      this.setContentView(new LinearLayout({ children: children(saved) }));
    }
  }
  const phone = new Device({ api });
  phone.install({ targetSdk, activities: [{ class: Main }] });
  phone.launch(Main);
  const use = (id, read) => phone.onActivity(Main, (main) => read(main.findViewById(id)));
  return { phone, use, Main };
}

const rootCause = (phone) => phone.crash.cause ?? phone.crash;
const ROWS = ['a', 'b', 'c', 'd'];

describe.each(LEVELS)('API %i', (api) => {
  test.each([
    ['a relaunch', (phone) => phone.rotate(90)],
    [
      'process death',
      (phone, Main) => {
        phone.home();
        phone.killProcess();
        phone.launch(Main);
      },
    ],
  ])('text, selection, error, focus, a tick and a list position survive %s', (_, recreate) => {
    const { phone, use, Main } = show(api, () => [
      new EditText({ id: 'first' }),
      new EditText({ id: 'name' }),
      new CheckBox({ id: 'agree' }),
      new ListView({ id: 'list', items: ROWS }),
    ]);
    phone.type('name', 'Ada');
    phone.tap('agree');
    use('list', (list) => list.setSelection(2));
    use('name', (name) => name.setSelection(1, 2));
    use('name', (name) => name.setError('Taken'));
    recreate(phone, Main);
    expect(
      use('name', (v) => [
        v.getText(),
        v.getSelectionStart(),
        v.getSelectionEnd(),
        v.getError(),
        v.isFocused(),
      ]),
    ).toEqual(['Ada', 1, 2, 'Taken', true]);
    expect(use('agree', (box) => box.isChecked())).toBe(true);
    expect(phone.text('list')).toBe('c');
  });

  test('a label keeps its text only with freezesText', () => {
    const { phone, use } = show(api, () => [
      new TextView({ id: 'plain', text: 'old' }),
      new TextView({ id: 'frozen', text: 'old', freezesText: true }),
    ]);
    for (const id of ['plain', 'frozen']) use(id, (label) => label.setText('new'));
    phone.rotate(90);
    expect([phone.text('plain'), phone.text('frozen')]).toEqual(['old', 'new']);
  });

  test('a selection saves a label’s text up to 22, and only itself later', () => {
    const { phone, use } = show(api, () => [new TextView({ id: 'label', text: 'old' })]);
    use('label', (label) => label.setText('new'));
    use('label', (label) => label.setSelection(0, 2));
    phone.rotate(90);
    expect(phone.text('label')).toBe(api <= 22 ? 'new' : 'old');
    expect(use('label', (label) => label.getSelectionEnd())).toBe(2);
  });

  test('saveEnabled stops one view; saveFromParentEnabled, from 18, a subtree', () => {
    const { phone } = show(api, () => [
      new EditText({ id: 'off', saveEnabled: false }),
      new LinearLayout({ id: 'a', saveEnabled: false, children: [new EditText({ id: 'child' })] }),
      new LinearLayout({ id: 'b', saveFromParentEnabled: false, children: [new EditText({ id: 'cut' })] }),
    ]);
    const ids = ['off', 'child', 'cut'];
    for (const id of ids) phone.type(id, 'x');
    phone.rotate(90);
    expect(ids.map((id) => phone.text(id))).toEqual(['', 'x', api === 10 ? 'x' : '']);
  });

  test.each([18, 19])('a ScrollView keeps its place on 22+ for target 19+ (target %i)', (targetSdk) => {
    const { phone, use } = show(api, () => [new ScrollView({ id: 'page' })], targetSdk);
    use('page', (page) => page.scrollTo(0, 300));
    phone.rotate(90);
    expect(use('page', (page) => page.getScrollY())).toBe(api >= 22 && targetSdk >= 19 ? 300 : 0);
  });

  test('restoring calls a text watcher and a checked listener', () => {
    const heard = [];
    const { phone } = show(api, () => {
      const field = new EditText({ id: 'field' });
      field.addTextChangedListener((text) => heard.push(text));
      return [field, new CheckBox({ id: 'box', onCheckedChange: (_, checked) => heard.push(checked) })];
    });
    phone.type('field', 'x');
    phone.tap('box');
    phone.rotate(90);
    expect(heard).toEqual(['x', true, 'x', true]);
  });

  test('a CheckBox that shares an id with a later EditText fails its cast', () => {
    const { phone } = show(api, () => [new CheckBox({ id: 'same' }), new EditText({ id: 'same' })]);
    phone.rotate(90);
    expect(rootCause(phone).name).toBe('ClassCastException');
    expect(rootCause(phone).message).toContain('android.widget.TextView$SavedState');
  });

  test('a plain view given another view’s state throws up to 22', () => {
    const { phone } = show(api, () => [new View({ id: 'same' }), new CheckBox({ id: 'same' })]);
    phone.rotate(90);
    if (api >= 29) return expect(phone.crash).toBeNull();
    expect(rootCause(phone).message).toMatch(
      /^Wrong state class, expecting View State but received class android.widget.CompoundButton\$SavedState instead.* id is id\/same\./,
    );
  });

  test('a Bundle passed on to super is the wrong state class on every level', () => {
    class Dial extends View {
      onSaveInstanceState() {
        super.onSaveInstanceState();
        return new Bundle();
      }
    }
    const { phone } = show(api, () => [new Dial({ id: 'dial' })]);
    phone.rotate(90);
    expect(rootCause(phone).message).toContain('received class android.os.Bundle instead');
  });

  test.each(['onSaveInstanceState', 'onRestoreInstanceState'])('%s must call super', (method) => {
    class Rude extends View {
      [method]() {
        return null;
      }
    }
    const { phone } = show(api, () => [new Rude({ id: 'rude' })]);
    phone.rotate(90);
    expect(rootCause(phone)).toMatchObject({
      name: 'IllegalStateException',
      message: `Derived class did not call super.${method}()`,
    });
  });

  test('a custom view’s BaseSavedState survives process death', () => {
    class Stars extends View {
      rating = 0;
      onSaveInstanceState() {
        return Object.assign(new View.BaseSavedState(super.onSaveInstanceState()), { rating: this.rating });
      }
      onRestoreInstanceState(state) {
        super.onRestoreInstanceState(state.getSuperState());
        this.rating = state.rating;
      }
    }
    const { phone, use, Main } = show(api, () => [
      new Stars({ id: 'stars', onClick: (stars) => stars.rating++ }),
    ]);
    phone.tap('stars');
    phone.home();
    phone.killProcess();
    phone.launch(Main);
    expect(use('stars', (stars) => stars.rating)).toBe(1);
  });

  test.each([27, 28])(
    'the first field takes the focus unless level and target are 28+ (target %i)',
    (targetSdk) => {
      const { use } = show(api, () => [new Button(), new EditText({ id: 'field' })], targetSdk);
      expect(use('field', (field) => field.isFocused())).toBe(api < 29 || targetSdk < 28);
    },
  );
});

describe('input', () => {
  const form = () =>
    show(34, () => [
      new TextView({ id: 'label', text: 'Name' }),
      new EditText({ id: 'name', text: 'Ad' }),
      new EditText({ hint: 'City' }),
      new Button({ id: 'hidden', visibility: View.GONE }),
    ]);

  test('typing goes after the text, or over a selection', () => {
    const { phone, use } = form();
    phone.type('name', 'a');
    expect(phone.text('name')).toBe('Ada');
    use('name', (name) => name.setSelection(0, 2));
    phone.type('name', 'Ev');
    expect(phone.text('name')).toBe('Eva');
  });

  test('a view with no id is reached by its hint', () => {
    const { phone } = form();
    phone.type({ hint: 'City' }, 'Oslo');
    expect(phone.text({ hint: 'City' })).toBe('Oslo');
  });

  test.each([
    [(phone) => phone.tap('nam'), 'Did you mean "name"? On screen: "label", "name", { hint: "City" }.'],
    [(phone) => phone.tap('hidden'), 'No view on screen matches "hidden"'],
    [(phone) => phone.type('label', 'x'), 'Cannot type into TextView(label)'],
    [(phone) => phone.tap({ hnt: 'City' }), 'Did you mean "hint"?'],
    [(phone) => phone.tap(undefined), 'Name a view by its id'],
  ])('a wrong call is refused (%#)', (act, message) => {
    expect(() => act(form().phone)).toThrow(message);
  });

  test.each([
    [() => new Button({ onclick: () => {} }), 'Did you mean "onClick"?'],
    [() => new TextView({ id: 7 }), 'The id of TextView must be a string'],
    [() => new TextView('Hello'), 'takes an object of options'],
    [() => new LinearLayout({ children: [TextView] }), 'Expected a view, but got TextView'],
  ])('a wrong option is refused (%#)', (make, message) => {
    expect(() => show(34, () => [make()])).toThrow(message);
  });
});
