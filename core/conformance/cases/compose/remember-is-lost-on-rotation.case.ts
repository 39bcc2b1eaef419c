// evidence: report; source: a public report of a tab that resets, and the contract of remember and rememberSaveable
// remember ends with the composition, and rememberSaveable is saved with the activity.
import { expect } from 'android';
import { Button, Column, mutableStateOf, remember, rememberSaveable, Text } from 'compose';
import { setContent } from './host.ts';

const { phone } = setContent(() => {
  const lost = remember(() => mutableStateOf('home'));
  const kept = rememberSaveable(() => mutableStateOf('home'));
  Column(() => {
    Text(`${lost.value} ${kept.value}`, { id: 'tabs' });
    Button('Tips', { id: 'tips', onClick: () => (lost.value = kept.value = 'tips') });
  });
});
phone.tap('tips');
expect(phone.text('tabs')).toBe('tips tips');
phone.rotate(90);
expect(phone.text('tabs')).toBe('home tips');
