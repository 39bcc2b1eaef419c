// evidence: androidx-test; source: androidx/androidx compose/runtime/runtime EffectsTests.kt#testCompositionLocal1
// A function with no arguments is recomposed when the value that it read is provided anew.
import { expect } from 'android';
import { CompositionLocalProvider, compositionLocalOf, mutableStateOf, Text } from 'compose';
import { setContent } from './host.ts';

const Greeting = compositionLocalOf(() => 'not provided');
const current = mutableStateOf('Hello World');
function Reader() {
  Text(Greeting.current, { id: 'text' });
}
const { phone, onUi } = setContent(() =>
  CompositionLocalProvider(Greeting.provides(current.value), () => Reader()),
);
expect(phone.text('text')).toBe('Hello World');
onUi(() => current.setValue('abcd'));
expect(phone.text('text')).toBe('abcd');
