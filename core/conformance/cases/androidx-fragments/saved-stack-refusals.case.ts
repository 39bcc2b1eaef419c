// evidence: androidx-test; source: androidx/androidx@0bae958 fragment/fragment/src/androidTest/java/androidx/fragment/app/SaveRestoreBackStackTest.kt#savePreviouslyReferencedFragment, #saveNonReorderingAllowedTransaction, #saveRetainedFragment, #saveRetainedChildFragment
import { expect } from 'android';
import { thrown } from '../fragment-driver.ts';
import { F, G, H, launch } from './host.ts';

function refusal(build, prepare = () => {}) {
  const { commit, change } = launch();
  const [base, top] = [new F(), new G()];
  commit((t) => t.add('box', base));
  commit((t) => build(t.addToBackStack('tab'), base, top));
  return change((m) => {
    prepare(top);
    m.saveBackStack('tab');
    return thrown(() => m.executePendingTransactions());
  });
}
const replace = (t, _, top) => t.setReorderingAllowed(true).replace('box', top);
const retained = (f) => {
  f.setRetainInstance(true);
  return f;
};

expect(refusal(replace)).toBe('nothing');
expect(refusal((t, base, top) => t.setReorderingAllowed(true).remove(base).add('box', top))).toContain(
  'IllegalArgumentException: saveBackStack("tab") must be self contained',
);
expect(refusal((t, _, top) => t.replace('box', top))).toContain('must use setReorderingAllowed(true)');
expect(refusal(replace, retained)).toContain('Found direct reference to retained fragment');
expect(
  refusal(replace, (top) =>
    top.getChildFragmentManager().beginTransaction().add(retained(new H()), 'h').commitNow(),
  ),
).toContain('Found retained child fragment');
