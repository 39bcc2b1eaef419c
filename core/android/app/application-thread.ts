import type {
  ActivityToken,
  IApplicationThread,
  IDirectCalls,
  LaunchRequest,
  PauseRequest,
  RelaunchRequest,
  ResultInfo,
} from '../ipc/application-thread.ts';
import type { Intent } from '../ipc/intent.ts';
import type { ComponentEntry } from '../ipc/package.ts';
import type { ClientTransaction, ITransactionCalls } from '../ipc/transactions.ts';
import type { Rotation } from '../platform/models.ts';
import type { Configuration } from '../res/configuration.ts';
import { ActivityClientRecord } from './activity-client-record.ts';
import type { ActivityThread } from './activity-thread.ts';

/** The app's end of the system's calls. They arrive on a Binder thread, so each is posted to the main thread. */
export class ApplicationThread implements IApplicationThread, IDirectCalls, ITransactionCalls {
  private readonly app: ActivityThread;

  constructor(app: ActivityThread) {
    this.app = app;
  }

  scheduleTransaction(transaction: ClientTransaction): void {
    const { executor, handler } = this.app;
    executor.preExecute(transaction);
    handler.send('H.EXECUTE_TRANSACTION', () => executor.execute(transaction), { about: transaction });
  }

  scheduleLaunchActivity(token: ActivityToken, request: LaunchRequest): void {
    const { configuration, handler, startup } = this.app;
    configuration.updatePendingConfiguration(request.processConfig);
    handler.send(
      'H.LAUNCH_ACTIVITY',
      () => startup.handleLaunchActivity(new ActivityClientRecord(token, request)),
      { about: token },
    );
  }

  scheduleRelaunchActivity(token: ActivityToken, request: RelaunchRequest): void {
    this.app.relauncher.requestRelaunchActivity(token, request);
  }

  scheduleResumeActivity(token: ActivityToken): void {
    this.post('H.RESUME_ACTIVITY', token, (r) => this.app.startup.handleResumeActivity(r, true));
  }

  schedulePauseActivity(token: ActivityToken, request: PauseRequest): void {
    this.post('H.PAUSE_ACTIVITY', token, (r) => this.app.shutdown.handlePauseActivity(r, request));
  }

  scheduleStopActivity(token: ActivityToken, keepShown: boolean): void {
    const topic = keepShown ? 'H.STOP_ACTIVITY_SHOW' : 'H.STOP_ACTIVITY_HIDE';
    this.post(topic, token, (r) => this.app.shutdown.handleStopActivity(r, keepShown, true));
  }

  scheduleDestroyActivity(token: ActivityToken, finishing: boolean): void {
    this.post('H.DESTROY_ACTIVITY', token, (r) =>
      this.app.shutdown.handleDestroyActivity(r, finishing, false),
    );
  }

  scheduleWindowVisibility(token: ActivityToken, show: boolean): void {
    this.post(show ? 'H.SHOW_WINDOW' : 'H.HIDE_WINDOW', token, (r) =>
      this.app.shutdown.handleWindowVisibility(r, show),
    );
  }

  scheduleSleeping(token: ActivityToken, sleeping: boolean): void {
    this.post('H.SLEEPING', token, (r) => this.app.shutdown.handleSleeping(r, sleeping));
  }

  scheduleSendResult(token: ActivityToken, results: readonly ResultInfo[]): void {
    this.post('H.SEND_RESULT', token, (r) => this.app.startup.deliverMail(r, { results, intents: [] }, true));
  }

  scheduleNewIntent(token: ActivityToken, intents: readonly Intent[]): void {
    this.post('H.NEW_INTENT', token, (r) => this.app.startup.deliverMail(r, { results: [], intents }, true));
  }

  scheduleConfigurationChanged(config: Configuration): void {
    const { configuration, handler } = this.app;
    configuration.updatePendingConfiguration(config);
    handler.send('H.CONFIGURATION_CHANGED', () => configuration.handleConfigurationChanged(config));
  }

  scheduleActivityConfigurationChanged(token: ActivityToken): void {
    this.post('H.ACTIVITY_CONFIGURATION_CHANGED', token, (r) =>
      this.app.configuration.handleActivityConfigurationChanged(r, null),
    );
  }

  bindApplication(config: Configuration, rotation: Rotation): void {
    const { components, configuration, displays, handler } = this.app;
    displays.rotation = rotation;
    handler.send('H.BIND_APPLICATION', () => {
      configuration.bind(config);
      components.handleBindApplication();
    });
  }

  scheduleCreateService(entry: ComponentEntry): void {
    this.app.handler.send('H.CREATE_SERVICE', () => this.app.components.handleCreateService(entry));
  }

  scheduleServiceArgs(entry: ComponentEntry, intent: Intent | null, startId: number): void {
    this.app.handler.send('H.SERVICE_ARGS', () =>
      this.app.components.handleServiceArgs(entry, intent, startId),
    );
  }

  scheduleStopService(entry: ComponentEntry): void {
    this.app.handler.send('H.STOP_SERVICE', () => this.app.components.handleStopService(entry));
  }

  scheduleRegisteredReceiver(intent: Intent): void {
    this.app.handler.send('ReceiverDispatcher.run', () => this.app.receivers.dispatch(intent));
  }

  onDisplayEvent(rotation: Rotation): void {
    const { displays, handler } = this.app;
    displays.rotation = rotation;
    if (displays.hasListeners)
      handler.send('DisplayListenerDelegate.EVENT_DISPLAY_CHANGED', () => displays.dispatchChanged());
  }

  /** By the time that the message is handled, its activity may be gone. */
  private post(topic: string, token: ActivityToken, handle: (r: ActivityClientRecord) => void): void {
    const run = (): void => {
      const r = this.app.activities.get(token);
      if (r) handle(r);
    };
    this.app.handler.send(topic, run, { about: token });
  }
}
