// evidence: androidx-test; source: androidx/androidx@0bae958 fragment/fragment/src/androidTest/java/androidx/fragment/app/SaveRestoreBackStackTest.kt#saveBackStack
import { expect } from 'android';
import { of, watch } from '../recording.ts';
import { F, G, launch } from './host.ts';

watch(G, ['onDestroy']);
const { commit, change } = launch();
commit((t) => t.add('box', new F()));
commit((t) => t.setReorderingAllowed(true).replace('box', new G()).addToBackStack('tab'));
change((m) => m.saveBackStack('tab'));
expect(of(G)).toEqual(['onDestroy']);
