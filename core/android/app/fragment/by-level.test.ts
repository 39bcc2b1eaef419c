// Expected values are model-labelled, from FragmentManager, BackStackRecord, Fragment and DialogFragment of each level.
import { describe, expect, test } from 'vitest';
import {
  Activity,
  AlertDialog,
  Bundle,
  Device,
  DialogFragment,
  EditText,
  Fragment,
  FrameLayout,
  Intent,
} from '../../../index.ts';

class Picker extends Activity {}
class Main extends Activity {
  onCreate(saved) {
    super.onCreate(saved);
    this.setContentView(new FrameLayout({ id: 'pane' }));
  }
}
class Old extends Fragment {
  onCreateView() {
    return new EditText({ id: 'note' });
  }
}
class New extends Old {}

function launch(api, targetSdk = api) {
  const phone = new Device({ api });
  phone.install({ targetSdk, activities: [Main, Picker] });
  phone.launch(Main);
  const manage = (use) => phone.onActivity(Main, (main) => use(main.getFragmentManager(), main));
  const commit = (build) => manage((manager) => build(manager.beginTransaction()).commit());
  const crash = () => (phone.crash?.cause ?? phone.crash)?.message;
  return { phone, manage, commit, crash, find: (tag) => manage((manager) => manager.findFragmentByTag(tag)) };
}

