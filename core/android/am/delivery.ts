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
import type { ProcessRecord } from './process-record.ts';

/** Carries the system's orders to an app. An order for a record with no process is dropped. */
export interface Delivery {
  launch(r: ActivityRecord, request: LaunchRequest): void;
  relaunch(r: ActivityRecord, request: RelaunchRequest): void;
  resume(r: ActivityRecord, mail: Mail): void;
  pause(r: ActivityRecord, request: PauseRequest): void;
  stop(r: ActivityRecord): void;
  destroy(r: ActivityRecord): void;
  /** For a stopped activity that is uncovered, or covered again. */
  setVisible(r: ActivityRecord, visible: boolean): void;
  result(r: ActivityRecord, result: ResultInfo): void;
  newIntent(r: ActivityRecord, intent: Intent): void;
  activityConfiguration(r: ActivityRecord, config: Configuration): void;
  processConfiguration(app: ProcessRecord, config: Configuration): void;
}
