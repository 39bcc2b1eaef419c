// evidence: androidx-test; source: androidx/androidx activity/activity-compose BackHandlerTest.kt
// A disabled handler that is composed later leaves Back to the one before it.
import { expect } from 'android';
import { BackHandler, Box } from 'compose';
import { setContent } from './host.ts';

const seen = [];
const { onUi } = setContent(() => {
  BackHandler(() => seen.push('parent'));
  Box(() => BackHandler(false, () => seen.push('child')));
});
onUi((activity) => activity.getOnBackPressedDispatcher().onBackPressed());
expect(seen).toEqual(['parent']);