test.each([
  [22, 22, 'Old.onPause Old.onDestroy New.onCreate New.onResume'],
  [34, 23, 'Old.onPause Old.onDestroy New.onCreate New.onResume'],
  [34, 25, 'New.onCreate Old.onPause Old.onDestroy New.onResume'],
  [34, 26, 'New.onCreate New.onResume Old.onPause Old.onDestroy'],
])('a replace on API %i, target %i: %s', (api, targetSdk, order) => {
  const { phone, commit } = launch(api, targetSdk);
  commit((t) => t.add('pane', new Old()));
  commit((t) => t.replace('pane', new New()));
  expect(
    phone
      .callbacks()
      .filter((call) => /on(Create|Resume|Pause|Destroy)$/.test(call))
      .join(' ')
      .replace(/#\d/g, ''),
  ).toBe(order);
});

test.each([
  [22, 22, 'Recursive entry to executePendingTransactions', undefined],
  [34, 25, 'FragmentManager is already executing transactions', undefined],
  [34, 26, ...Array(2).fill('FragmentManager is already executing transactions')],
])(
  'executePendingTransactions on API %i, target %i, in a transaction and as the activity pauses',
  (api, targetSdk, ...messages) => {
    const crashes = ['onStart', 'onPause'].map((method) => {
      class Eager extends Fragment {
        [method]() {
          super[method]();
          this.getFragmentManager().executePendingTransactions();
        }
      }
      const { phone, commit, crash } = launch(api, targetSdk);
      commit((t) => t.add(new Eager(), 'eager'));
      phone.home();
      return crash();
    });
    expect(crashes).toEqual(messages);
  },
);

test.each([
  [22, 22, false],
  [34, 23, false],
  [34, 24, true],
])('on API %i, target %i, children are back after super.onCreate: %s', (api, targetSdk, expected) => {
  class Parent extends Fragment {
    onCreate(saved) {
      super.onCreate(saved);
      this.found = this.getChildFragmentManager().findFragmentByTag('child') !== null;
      if (!saved) this.getChildFragmentManager().beginTransaction().add(new Old(), 'child').commit();
    }
  }
  const { phone, commit, find } = launch(api, targetSdk);
  commit((t) => t.add(new Parent(), 'parent'));
  phone.rotate(90);
  const parent = find('parent');
  expect([parent.found, parent.getChildFragmentManager().findFragmentByTag('child').isResumed()]).toEqual([
    expected,
    true,
  ]);
});

describe.each([18, 22, 29, 34])('API %i', (api) => {
  test('a result finds a child fragment in a new process, and passes the activity by', () => {
    class Asker extends Fragment {
      onActivityResult(...result) {
        this.result = result;
      }
    }
    const { phone, manage, commit, find } = launch(api);
    const children = () => find('parent').getChildFragmentManager();
    commit((t) => t.add(new Old(), 'parent'));
    const parent = find('parent');
    manage(() => parent.getChildFragmentManager().beginTransaction().add(new Asker(), 'asker').commit());
    const asker = children().findFragmentByTag('asker');
    manage((_, main) => asker.startActivityForResult(new Intent(main, Picker), 7));
    phone.home();
    phone.killProcess();
    phone.launch(Main);
    phone.back();
    expect(phone.callbacks(Main)).not.toContain('onActivityResult');
    expect(children().findFragmentByTag('asker').result).toEqual([7, Activity.RESULT_CANCELED, null]);
  });

  test('a target is restored, and one that has been removed cannot be saved', () => {
    const { phone, commit, find, crash } = launch(api);
    const [asker, target] = [new New(), new Old()];
    asker.setTargetFragment(target, 3);
    commit((t) => t.add(target, 'target').add(asker, 'asker'));
    phone.rotate(90);
    const restored = find('target');
    expect([find('asker').getTargetFragment() === restored, find('asker').getTargetRequestCode()]).toEqual([
      true,
      3,
    ]);
    commit((t) => t.remove(restored));
    phone.rotate(0);
    expect(crash()).toContain('has target not in fragment manager');
  });

  test('a child can be retained only from Android 7', () => {
    class Kept extends Fragment {
      onCreate(saved) {
        super.onCreate(saved);
        this.setRetainInstance(true);
      }
    }
    const { phone, manage, commit, find, crash } = launch(api);
    const [parent, kept] = [new Old(), new Kept()];
    commit((t) => t.add(parent, 'parent'));
    manage(() => parent.getChildFragmentManager().beginTransaction().add(kept, 'kept').commit());
    if (api < 24) return expect(crash()).toContain("Can't retain fragements");
    phone.rotate(90);
    expect(kept.getParentFragment()).toBe(find('parent'));
  });

  test('a detached fragment stays detached through a rotation, and keeps its text', () => {
    const { phone, commit, find } = launch(api);
    const note = new Old();
    commit((t) => t.add('pane', note, 'note'));
    phone.type('note', 'milk');
    commit((t) => t.detach(note));
    phone.rotate(90);
    const restored = find('note');
    expect([restored.isDetached(), restored.getView()]).toEqual([true, null]);
    commit((t) => t.attach(restored));
    expect(phone.text('note')).toBe('milk');
  });

  test('state can be taken from one fragment and given to another, and a reference saved', () => {
    const { phone, manage, commit } = launch(api);
    const [old, next, bundle] = [new Old(), new New(), new Bundle()];
    commit((t) => t.add('pane', old));
    phone.type('note', 'milk');
    manage((manager) => next.setInitialSavedState(manager.saveFragmentInstanceState(old)));
    commit((t) => t.replace('pane', next));
    manage((manager) => manager.putFragment(bundle, 'next', next));
    phone.rotate(90);
    expect([
      phone.text('note'),
      manage((manager) => manager.getFragment(bundle, 'next').constructor),
    ]).toEqual(['milk', New]);
  });

  test('a dialog that was shown on the back stack takes its entry away', () => {
    const { phone, manage } = launch(api);
    manage((manager) => new DialogFragment().show(manager.beginTransaction().addToBackStack(null), 'dialog'));
    phone.rotate(90);
    manage((manager) => manager.findFragmentByTag('dialog').dismiss());
    expect(
      manage((manager) => [manager.getBackStackEntryCount(), manager.findFragmentByTag('dialog')]),
    ).toEqual([0, null]);
  });

  test('a DialogFragment’s dialog may not have listeners of its own', () => {
    class Nosy extends DialogFragment {
      onCreateDialog() {
        const dialog = new AlertDialog.Builder(this.getActivity()).create();
        dialog.setOnDismissListener(() => {});
        return dialog;
      }
    }
    const { manage, crash } = launch(api);
    manage((manager) => new Nosy().show(manager, 'nosy'));
    expect(crash()).toBe("You can not set Dialog's OnCancelListener or OnDismissListener");
  });
});
