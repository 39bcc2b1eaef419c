// evidence: model-labelled; source: androidx/androidx RememberSaveable.kt requireCanBeSaved; SaveableStateRegistry.kt performSave
// It fails on entering the composition or, if it is set later, when the activity saves.
import { expect } from 'android';
import { mutableStateOf, rememberSaveable } from 'compose';
import { setContent } from './host.ts';

class User {
  name = 'Ada';
}
const atOnce = setContent(() => void rememberSaveable(() => new User())).phone;
expect(atOnce.crash.name).toBe('IllegalArgumentException');
expect(atOnce.crash.message).toContain(
  'User(name=Ada) cannot be saved using the current SaveableStateRegistry',
);

let user = null;
const { phone, onUi } = setContent(() => {
  user = rememberSaveable(() => mutableStateOf(null));
});
onUi(() => user.setValue(new User()));
expect(phone.crash).toBeNull();
phone.home();
expect(phone.crash.name).toBe('IllegalStateException');
expect(phone.crash.message).toContain('MutableState(value=User(name=Ada)) cannot be saved');
