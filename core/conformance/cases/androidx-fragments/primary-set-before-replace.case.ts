// evidence: androidx-test; source: androidx/androidx@8ac543c fragment/fragment/src/androidTest/java/androidx/fragment/app/PrimaryNavFragmentTest.kt#replacePrimaryNavAfterSetPrimary
// It may be set before the operation that adds the fragment.
import { expect } from 'android';
import { words } from '../fragment-driver.ts';
import { log, watch } from '../recording.ts';
import { F, G, launch } from './host.ts';

for (const type of [F, G]) watch(type, ['onPrimaryNavigationFragmentChanged']);
const changes = () => log.map((entry) => entry.replace('.onPrimaryNavigationFragmentChanged', ''));
const [f, g] = [new F(), new G()];
const { phone, change, commit } = launch();
commit((t) => t.add('box', f).setPrimaryNavigationFragment(f));
commit((t) => t.setPrimaryNavigationFragment(g).replace('box', g).addToBackStack(null));
expect(changes()).toEqual(words('F(true) F(false) G(true)'));
phone.back();
expect([change((m) => m.getPrimaryNavigationFragment()) === f, changes().at(-1)]).toEqual([true, 'F(true)']);
