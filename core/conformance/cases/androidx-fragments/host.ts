import { type Bundle, TextView } from 'android';
import { Fragment, FragmentActivity, type FragmentManager } from 'androidx';
import { box, type Driver, drive } from '../fragment-driver.ts';

export class Host extends FragmentActivity {
  override onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    this.setContentView(box());
  }
}

/** Shows the name of its class. */
export class Pane extends Fragment {
  override onCreateView(): TextView {
    return new TextView({ text: this.constructor.name });
  }
}

export class F extends Pane {}
export class G extends Pane {}
export class H extends Pane {}

export function launch(api: 18 | 22 | 29 | 34 = 34, targetSdk: number = api): Driver<FragmentManager> {
  return drive(Host, (host) => host.getSupportFragmentManager(), api, targetSdk);
}
