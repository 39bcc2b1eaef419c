import type {
  LaunchRequest,
  Mail,
  PauseRequest,
  RelaunchRequest,
  ResultInfo,
} from '../ipc/application-thread.ts';
import type { Intent } from '../ipc/intent.ts';
import type { Configuration } from '../res/configuration.ts';
import type { ActivityRecord } from './activity-record.ts';
import type { Delivery } from './delivery.ts';
import type { ProcessRecord } from './process-record.ts';

/** One Binder call for each order. The app works out the steps in between. */
export class DirectDelivery implements Delivery {
  launch(r: ActivityRecord, request: LaunchRequest): void {
    r.app?.thread.scheduleLaunchActivity(r.token, request);
  }

  relaunch(r: ActivityRecord, request: RelaunchRequest): void {
    r.app?.thread.scheduleRelaunchActivity(r.token, request);
  }

  resume(r: ActivityRecord, { results, intents }: Mail): void {
    if (results.length > 0) r.app?.thread.scheduleSendResult(r.token, results);
    if (intents.length > 0) r.app?.thread.scheduleNewIntent(r.token, intents);
    r.app?.thread.scheduleResumeActivity(r.token);
  }

  pause(r: ActivityRecord, request: PauseRequest): void {
    r.app?.thread.schedulePauseActivity(r.token, request);
  }

  stop(r: ActivityRecord): void {
    r.app?.thread.scheduleStopActivity(r.token, r.visible);
  }

  destroy(r: ActivityRecord): void {
    r.app?.thread.scheduleDestroyActivity(r.token, r.finishing);
  }

  setVisible(r: ActivityRecord, visible: boolean): void {
    r.app?.thread.scheduleWindowVisibility(r.token, visible);
  }

  result(r: ActivityRecord, result: ResultInfo): void {
    r.app?.thread.scheduleSendResult(r.token, [result]);
  }

  newIntent(r: ActivityRecord, intent: Intent): void {
    r.app?.thread.scheduleNewIntent(r.token, [intent]);
  }

  /** The call carries no configuration: the process has had it already. */
  activityConfiguration(r: ActivityRecord): void {
    r.app?.thread.scheduleActivityConfigurationChanged(r.token);
  }

  processConfiguration(app: ProcessRecord, config: Configuration): void {
    app.thread.scheduleConfigurationChanged(config);
  }
}
