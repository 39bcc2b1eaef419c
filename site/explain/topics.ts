import type { Entries } from './entry.ts';
import { FRAGMENT_TOPICS } from './topics/fragments.ts';
import { ORIENTATION_TOPICS } from './topics/orientation.ts';
import { VIEW_TOPICS } from './topics/views.ts';
import { WINDOW_TOPICS } from './topics/windows.ts';

export const TOPICS: Entries = {
  ...ORIENTATION_TOPICS,
  ...WINDOW_TOPICS,
  ...VIEW_TOPICS,
  ...FRAGMENT_TOPICS,
};
