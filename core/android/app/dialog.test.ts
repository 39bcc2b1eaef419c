import { describe, expect, test } from 'vitest';
import { Activity, AlertDialog, Device, DialogFragment, EditText, Handler, TextView } from '../../index.ts';
import { LEVELS } from '../platform/levels.ts';

class Main extends Activity {
  onCreate(saved) {
    super.onCreate(saved);
    this.setContentView(new TextView({ id: 'page', text: 'Page' }));
  }
}

class Rename extends DialogFragment {
  onCreateDialog() {
    const builder = new AlertDialog.Builder(this.requireActivity());
    return builder
      .setView(new EditText({ id: 'name' }))
      .setPositiveButton('OK')
      .create();
  }
}

function open(api, show) {
  const phone = new Device({ api });
  phone.install({ activities: [{ class: Main }] });
  phone.launch(Main);
  phone.onActivity(Main, show);
  return phone;
}

const ask = (main) => new AlertDialog.Builder(main).setMessage('Sure?');
const GONE = 'No view on screen';

describe.each(LEVELS)('a Dialog on API %i', (api) => {
  test('leaves its activity resumed, and takes Back', () => {
    const heard = [];
    const phone = open(api, (main) =>
      ask(main)
        .setOnCancelListener(() => heard.push('cancel'))
        .setOnDismissListener(() => heard.push('dismiss'))
        .show(),
    );
    expect(phone.callbacks(Main)).toEqual([]);
    phone.back();
    expect(heard).toEqual(['cancel', 'dismiss']);
    expect(phone.callbacks(Main)).toEqual([]);
    expect(() => phone.text('message')).toThrow(GONE);
  });

  test('that is not cancelable ignores Back', () => {
    const phone = open(api, (main) => ask(main).setCancelable(false).show());
    phone.back();
    expect(phone.text('message')).toBe('Sure?');
  });

  test('runs a button’s listener and closes', () => {
    const heard = [];
    const phone = open(api, (main) =>
      ask(main)
        .setNegativeButton('No', (_, which) => heard.push(which))
        .show(),
    );
    phone.tap('button2');
    expect(heard).toEqual([AlertDialog.BUTTON_NEGATIVE]);
    expect(() => phone.text('message')).toThrow(GONE);
  });

  test('shown after its activity has finished has a bad token', () => {
    const phone = open(api, (main) => {
      new Handler().postDelayed(() => ask(main).show(), 5000);
      main.finish();
    });
    phone.advance(5000);
    expect(phone.crash.name).toContain('BadTokenException');
    expect(phone.crash.message).toMatch(
      /^Unable to add window -- token .+ is not valid; is your activity running\?$/,
    );
  });

  test('made with the application’s context has no token', () => {
    const phone = open(api, (main) => ask(main.getApplicationContext()).show());
    expect(phone.crash.message).toMatch(/^Unable to add window -- token null is not /);
  });

  test('shown by the instance before a relaunch still has a good one', () => {
    const phone = open(api, (main) => new Handler().postDelayed(() => ask(main).show(), 5000));
    phone.rotate(90);
    phone.advance(5000);
    expect([phone.crash, phone.text('message')]).toEqual([null, 'Sure?']);
  });
});

describe.each(LEVELS.slice(1))('a DialogFragment on API %i', (api) => {
  const rename = () => open(api, (main) => new Rename().show(main.getFragmentManager(), 'rename'));

  test('brings back its dialog and what was typed', () => {
    const phone = rename();
    phone.type('name', 'Tides');
    phone.rotate(90);
    phone.home();
    phone.killProcess();
    phone.launch(Main);
    expect(phone.text('name')).toBe('Tides');
  });

  test.each([
    ['a button', (phone) => phone.tap('button1')],
    ['Back', (phone) => phone.back()],
  ])('is removed when %s closes the dialog', (_, close) => {
    const phone = rename();
    close(phone);
    expect(phone.callbacks(Rename)).toContain('onDetach');
    phone.rotate(90);
    expect(() => phone.text('name')).toThrow(GONE);
  });

  test('that is retained loses its dialog, to the old one’s dismiss message', () => {
    const phone = rename();
    phone.onActivity(Main, (main) =>
      main.getFragmentManager().findFragmentByTag('rename').setRetainInstance(true),
    );
    phone.rotate(90);
    expect(() => phone.text('name')).toThrow(GONE);
  });
});
