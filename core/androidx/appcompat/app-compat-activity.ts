import { FragmentActivity } from '../fragment/fragment-activity.ts';
import { type Configuration, type Context, javaClass, libraryResources } from '../platform.ts';
import { AppCompatDelegate } from './app-compat-delegate.ts';
import type { LocaleListCompat } from './locale-list-compat.ts';

/**
 * A FragmentActivity that follows `AppCompatDelegate`. The library's resources join the app's, and some are
 * qualified by size: `sw600dp`, `h720dp`, `large` and `xlarge`. Crossing one of those counts as a change.
 */
export class AppCompatActivity extends FragmentActivity {
  readonly #delegate = new AppCompatDelegate(this);

  constructor(contentLayoutId: string | null = null) {
    super(contentLayoutId);
    this.addOnContextAvailableListener(() => this.#delegate.onCreate());
  }

  getDelegate(): AppCompatDelegate {
    return this.#delegate;
  }

  override attachBaseContext(newBase: Context): void {
    super.attachBaseContext(this.#delegate.attachBaseContext2(newBase));
  }

  override onStart(): void {
    super.onStart();
    this.#delegate.onStart();
  }

  override onConfigurationChanged(newConfig: Configuration): void {
    super.onConfigurationChanged(newConfig);
    this.#delegate.onConfigurationChanged();
  }

  override onDestroy(): void {
    super.onDestroy();
    this.#delegate.onDestroy();
  }

  /** AppCompat has changed its night mode. If it is being recreated for that, this is the old instance. */
  onNightModeChanged(_mode: number): void {}

  /** The same for the language, before API 33. */
  onLocalesChanged(_locales: LocaleListCompat): void {}
}

javaClass(AppCompatActivity, 'androidx.appcompat.app.AppCompatActivity');
libraryResources(AppCompatActivity, ['values-sw600dp', 'values-h720dp', 'values-large', 'values-xlarge']);
