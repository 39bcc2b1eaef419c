import type { Intent } from '../ipc/intent.ts';
import { type ComponentClass, type ComponentEntry, qualifiedName } from '../ipc/package.ts';
import { hook } from '../os/java-class.ts';
import { callback, touch, traceCalls } from '../os/tracing.ts';
import type { ActivityThread } from './activity-thread.ts';
import { Application, type ContentProvider, Service } from './components.ts';
import { attachBaseContext } from './context.ts';
import { attempt } from './exceptions.ts';
import type { ActivityLifecycleCallbacks } from './lifecycle-callbacks.ts';

/** A process's components other than activities: its Application, services and providers. */
export class ComponentHost {
  application: Application = new Application();
  readonly services = new Map<ComponentEntry, Service>();
  readonly providers: ContentProvider[] = [];
  /** Replaced, never modified, so one may unregister while it is being called. */
  lifecycleCallbacks: readonly ActivityLifecycleCallbacks[] = [];
  private readonly thread: ActivityThread;

  constructor(thread: ActivityThread) {
    this.thread = thread;
  }

  handleBindApplication(): void {
    const { pkg, process } = this.thread;
    const type = pkg.application ?? Application;
    const application = attempt(
      () => `instantiate application ${pkg.name}.${type.name}`,
      () => this.create<Application>(type),
    );
    this.application = application;
    for (const entry of pkg.providers) {
      if (entry.processName === process.name)
        attempt(
          () => `get provider ${qualifiedName(entry)}`,
          () => this.installProvider(entry),
        );
    }
    attempt(
      () => `create application ${pkg.name}.${type.name}`,
      () => hook(application, 'Application', 'onCreate', () => application.onCreate()),
    );
  }

  handleCreateService(entry: ComponentEntry): void {
    attempt(
      () => `create service ${qualifiedName(entry)}`,
      () => {
        const service = this.create<Service>(entry.type);
        this.services.set(entry, service);
        touch('apps');
        callback(service, 'Service', 'onCreate', () => service.onCreate());
      },
    );
  }

  handleServiceArgs(entry: ComponentEntry, intent: Intent | null, startId: number): void {
    const service = this.services.get(entry);
    if (!service) return;
    const mode = attempt(
      () => `start service ${qualifiedName(entry)}`,
      () => callback(service, 'Service', 'onStartCommand', () => service.onStartCommand(intent, 0, startId)),
    );
    this.thread.activityManager.serviceDoneExecuting(entry, mode !== Service.START_NOT_STICKY);
  }

  handleStopService(entry: ComponentEntry): void {
    const service = this.services.get(entry);
    if (!service) return;
    attempt(
      () => `stop service ${qualifiedName(entry)}`,
      () => callback(service, 'Service', 'onDestroy', () => service.onDestroy()),
    );
    this.services.delete(entry);
    touch('apps');
    this.thread.receivers.removeContextRegistrations(service, `Service ${qualifiedName(entry)}`);
  }

  setForeground(service: Service, foreground: boolean): void {
    for (const [entry, running] of this.services) {
      if (running === service) this.thread.activityManager.setServiceForeground(entry, foreground);
    }
  }

  private installProvider(entry: ComponentEntry): void {
    const provider = this.create<ContentProvider>(entry.type);
    this.providers.push(provider);
    callback(provider, 'ContentProvider', 'onCreate', () => provider.onCreate());
  }

  private create<T>(type: ComponentClass): T {
    const component = new type();
    attachBaseContext(component, {
      thread: this.thread,
      resources: this.thread.configuration.resources,
      token: null,
    });
    return component as T;
  }
}

traceCalls(ComponentHost, 'ComponentHost', [
  'handleBindApplication',
  'handleCreateService',
  'handleServiceArgs',
  'handleStopService',
]);
