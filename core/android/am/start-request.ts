import { Intent } from '../ipc/intent.ts';
import type { ActivityEntry } from '../ipc/package.ts';
import type { Facts } from '../platform/facts.ts';
import type { ActivityRecord, ResultTarget } from './activity-record.ts';

const { FLAG_ACTIVITY_NEW_TASK, FLAG_ACTIVITY_NEW_DOCUMENT, FLAG_ACTIVITY_MULTIPLE_TASK } = Intent;

/** One start, with the flags that its launch mode and its caller imply added to its intent. */
export class StartRequest {
  readonly entry: ActivityEntry;
  readonly intent: Intent;
  readonly caller: ActivityRecord | null;
  /** Who is to hear the result. */
  readonly resultTo: ResultTarget | null;
  /** Who asked for a result that cannot be had, since none crosses from one task to another. */
  readonly refused: ResultTarget | null;
  /** It leaves its caller's task only because the caller is finishing. */
  readonly forcedByFinishingCaller: boolean;
  private readonly facts: Facts;

  constructor(
    entry: ActivityEntry,
    intent: Intent,
    caller: ActivityRecord | null,
    asker: ResultTarget | null,
  ) {
    this.entry = entry;
    this.intent = intent.setClass(null, entry.type);
    this.caller = caller;
    this.facts = entry.pkg.facts;
    if (this.isSingleTaskOrInstance && this.isDocument)
      intent.removeFlags(FLAG_ACTIVITY_NEW_DOCUMENT | FLAG_ACTIVITY_MULTIPLE_TASK);

    const implied = !caller || caller.entry.launchMode === 'singleInstance' || this.isSingleTaskOrInstance;
    const crosses = this.has(FLAG_ACTIVITY_NEW_TASK) || (implied && !this.facts.singleTaskReturnsResult);
    this.resultTo = crosses ? null : asker;
    this.refused = crosses ? asker : null;
    if (implied || (this.isDocument && !this.resultTo)) intent.addFlags(FLAG_ACTIVITY_NEW_TASK);

    const callerGone = caller?.finishing === true && this.facts.finishingCallerForcesNewTask;
    this.forcedByFinishingCaller = callerGone && !this.has(FLAG_ACTIVITY_NEW_TASK);
    if (callerGone) intent.addFlags(FLAG_ACTIVITY_NEW_TASK);
  }

  get isSingleTaskOrInstance(): boolean {
    return this.entry.launchMode === 'singleTask' || this.entry.launchMode === 'singleInstance';
  }

  get isSingleTop(): boolean {
    return this.entry.launchMode === 'singleTop' || this.has(Intent.FLAG_ACTIVITY_SINGLE_TOP);
  }

  get isDocument(): boolean {
    return isDocument(this.intent, this.facts);
  }

  /** An open document is to be reset to its first activity, which gets the intent. */
  get reopensDocument(): boolean {
    return (
      this.isDocument && !this.has(FLAG_ACTIVITY_MULTIPLE_TASK) && this.facts.onNewDocument === 'clear top'
    );
  }

  /** One that is to return a result stays in its caller's task, whatever its launch mode. */
  get leavesCallersTask(): boolean {
    return this.has(FLAG_ACTIVITY_NEW_TASK) && !this.resultTo;
  }

  has(flags: number): boolean {
    return this.intent.hasFlag(flags);
  }
}

/** Before there were documents, the same bit was `FLAG_ACTIVITY_CLEAR_WHEN_TASK_RESET`. */
export function isDocument(intent: Intent, facts: Facts): boolean {
  return intent.hasFlag(FLAG_ACTIVITY_NEW_DOCUMENT) && facts.onNewDocument !== 'no documents';
}
