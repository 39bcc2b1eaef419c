import { cast } from '../os/exceptions.ts';
import { javaClass } from '../os/java-class.ts';
import type { Resources } from '../res/resources.ts';
import { View } from './view.ts';
import type { ViewGroup } from './view-group.ts';

interface HasResources {
  getResources(): Resources;
}

/** Makes the views of a `layout` resource, which is a function here and not XML. */
export class LayoutInflater<C extends HasResources = HasResources> {
  readonly #context: C;

  private constructor(context: C) {
    this.#context = context;
  }

  static from<C extends HasResources>(context: C): LayoutInflater<C> {
    return new LayoutInflater(context);
  }

  getContext(): C {
    return this.#context;
  }

  /** Unless `attachToRoot` is false, it adds the views to `root` and returns `root`. */
  inflate(layout: string, root: ViewGroup | null, attachToRoot = true): View {
    const view = cast(Object(this.#context.getResources().getLayout(layout)()), View);
    if (!root || !attachToRoot) return view;
    root.addView(view);
    return root;
  }
}

javaClass(LayoutInflater, 'android.view.LayoutInflater');
