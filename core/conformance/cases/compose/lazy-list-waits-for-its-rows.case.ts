// evidence: model-labelled; source: androidx/androidx LazyListScrollPosition.kt updateFromMeasureResult
// A restored position outlasts an empty list, but not a list that has only a header.
import { expect } from 'android';
import { delay } from 'androidx';
import { item, items, LaunchedEffect, LazyColumn, mutableStateOf, remember, Text } from 'compose';
import { setContent } from './host.ts';

for (const [header, top] of [
  [false, 'Row 30'],
  [true, 'Header'],
]) {
  const { phone } = setContent(() => {
    const count = remember(() => mutableStateOf(0));
    LaunchedEffect(true, function* () {
      yield delay(1000);
      count.value = 100;
    });
    LazyColumn({ id: 'list' }, () => {
      if (header) item(() => Text('Header'));
      items(count.value, (index) => Text(`Row ${index}`));
    });
  });
  phone.advance(1000);
  phone.scroll('list', 30);
  phone.rotate(90);
  phone.advance(1000);
  expect(phone.text('list')).toBe(top);
}
