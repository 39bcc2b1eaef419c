// evidence: model-labelled; source: androidx/androidx LazySaveableStateHolder.kt performSave
// A row that scrolls away keeps its saveable state in memory, but that state is left out of the Bundle.
import { expect } from 'android';
import { Button, items, LazyColumn, mutableStateOf, remember, rememberSaveable } from 'compose';
import { setContent } from './host.ts';

const { phone } = setContent(() =>
  LazyColumn({ id: 'list' }, () =>
    items(100, (index) => {
      const remembered = remember(() => mutableStateOf(0));
      const saved = rememberSaveable(() => mutableStateOf(0));
      const onClick = () => [remembered.value++, saved.value++];
      Button(`${remembered.value} ${saved.value}`, { id: `row${index}`, onClick });
    }),
  ),
);
phone.tap('row0');
phone.scroll('list', 50);
phone.scroll('list', 0);
expect(phone.text('row0')).toBe('0 1');
phone.scroll('list', 50);
phone.tap('row50');
phone.rotate(90);
expect(phone.text('row50')).toBe('0 1');
phone.scroll('list', 0);
expect(phone.text('row0')).toBe('0 0');
