// evidence: model-labelled; source: AppCompat’s res folders, with API 34 SizeConfigurationBuckets.filterDiff
// Unfolding crosses sw600dp, which only an app with AppCompat’s resources has.
import { expect } from 'android';
import { AppCompatActivity, ComponentActivity } from 'androidx';
import { launched } from './support.ts';

class Plain extends ComponentActivity {}
class Compat extends AppCompatActivity {}
const configChanges = 'orientation|screenSize|screenLayout';
for (const [type, relaunched] of [
  [Plain, false],
  [Compat, true],
]) {
  const phone = launched([{ class: type, configChanges }], { api: 34, model: 'foldable' });
  phone.unfold();
  expect(phone.callbacks(type).includes('onDestroy')).toBe(relaunched);
}
