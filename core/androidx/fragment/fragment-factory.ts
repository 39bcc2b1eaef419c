import { instantiate } from '../../android/fragment-base/instantiate.ts';
import { messages } from '../../android/fragment-base/messages.ts';
import { ScenarioError } from '../../common/errors.ts';
import { javaClass } from '../platform.ts';
import type { Fragment } from './fragment.ts';

export type FragmentClass = new (...args: never[]) => Fragment;

/** Finds a fragment's class by its name. */
export interface ClassLoader {
  loadClass(className: string): FragmentClass;
}

/** Makes the fragments that a manager restores. Extend it to give their constructors arguments. */
export class FragmentFactory {
  static loadFragmentClass(classLoader: ClassLoader, className: string): FragmentClass {
    return classLoader.loadClass(className);
  }

  /** `className` is the class's `name`. The inherited method calls its constructor with no arguments. */
  instantiate(classLoader: ClassLoader, className: string): Fragment {
    return instantiate(classLoader.loadClass(className), 'androidx.fragment.app');
  }
}

/** A scenario's classes cannot be looked up by name, so each call gets a loader that knows just this one. */
export function instantiateWith(factory: FragmentFactory, type: FragmentClass): Fragment {
  const loadClass = (className: string): FragmentClass => {
    if (className === type.name) return type;
    throw new ScenarioError(messages.cannotLoad(className));
  };
  return factory.instantiate({ loadClass }, type.name);
}

javaClass(FragmentFactory, 'androidx.fragment.app.FragmentFactory');
