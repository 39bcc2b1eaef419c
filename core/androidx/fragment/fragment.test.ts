// Expected values are model-labelled, from AndroidX Fragment's source. Its own tests are restated in core/conformance.
import { describe, expect, test } from 'vitest';
import {
  Activity,
  Bundle,
  Device,
  EditText,
  FrameLayout,
  Intent,
  Fragment as PlatformFragment,
  TextView,
} from '../../index.ts';
import { reportOf } from '../../scenario/device/remote.ts';
import {
  ActivityResultContracts,
  DialogFragment,
  delay,
  Fragment,
  FragmentActivity,
  FragmentContainerView,
  FragmentFactory,
  Lifecycle,
  ViewModel,
  ViewModelProvider,
} from '../../scenario/modules/androidx.ts';

class Picker extends Activity {}
class Main extends FragmentActivity {
  onCreate(saved) {
    super.onCreate(saved);
    this.setContentView(new FragmentContainerView({ id: 'pane' }));
  }
}
class Note extends Fragment {
  onCreateView() {
    return new EditText({ id: 'note' });
  }
}
class Model extends ViewModel {
  constructor(handle) {
    super();
    this.handle = handle;
  }
}

function launch(api, type = Main, spec = {}) {
  const phone = new Device({ api });
  const resources = { layout: { page: () => new TextView({ id: 'page', text: 'Page' }) } };
  phone.install({ activities: [{ class: type, ...spec }, Picker], resources });
  phone.launch(type);
  const manage = (use) => phone.onActivity(type, (main) => use(main.getSupportFragmentManager(), main));
  return {
    phone,
    manage,
    commit: (build) => manage((manager) => build(manager.beginTransaction()).commit()),
    find: (tag) => manage((manager) => manager.findFragmentByTag(tag)),
    crash: () => (phone.crash?.cause ?? phone.crash)?.message,
    killAndReturn() {
      phone.home();
      phone.killProcess();
      phone.launch(type);
    },
  };
}

describe.each([22, 37])('API %i', (api) => {
  test('a factory makes a fragment whose constructor needs an argument, and its children', () => {
    class Article extends Note {
      constructor(source) {
        super();
        this.source = source;
      }
    }
    class Factory extends FragmentFactory {
      instantiate(loader, name) {
        return name === Article.name ? new Article('library') : super.instantiate(loader, name);
      }
    }
    class Reader extends Main {
      onCreate(saved) {
        this.getSupportFragmentManager().setFragmentFactory(new Factory());
        super.onCreate(saved);
      }
    }
    const { phone, commit, find, manage } = launch(api, Reader);
    commit((t) => t.add('pane', Note, null, 'parent'));
    const children = () => find('parent').getChildFragmentManager();
    const first = children();
    manage(() => first.beginTransaction().add(Article, null, 'child').commit());
    phone.rotate(90);
    expect(children().findFragmentByTag('child').source).toBe('library');
  });

  test('arguments fill a SavedStateHandle, which outlives the process', () => {
    const { phone, commit, manage, killAndReturn } = launch(api);
    const args = new Bundle();
    args.putInt('page', 1);
    commit((t) => t.add('pane', Note, args, 'note'));
    const handle = (use) =>
      manage((manager) => use(new ViewModelProvider(manager.findFragmentByTag('note')).get(Model).handle));
    handle((it) => it.set('page', it.get('page') + 1));
    expect(
      reportOf(phone).state.apps.flatMap(({ activities }) => activities.flatMap((it) => it.retained)),
    ).toEqual(['Model#1']);
    killAndReturn();
    expect(handle((it) => it.get('page'))).toBe(2);
  });

  test('both kinds of result find a fragment in a new process', () => {
    class Asker extends Fragment {
      heard = [];
      launcher = this.registerForActivityResult(new ActivityResultContracts.StartActivityForResult(), () =>
        this.heard.push('launcher'),
      );
      onActivityResult(requestCode) {
        this.heard.push(requestCode);
      }
    }
    const { phone, commit, manage, find, killAndReturn } = launch(api);
    commit((t) => t.add(new Asker(), 'asker'));
    const heard = [
      (f, intent) => f.launcher.launch(intent),
      (f, intent) => f.startActivityForResult(intent, 7),
    ].map((ask) => {
      manage((manager, main) => ask(manager.findFragmentByTag('asker'), new Intent(main, Picker)));
      killAndReturn();
      phone.back();
      return find('asker').heard;
    });
    expect(heard).toEqual([['launcher'], [7]]);
  });

  test('a retained fragment crosses a rotation with its target, and is destroyed by finish', () => {
    const { phone, commit, manage, find } = launch(api);
    const [kept, target] = [new Note(), new Fragment()];
    kept.setRetainInstance(true);
    kept.setTargetFragment(target, 1);
    commit((t) => t.add(target, 'target').add('pane', kept, 'kept'));
    phone.type('note', 'milk');
    phone.rotate(90);
    expect(phone.callbacks(Note).filter((call) => call === 'onCreate' || call === 'onDestroy')).toEqual([]);
    expect([find('kept') === kept, kept.getTargetFragment() === find('target'), phone.text('note')]).toEqual([
      true,
      true,
      'milk',
    ]);
    manage((_, main) => main.finish());
    expect(phone.callbacks(Note).slice(-2)).toEqual(['onDestroy', 'onDetach']);
  });

  test('a dialog comes back with its text; a rotation calls onDismiss, and Back onCancel too', () => {
    class Ask extends DialogFragment {
      onCreateView() {
        return new EditText({ id: 'answer' });
      }
      onCancel() {}
      onDismiss(dialog) {
        super.onDismiss(dialog);
      }
    }
    const { phone, manage, find } = launch(api);
    const closings = () => phone.callbacks(Ask).filter((call) => call === 'onCancel' || call === 'onDismiss');
    manage((manager) => new Ask().show(manager, 'ask'));
    phone.type('answer', 'yes');
    phone.rotate(90);
    expect([closings(), phone.text('answer'), phone.logcat().includes('leaked')]).toEqual([
      ['onDismiss'],
      'yes',
      false,
    ]);
    phone.back();
    expect([closings(), find('ask')]).toEqual([['onCancel', 'onDismiss'], null]);
  });

  test('hiding tells the children and leaves all resumed; it and a limit are saved', () => {
    class Child extends Fragment {
      onHiddenChanged() {}
    }
    const { phone, commit, manage, find } = launch(api);
    const parent = new Note();
    commit((t) => t.add('pane', parent, 'parent'));
    manage(() => parent.getChildFragmentManager().beginTransaction().add(new Child(), 'child').commit());
    commit((t) => t.hide(parent));
    expect([phone.callbacks(Child), parent.isResumed(), parent.isVisible()]).toEqual([
      ['onHiddenChanged'],
      true,
      false,
    ]);
    commit((t) => t.setMaxLifecycle(parent, Lifecycle.State.STARTED));
    phone.rotate(90);
    const child = find('parent').getChildFragmentManager().findFragmentByTag('child');
    expect([child.isHidden(), child.getLifecycle().getCurrentState()]).toEqual([
      true,
      Lifecycle.State.STARTED,
    ]);
  });

  test('the view’s scope ends on the back stack, and the fragment’s does not', () => {
    const done = [];
    class Loader extends Note {
      onViewCreated() {
        for (const [name, owner] of Object.entries({ fragment: this, view: this.getViewLifecycleOwner() })) {
          owner.lifecycleScope.launch(function* () {
            yield delay(5000);
            done.push(`${name} ${this}`);
          });
        }
      }
    }
    const { phone, commit } = launch(api);
    commit((t) => t.add('pane', new Loader()));
    commit((t) => t.replace('pane', new Note()).addToBackStack(null));
    phone.advance(5000);
    expect(done).toEqual(['fragment Loader#1']);
  });

  test('a change that the activity handles reaches its fragments', () => {
    class Watcher extends Fragment {
      onConfigurationChanged() {}
    }
    const { phone, commit } = launch(api, Main, { configChanges: 'orientation|screenSize' });
    commit((t) => t.add(new Watcher(), 'watcher'));
    phone.rotate(90);
    expect(phone.callbacks(Watcher)).toEqual(['onConfigurationChanged']);
  });
});

