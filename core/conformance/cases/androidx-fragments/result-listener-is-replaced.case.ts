// evidence: androidx-test; source: androidx/androidx@b35dd9f fragment/fragment/src/androidTest/java/androidx/fragment/app/FragmentResultTest.kt#testResetResultListener
// A key has one listener: the latest.
import { Bundle, expect } from 'android';
import { F, launch } from './host.ts';

const { change } = launch();
const f = new F();
const heard = [];
change((m) => {
  for (const name of ['first', 'second']) m.setFragmentResultListener('key', f, () => heard.push(name));
  m.setFragmentResult('key', new Bundle());
  m.beginTransaction().add('box', f).commitNow();
});
expect(heard).toEqual(['second']);
