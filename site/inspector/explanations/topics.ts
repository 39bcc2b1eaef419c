import type { Entries } from './entry.ts';
import { ACTION_TOPICS } from './topics/actions.ts';
import { ANDROIDX_TOPICS } from './topics/androidx.ts';
import { CALLBACK_TOPICS } from './topics/callbacks.ts';
import { CLIENT_TOPICS } from './topics/client.ts';
import { COMPOSE_TOPICS } from './topics/compose.ts';
import { CONFIGURATION_TOPICS } from './topics/configuration.ts';
import { DELIVERY_TOPICS } from './topics/delivery.ts';
import { FOCUS_TOPICS } from './topics/focus.ts';
import { FRAGMENT_TOPICS } from './topics/fragments.ts';
import { MULTI_WINDOW_TOPICS } from './topics/multi-window.ts';
import { ORIENTATION_TOPICS } from './topics/orientation.ts';
import { PROCESS_TOPICS } from './topics/processes.ts';
import { STACK_TOPICS } from './topics/stack.ts';
import { TASK_TOPICS } from './topics/tasks.ts';
import { THREAD_TOPICS } from './topics/threads.ts';
import { VIEW_TOPICS } from './topics/views.ts';
import { WINDOW_TOPICS } from './topics/windows.ts';

/** An explanation for every topic that the simulator can record. */
export const TOPICS: Entries = {
  ...ACTION_TOPICS,
  ...ORIENTATION_TOPICS,
  ...WINDOW_TOPICS,
  ...MULTI_WINDOW_TOPICS,
  ...CONFIGURATION_TOPICS,
  ...STACK_TOPICS,
  ...TASK_TOPICS,
  ...FOCUS_TOPICS,
  ...PROCESS_TOPICS,
  ...DELIVERY_TOPICS,
  ...CLIENT_TOPICS,
  ...CALLBACK_TOPICS,
  ...ANDROIDX_TOPICS,
  ...THREAD_TOPICS,
  ...VIEW_TOPICS,
  ...COMPOSE_TOPICS,
  ...FRAGMENT_TOPICS,
};
