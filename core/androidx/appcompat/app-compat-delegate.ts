import { requireInstance } from '../arguments.ts';
import { State } from '../lifecycle/lifecycle.ts';
import {
  ActivityInfo,
  Build,
  Configuration,
  Context,
  callback,
  decide,
  describeFlags,
  hook,
  IllegalStateException,
  javaClass,
  type LocaleManager,
  Log,
  processLocal,
  traceCall,
  traceCalls,
} from '../platform.ts';
import type { AppCompatActivity } from './app-compat-activity.ts';
import { LocaleListCompat } from './locale-list-compat.ts';

const UNSPECIFIED = -100;
const { UI_MODE_NIGHT_MASK, UI_MODE_NIGHT_NO, UI_MODE_NIGHT_UNDEFINED, UI_MODE_NIGHT_YES } = Configuration;

/** The class's static fields in Java. They die with the process, so an app must set them again in each. */
const statics = processLocal(() => ({
  defaultNightMode: UNSPECIFIED,
  requestedLocales: null as LocaleListCompat | null,
  /** On their way from one instance of an activity to the next. */
  localNightModes: new Map<unknown, number>(),
  active: new Set<AppCompatDelegate>(),
}));

const systemKeepsLocales = (): boolean => Build.VERSION.SDK_INT >= Build.VERSION_CODES.TIRAMISU;

/** It is reached through a live activity, so there is none in `Application.onCreate`. */
function localeManager(): LocaleManager | undefined {
  const [delegate] = statics().active;
  return delegate?.host.getSystemService(Context.LOCALE_SERVICE);
}

/** Gives an app a night mode and a language of its own, by laying them over each activity's configuration. */
export class AppCompatDelegate {
  static readonly MODE_NIGHT_FOLLOW_SYSTEM = -1;
  static readonly MODE_NIGHT_NO = 1;
  static readonly MODE_NIGHT_YES = 2;
  /** Battery Saver is never on here, so this means day. */
  static readonly MODE_NIGHT_AUTO_BATTERY = 3;
  static readonly MODE_NIGHT_UNSPECIFIED = UNSPECIFIED;

  /** @internal */
  readonly host: AppCompatActivity;
  #localNightMode: number;
  #stage: 'new' | 'attached' | 'destroyed' = 'new';
  /** What the activity last had. Its Resources can change before it is told. */
  #effective: Configuration | null = null;

  /** @internal */
  constructor(host: AppCompatActivity) {
    const { localNightModes } = statics();
    this.host = host;
    this.#localNightMode = localNightModes.get(host.constructor) ?? UNSPECIFIED;
    localNightModes.delete(host.constructor);
  }

  /** Applies to every AppCompatActivity at once, recreating those that do not declare `uiMode`. It is not stored. */
  static setDefaultNightMode(mode: number): void {
    if (![-1, 1, 2, 3].includes(mode))
      Log.d('AppCompatDelegate', 'setDefaultNightMode() called with an unknown mode');
    else if (mode !== statics().defaultNightMode) {
      statics().defaultNightMode = mode;
      traceCall('AppCompatDelegate.setDefaultNightMode', null, applyToActiveDelegates);
    }
  }

  static getDefaultNightMode(): number {
    return statics().defaultNightMode;
  }

  /** From API 33 the system stores and applies the language. Before, AppCompat applies it, and it dies with the process. */
  static setApplicationLocales(locales: LocaleListCompat): void {
    requireInstance('setApplicationLocales', locales, LocaleListCompat);
    traceCall('AppCompatDelegate.setApplicationLocales', null, () => {
      if (systemKeepsLocales()) localeManager()?.setApplicationLocales(locales);
      else if (!locales.equals(statics().requestedLocales)) {
        statics().requestedLocales = locales;
        applyToActiveDelegates();
      }
    });
  }

  static getApplicationLocales(): LocaleListCompat {
    const locales = systemKeepsLocales()
      ? localeManager()?.getApplicationLocales()
      : statics().requestedLocales;
    return LocaleListCompat.forLanguageTags(locales?.toLanguageTags() ?? '');
  }

