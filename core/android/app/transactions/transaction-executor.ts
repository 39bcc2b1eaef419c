import type { ActivityToken } from '../../ipc/application-thread.ts';
import { type ClientTransaction, QUIET_PAUSE } from '../../ipc/transactions.ts';
import { decide, traceCall, traceCalls } from '../../os/tracing.ts';
import type { Configuration } from '../../res/configuration.ts';
import type { ActivityClientRecord } from '../activity-client-record.ts';
import type { ActivityThread } from '../activity-thread.ts';
import { endsResumed, executeCallbackItem, executeLifecycleItem } from './items.ts';
import { getLifecyclePath, type LifecycleState, TARGET_STATE } from './lifecycle-path.ts';

/** Runs a transaction's items, and fills in whatever lifecycle steps lie between. */
export class TransactionExecutor {
  private readonly newestConfigs = new WeakMap<ActivityToken, Configuration>();
  private readonly thread: ActivityThread;

  constructor(thread: ActivityThread) {
    this.thread = thread;
  }

  /** Runs on the Binder thread as the transaction arrives, ahead of everything queued on the main thread. */
  preExecute({ token, callbacks }: ClientTransaction): void {
    const { configuration, relauncher } = this.thread;
    for (const item of callbacks) {
      if (item.item === 'ConfigurationChangeItem') configuration.updatePendingConfiguration(item.config);
      if (!token) continue;
      if (item.item === 'LaunchActivityItem')
        configuration.updatePendingConfiguration(item.request.processConfig);
      if (item.item === 'ActivityRelaunchItem') relauncher.prepareRelaunchActivity(token, item.request);
      if (item.item === 'ActivityConfigurationChangeItem') this.newestConfigs.set(token, item.config);
    }
  }

  hasNewerConfiguration(token: ActivityToken, config: Configuration): boolean {
    return config.isOtherSeqNewer(this.newestConfigs.get(token) ?? null);
  }

  execute(transaction: ClientTransaction): void {
    if (transaction.callbacks.length > 0) this.executeCallbacks(transaction);
    if (transaction.lifecycleStateRequest) this.executeLifecycleState(transaction);
  }

  executeCallbacks({ token, callbacks, lifecycleStateRequest }: ClientTransaction): void {
    const { activities, facts } = this.thread;
    const last = callbacks.filter((item) => endsResumed(item, facts)).at(-1);
    for (const item of callbacks) {
      const r = token && endsResumed(item, facts) ? activities.get(token) : undefined;
      if (r)
        this.cycleToPath(r, r.stopped || r.lifecycleState === 'ON_START' ? 'ON_START' : 'ON_PAUSE', false);
      traceCall(`${item.item}.execute`, token, () => executeCallbackItem(item, token, this.thread));
      if (r)
        this.cycleToPath(
          r,
          'ON_RESUME',
          item === last && lifecycleStateRequest?.item === 'ResumeActivityItem',
        );
    }
  }

  /** The item names only the destination. */
  executeLifecycleState({ token, lifecycleStateRequest: item }: ClientTransaction): void {
    const r = token && this.thread.activities.get(token);
    if (!r || !item) return;
    // Nothing brings a finished activity back up, so its way down starts from where it is.
    r.instance.finished ||= item.item === 'DestroyActivityItem' && item.finishing;
    this.cycleToPath(r, TARGET_STATE[item.item], true);
    traceCall(`${item.item}.execute`, token, () => executeLifecycleItem(item, r, this.thread));
  }

  cycleToPath(r: ActivityClientRecord, finish: LifecycleState, excludeLast: boolean): void {
    const path = getLifecyclePath(r.lifecycleState, finish, this.thread.facts);
    decide('lifecycle-path', r.instance, {
      outcome: path.join(', ') || 'none',
      from: r.lifecycleState,
      to: finish,
    });
    for (const state of excludeLast ? path.slice(0, -1) : path) this.performStep(r, state);
  }

  private performStep(r: ActivityClientRecord, state: LifecycleState): void {
    const { shutdown, startup } = this.thread;
    if (state === 'ON_RESTART') startup.performRestartActivity(r, false);
    if (state === 'ON_START') startup.handleStartActivity(r);
    if (state === 'ON_RESUME') startup.handleResumeActivity(r, false);
    if (state === 'ON_PAUSE') shutdown.handlePauseActivity(r, QUIET_PAUSE);
    if (state === 'ON_STOP') shutdown.handleStopActivity(r, false, false);
  }
}

traceCalls(TransactionExecutor, 'TransactionExecutor', [
  'execute',
  'executeCallbacks',
  'executeLifecycleState',
  'cycleToPath',
]);
