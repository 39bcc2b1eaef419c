import { Intent } from '../ipc/intent.ts';
import type { ActivityEntry } from '../ipc/package.ts';
import { isDocument, type StartRequest } from './start-request.ts';
import type { Task } from './task.ts';

/** The existing task, if there is one, for a start that leaves its caller's. `tasks` are top first. */
export function getReusableTask(tasks: readonly Task[], request: StartRequest): Task | undefined {
  const { entry, intent } = request;
  if (entry.launchMode === 'singleInstance') return tasks.find((task) => task.find(entry));
  if (request.has(Intent.FLAG_ACTIVITY_MULTIPLE_TASK) && entry.launchMode !== 'singleTask') return undefined;
  return findTask(tasks, entry, intent);
}

/** A task is known by its affinity. One that has none, or holds a document, is known by what it was started for. */
export function findTask(tasks: readonly Task[], entry: ActivityEntry, intent: Intent): Task | undefined {
  const { facts } = entry.pkg;
  const documentOf = (it: Intent): string | null => (isDocument(it, facts) ? it.getDataString() : null);
  const goesByAffinity = (task: Task): boolean =>
    task.affinity !== null && !isDocument(task.intent, facts) && !isDocument(intent, facts);
  const sameActivity = (task: Task): boolean =>
    task.realActivity === entry && documentOf(task.intent) === documentOf(intent);

  const open = tasks.filter(
    ({ topRunning }) => topRunning && topRunning.entry.launchMode !== 'singleInstance',
  );
  const ideal = facts.prefersTaskOfSameActivity ? open.find(sameActivity) : undefined;
  return (
    ideal ??
    open.find((task) => (goesByAffinity(task) ? task.affinity === entry.taskAffinity : sameActivity(task)))
  );
}
