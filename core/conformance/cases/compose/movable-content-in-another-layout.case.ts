// evidence: androidx-test; source: androidx/androidx compose/runtime/runtime-saveable ActivityRecreationTest.kt#movableContentInAdaptiveLayoutUseCaseIsRestored
// Movable content is restored although the next activity calls it from another place.
import { expect } from 'android';
import { Box, movableContentOf, Row, remember, rememberSaveable } from 'compose';
import { setContent } from './host.ts';

let [array, twoPanes] = [null, false];
const { recreate } = setContent(() => {
  const list = remember(() =>
    movableContentOf(() => {
      array = rememberSaveable(() => [0]);
    }),
  );
  if (twoPanes) Row(() => Box(() => list()));
  else list();
});
array[0] = 1;
[array, twoPanes] = [null, true];
recreate();
expect(array).toEqual([1]);
