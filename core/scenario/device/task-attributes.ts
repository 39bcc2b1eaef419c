import { Intent } from '../../android/ipc/intent.ts';
import type { AppPackage, IntentFilterEntry, TaskAttributes } from '../../android/ipc/package.ts';
import { oneOf } from '../../common/suggest.ts';
import type { ActivitySpec, IntentFilterSpec } from './app-spec.ts';
import { demand, requireBoolean, requireOptions } from './argument-checks.ts';
import { deviceMessages } from './device-messages.ts';
import { taskMessages as messages } from './task-messages.ts';

export const TASK_KEYS: readonly (keyof TaskAttributes)[] = [
  'launchMode',
  'taskAffinity',
  'noHistory',
  'clearTaskOnLaunch',
  'finishOnTaskLaunch',
  'intentFilters',
];

const LAUNCH_MODES = ['standard', 'singleTop', 'singleTask', 'singleInstance'] as const;
const DATA_KEYS = ['scheme', 'host', 'pathPrefix', 'mimeType'] as const;

/** Checks the attributes that say how an activity is found and which task it joins. */
export function parseTaskAttributes(spec: ActivitySpec, pkg: AppPackage): TaskAttributes {
  const { taskAffinity = pkg.name, intentFilters = [] } = spec;
  demand(typeof taskAffinity === 'string', 'taskAffinity', messages.aString, taskAffinity);
  demand(Array.isArray(intentFilters), 'intentFilters', deviceMessages.aList, intentFilters);
  return {
    launchMode: oneOf(deviceMessages.launchMode, spec.launchMode ?? 'standard', LAUNCH_MODES),
    taskAffinity: taskAffinity.startsWith(':') ? pkg.name + taskAffinity : taskAffinity || null,
    noHistory: requireBoolean('noHistory', spec.noHistory ?? false),
    clearTaskOnLaunch: requireBoolean('clearTaskOnLaunch', spec.clearTaskOnLaunch ?? false),
    finishOnTaskLaunch: requireBoolean('finishOnTaskLaunch', spec.finishOnTaskLaunch ?? false),
    intentFilters: intentFilters.map(parseFilter),
  };
}

function parseFilter(spec: IntentFilterSpec): IntentFilterEntry {
  requireOptions('intentFilters', spec, ['action', 'categories', ...DATA_KEYS]);
  const { action, categories = [Intent.CATEGORY_DEFAULT, Intent.CATEGORY_BROWSABLE] } = spec;
  const isString = (value: unknown): boolean => typeof value === 'string';
  demand(isString(action), 'action', messages.aString, action);
  demand(
    Array.isArray(categories) && categories.every(isString),
    'categories',
    messages.someStrings,
    categories,
  );
  for (const key of DATA_KEYS) demand(isString(spec[key] ?? ''), key, messages.aString, spec[key]);
  return { ...spec, categories };
}
