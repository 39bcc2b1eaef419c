import { type ActivityToken, NO_MAIL, type RelaunchRequest } from '../ipc/application-thread.ts';
import { ClientTransaction } from '../ipc/transactions.ts';
import { Log } from '../os/log.ts';
import { decide, traceCalls } from '../os/tracing.ts';
import { describeFlags } from '../res/config-flags.ts';
import type { ActivityClientRecord } from './activity-client-record.ts';
import type { ActivityThread } from './activity-thread.ts';
import { lifecycleRequestFor } from './transactions/lifecycle-path.ts';

const RELAUNCH_ACTIVITY = 'H.RELAUNCH_ACTIVITY';

/** The app's half of a relaunch: destroy and launch on one record, within one message. */
export class ClientRelauncher {
  /** `mRelaunchingActivities`: at most one waiting request for each activity. */
  private readonly pending = new Map<ActivityToken, RelaunchRequest>();
  private readonly thread: ActivityThread;

  constructor(thread: ActivityThread) {
    this.thread = thread;
  }

  /** Runs on the Binder thread, so a request can join one that the main thread has not reached. Returns if it did. */
  prepareRelaunchActivity(token: ActivityToken, request: RelaunchRequest): boolean {
    const queued = this.pending.get(token);
    const merged = queued ? merge(queued, request) : request;
    this.pending.set(token, merged);
    if (queued)
      decide('relaunch-merged', token, { outcome: 'merged', changed: describeFlags(merged.changes) });
    return queued !== undefined;
  }

  requestRelaunchActivity(token: ActivityToken, request: RelaunchRequest): void {
    if (this.prepareRelaunchActivity(token, request) && this.thread.facts.mergesQueuedRelaunches) return;
    this.thread.handler.send(RELAUNCH_ACTIVITY, () => this.handleRelaunchActivity(token), { about: token });
  }

  /** `recreate()`: the app relaunches the activity by itself, into the state that it is in. */
  scheduleLocalRelaunch(token: ActivityToken): void {
    const { activities, facts, handler } = this.thread;
    if (facts.delivery === 'transaction') {
      handler.remove(RELAUNCH_ACTIVITY, token);
      handler.send(RELAUNCH_ACTIVITY, () => this.handleRelaunchActivityLocally(token), { about: token });
    } else if (!this.pending.has(token)) {
      const r = activities.get(token);
      const launching = r?.instance.windowAdded === false;
      this.requestRelaunchActivity(
        token,
        localRequest(launching ? r.startsNotResumed : (r?.paused ?? false)),
      );
    }
  }

  handleRelaunchActivityLocally(token: ActivityToken): void {
    const r = this.thread.activities.get(token);
    if (!r || r.instance.finished) return;
    const finalState = lifecycleRequestFor(r.lifecycleState, this.thread.facts);
    if (!finalState) {
      Log.w('ActivityThread', `Activity state must be in [ON_RESUME..ON_STOP] in order to be relaunched`);
      return;
    }
    const item = { item: 'ActivityRelaunchItem', request: localRequest(r.paused) } as const;
    const transaction = new ClientTransaction(token, [item], finalState);
    this.thread.executor.preExecute(transaction);
    this.thread.executor.execute(transaction);
  }

  /** Takes the newest configuration first, so that the new instance is born into it. */
  handleRelaunchActivity(token: ActivityToken): void {
    const request = this.pending.get(token);
    const r = this.thread.activities.get(token);
    this.pending.delete(token);
    if (!request || !r) return;

    this.thread.configuration.applyPendingConfiguration(request.processConfig);
    r.instance.configChangeFlags |= request.changes;
    r.instance.changingConfigurations = true;
    r.onlyLocalRequest = request.config === null;
    this.handleRelaunchActivityInner(r, request);
  }

  /** The Bundle and the retained objects wait in the record. They never leave the process. */
  handleRelaunchActivityInner(r: ActivityClientRecord, request: RelaunchRequest): void {
    const { shutdown, startup } = this.thread;
    if (!r.paused) shutdown.performPauseActivity(r);
    if (!r.stopped) shutdown.callActivityOnStop(r, true);
    shutdown.handleDestroyActivity(r, false, true);

    r.addMail(request.mail);
    r.startsNotResumed = request.notResumed;
    r.overrideConfig = request.config ?? r.overrideConfig;
    startup.handleLaunchActivity(r);
  }
}

function localRequest(notResumed: boolean): RelaunchRequest {
  return { changes: 0, config: null, processConfig: null, mail: NO_MAIL, notResumed };
}

function merge(first: RelaunchRequest, second: RelaunchRequest): RelaunchRequest {
  return {
    changes: first.changes | second.changes,
    config: second.config ?? first.config,
    processConfig: second.processConfig ?? first.processConfig,
    mail: {
      results: [...first.mail.results, ...second.mail.results],
      intents: [...first.mail.intents, ...second.mail.intents],
    },
    notResumed: second.notResumed,
  };
}

traceCalls(ClientRelauncher, 'ClientRelauncher', [
  'prepareRelaunchActivity',
  'handleRelaunchActivityLocally',
  'handleRelaunchActivity',
  'handleRelaunchActivityInner',
]);