  /** For this activity alone, over the default. It survives a relaunch, but not the process. */
  setLocalNightMode(mode: number): void {
    if (mode === this.#localNightMode) return;
    this.#localNightMode = mode;
    this.applyDayNight();
  }

  getLocalNightMode(): number {
    return this.#localNightMode;
  }

  /** Returns whether anything had to change. */
  applyDayNight(): boolean {
    return this.#apply(true, true);
  }

  /** @internal */
  attachBaseContext2(base: Context): Context {
    this.#stage = 'attached';
    return base.createConfigurationContext(overrideFor(this.#night(), wantedLocale(base)));
  }

  /** @internal */
  onCreate(): void {
    this.#apply(false, true);
    statics().active.add(this);
    this.#effective = new Configuration(this.host.getResources().getConfiguration());
  }

  /** @internal */
  onStart(): void {
    this.#apply(true, false);
  }

  /** @internal */
  onConfigurationChanged(): void {
    this.#effective = new Configuration(this.host.getResources().getConfiguration());
    this.#apply(false, false);
  }

  /** @internal */
  onDestroy(): void {
    const { active, localNightModes } = statics();
    active.delete(this);
    this.#stage = 'destroyed';
    if (this.host.isChangingConfigurations())
      localNightModes.set(this.host.constructor, this.#localNightMode);
  }

  /** @internal AppCompat's own version of the system's choice between a relaunch and a callback. */
  updateAppConfiguration(wanted: Configuration, changes: number, allowRecreation: boolean): void {
    const { host } = this;
    const declared = host.getPackageManager().getActivityInfo(host.getComponentName(), 0).configChanges;
    const handled = (changes & ~declared) === 0;
    const outcome = handled ? 'callback' : allowRecreation ? 'recreate' : 'in place';
    decide('AppCompatDelegate.recreates', host, {
      outcome,
      changed: describeFlags(changes),
      declared: describeFlags(declared),
    });
    if (outcome === 'recreate') host.recreate();
    else host.getResources().updateConfiguration(wanted, null);
    if (!handled || !host.getLifecycle().isAtLeast(State.CREATED)) return;
    const config = new Configuration(host.getResources().getConfiguration());
    callback(host, 'Activity', 'onConfigurationChanged', () => host.onConfigurationChanged(config));
  }

  #apply(allowRecreation: boolean, withLocale: boolean): boolean {
    if (this.#stage !== 'attached') return false;
    const { host } = this;
    const own = host.getResources().getConfiguration();
    const systemNight =
      host.getApplicationContext().getResources().getConfiguration().uiMode & UI_MODE_NIGHT_MASK;
    const locale = wantedLocale(host);
    const wanted = overrideFor(this.#night() || systemNight, locale && !withLocale ? own.locale : locale);
    const changes = (this.#effective ?? own).diff(wanted);
    if (changes === 0) return false;

    this.updateAppConfiguration(wanted, changes, allowRecreation);
    if (changes & ActivityInfo.CONFIG_UI_MODE) {
      hook(host, 'AppCompatActivity', 'onNightModeChanged', () => host.onNightModeChanged(this.#mode()));
    }
    if (changes & ActivityInfo.CONFIG_LOCALE) {
      const locales = LocaleListCompat.forLanguageTags(wanted.locale);
      hook(host, 'AppCompatActivity', 'onLocalesChanged', () => host.onLocalesChanged(locales));
    }
    return true;
  }

  #mode(): number {
    const chosen = this.#localNightMode === UNSPECIFIED ? statics().defaultNightMode : this.#localNightMode;
    if (chosen === UNSPECIFIED) return AppCompatDelegate.MODE_NIGHT_FOLLOW_SYSTEM;
    if (chosen === AppCompatDelegate.MODE_NIGHT_AUTO_BATTERY) return AppCompatDelegate.MODE_NIGHT_NO;
    if ([-1, 1, 2].includes(chosen)) return chosen;
    throw new IllegalStateException(
      'Unknown value set for night mode. Please use one of the MODE_NIGHT values from AppCompatDelegate.',
    );
  }

  /** Undefined while it follows the system. */
  #night(): number {
    if (this.#mode() === AppCompatDelegate.MODE_NIGHT_FOLLOW_SYSTEM) return UI_MODE_NIGHT_UNDEFINED;
    return this.#mode() === AppCompatDelegate.MODE_NIGHT_YES ? UI_MODE_NIGHT_YES : UI_MODE_NIGHT_NO;
  }
}

function applyToActiveDelegates(): void {
  for (const delegate of [...statics().active]) delegate.applyDayNight();
}

/** `null` unless AppCompat itself is in charge of the language. An empty list asks for the system's. */
function wantedLocale(context: Context): string | null {
  const requested = statics().requestedLocales;
  return (
    requested &&
    (requested.get(0) ?? context.getApplicationContext().getResources().getConfiguration().locale)
  );
}

function overrideFor(night: number, locale: string | null): Configuration {
  const override = new Configuration();
  override.uiMode = night;
  if (locale) override.setLocale(locale);
  return override;
}

javaClass(AppCompatDelegate, 'androidx.appcompat.app.AppCompatDelegate');
traceCalls(AppCompatDelegate, 'AppCompatDelegateImpl', ['updateAppConfiguration']);
