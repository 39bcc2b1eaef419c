// evidence: androidx-test; source: androidx/androidx@8ac543c fragment/fragment/src/androidTest/java/androidx/fragment/app/PrimaryNavFragmentTest.kt#popPrimaryNav
// Removing the primary navigation fragment unsets it, and Back sets it again.
import { expect } from 'android';
import { words } from '../fragment-driver.ts';
import { log, watch } from '../recording.ts';
import { F, G, launch } from './host.ts';

for (const type of [F, G]) watch(type, ['onPrimaryNavigationFragmentChanged']);
const changes = () => log.map((entry) => entry.replace('.onPrimaryNavigationFragmentChanged', ''));
const [f, g] = [new F(), new G()];
const { phone, change, commit } = launch();
commit((t) => t.add(f, null).setPrimaryNavigationFragment(f));
commit((t) => t.remove(f).addToBackStack(null));
expect(change((m) => m.getPrimaryNavigationFragment())).toBeNull();
phone.back();
commit((t) => t.remove(f).add(g, null).setPrimaryNavigationFragment(g).addToBackStack(null));
phone.back();
expect(change((m) => m.getPrimaryNavigationFragment())).toBe(f);
expect(changes()).toEqual(words('F(true) F(false) F(true) F(false) G(true) G(false) F(true)'));
