import { hook } from '../os/java-class.ts';
import { callback, decide, traceCalls } from '../os/tracing.ts';
import { describeFlags } from '../res/config-flags.ts';
import { Configuration } from '../res/configuration.ts';
import { Resources } from '../res/resources.ts';
import type { ActivityClientRecord } from './activity-client-record.ts';
import type { ActivityThread } from './activity-thread.ts';

/** A process's view of the configuration, and the two paths by which a change reaches its components. */
export class ConfigurationController {
  current: Configuration = new Configuration();
  readonly resources: Resources;
  /** `mPendingConfiguration`: the newest one that the Binder thread has seen and the main thread has not. */
  private pending: Configuration | null = null;
  private readonly thread: ActivityThread;

  constructor(thread: ActivityThread) {
    this.thread = thread;
    this.resources = new Resources(thread.pkg.resources, this.current);
  }

  bind(config: Configuration): void {
    this.current = config;
    this.resources.updateConfiguration(config);
    // An activity that is opened before the display turns must already see the rotation that it is drawn in.
    const { displays, facts } = this.thread;
    if (facts.hasFixedRotation) displays.rotation = config.rotation ?? displays.rotation;
  }

  configurationFor(r: ActivityClientRecord): Configuration {
    return this.thread.facts.activityHasOwnConfiguration ? r.overrideConfig : this.current;
  }

  resourcesFor(r: ActivityClientRecord): Resources {
    const { facts, pkg } = this.thread;
    return facts.activityHasOwnConfiguration
      ? new Resources(pkg.resources, r.overrideConfig)
      : this.resources;
  }

  updatePendingConfiguration(config: Configuration): void {
    if (!this.pending || this.pending.isOtherSeqNewer(config)) this.pending = config;
  }

  /** Lets a change jump the queue, so that no activity is created in a configuration already known to be old. */
  applyPendingConfiguration(alsoKnown: Configuration | null = null): void {
    const config = this.pending ?? alsoKnown;
    if (config && this.current.isOtherSeqNewer(config)) this.handleConfigurationChanged(config);
  }

  /** The process-level path. The newest configuration wins, and Resources change before anyone is called. */
  handleConfigurationChanged(sent: Configuration): void {
    const config = this.pending && sent.isOtherSeqNewer(this.pending) ? this.pending : sent;
    this.pending = null;
    const isNew = this.current.isOtherSeqNewer(config);
    decide('newest-configuration', null, {
      outcome: isNew ? 'apply' : 'stale',
      sent: sent.seq,
      newest: config.seq,
      current: this.current.seq,
    });
    if (!isNew) return;

    const anyPublicChange = this.current.diffPublicOnly(config) !== 0;
    this.bind(config);
    if (anyPublicChange || !this.thread.facts.activityHasOwnConfiguration) this.callComponents(config);
  }

  /** The activity-level path. A direct call brings no configuration, since the process has it already. */
  handleActivityConfigurationChanged(r: ActivityClientRecord, sent: Configuration | null): void {
    if (sent) {
      // Anything newer is on its way behind this message.
      if (
        !r.overrideConfig.isOtherSeqNewer(sent) ||
        this.thread.executor.hasNewerConfiguration(r.token, sent)
      )
        return;
      r.overrideConfig = sent;
      r.instance.mode.handleWindowingModeChangeIfNeeded(sent);
      r.instance.resources.updateConfiguration(sent);
    }
    this.performActivityConfigurationChanged(r, this.current);
  }

  /** Whichever path comes second finds nothing new, so an activity is never called twice for one change. */
  performActivityConfigurationChanged(r: ActivityClientRecord, processConfig: Configuration): void {
    const { activityHasOwnConfiguration } = this.thread.facts;
    const config = activityHasOwnConfiguration ? r.overrideConfig : processConfig;
    const changes = r.instance.currentConfig.diffPublicOnly(config);
    const willBeRelaunched = !activityHasOwnConfiguration && (changes & ~r.entry.handledChanges) !== 0;
    decide('report-change', r.instance, {
      outcome: changes === 0 ? 'nothing new' : willBeRelaunched ? 'relaunch follows' : 'call',
      changed: describeFlags(changes),
      declared: describeFlags(r.entry.declaredChanges),
      handled: describeFlags(r.entry.handledChanges),
    });
    if (changes !== 0 && !willBeRelaunched) r.instance.performConfigurationChanged(config);
  }

  private storeForResume(r: ActivityClientRecord, config: Configuration): void {
    r.newConfig = config;
    decide('store-new-config', r.instance, { outcome: 'stored', seq: config.seq });
  }

  private callComponents(config: Configuration): void {
    const { activities, components, facts } = this.thread;
    const { application, services, providers } = components;
    const callApplication = (): void =>
      hook(application, 'Application', 'onConfigurationChanged', () =>
        application.onConfigurationChanged(new Configuration(config)),
      );

    if (!facts.applicationHearsLast) callApplication();
    for (const r of facts.processMessageReachesActivities ? [...activities.values()] : []) {
      if (r.paused || r.instance.finished) this.storeForResume(r, config);
      else this.performActivityConfigurationChanged(r, config);
    }
    for (const service of services.values()) {
      callback(service, 'Service', 'onConfigurationChanged', () =>
        service.onConfigurationChanged(new Configuration(config)),
      );
    }
    for (const provider of providers) {
      callback(provider, 'ContentProvider', 'onConfigurationChanged', () =>
        provider.onConfigurationChanged(new Configuration(config)),
      );
    }
    if (facts.applicationHearsLast) callApplication();
  }
}

traceCalls(ConfigurationController, 'ConfigurationController', [
  'handleConfigurationChanged',
  'handleActivityConfigurationChanged',
  'performActivityConfigurationChanged',
]);