test.each([false, true])(
  'reordering %s: whether a fragment that is replaced at once gets a view',
  (reordering) => {
    const { phone, manage } = launch(37);
    manage((manager) => {
      for (const f of [new Note(), new Fragment()])
        manager.beginTransaction().setReorderingAllowed(reordering).replace('pane', f).commit();
    });
    expect(phone.callbacks().some((call) => /^Note.*onCreateView/.test(call))).toBe(!reordering);
  },
);

test('a layout named in the constructor is the view', () => {
  const { phone, commit, manage } = launch(37);
  const page = new Fragment('page');
  commit((t) => t.add('pane', page));
  expect([phone.text('page'), manage((_, main) => main.findViewById('pane').getFragment() === page)]).toEqual(
    ['Page', true],
  );
});

test.each([
  ['FragmentManager has been destroyed', (old) => old.beginTransaction().add(new Note(), 'x').commit()],
  ['No view found for id nowhere', (_, now) => now.beginTransaction().add('nowhere', new Note()).commit()],
  [
    'Cannot remove Fragment attached to a different FragmentManager',
    (old, now) => old.beginTransaction().remove(now.findFragmentByTag('note')),
  ],
  [
    'must be associated with a Fragment',
    (_, __, main) => main.findViewById('pane').addView(new FrameLayout()),
  ],
  ['has not been attached yet', () => new Note().getChildFragmentManager()],
])('%s', (message, misuse) => {
  const { phone, commit, manage, crash } = launch(37);
  commit((t) => t.add('pane', new Note(), 'note'));
  const old = manage((manager) => manager);
  phone.rotate(90);
  manage((now, main) => misuse(old, now, main));
  expect(crash()).toContain(message);
});

test('the two kinds of fragment cannot be mixed', () => {
  const { commit } = launch(37);
  expect(() => commit((t) => t.add('pane', new PlatformFragment()))).toThrow('the other kind of fragment');
  expect(() =>
    launch(37).manage((_, main) => new DialogFragment().show(main.getFragmentManager(), 'x')),
  ).toThrow('the other kind of fragment');
});
