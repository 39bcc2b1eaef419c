import { declaringClass, libraryClasses } from '../../trace/class-name.ts';
import { callback } from './tracing.ts';

const qualifiedNames = new WeakMap<object, string>();

/** Gives a framework class its Java name, which then survives minification. */
export function javaClass(type: object, qualifiedName: string): void {
  qualifiedNames.set(type, qualifiedName);
  if (qualifiedName.startsWith('androidx.')) {
    libraryClasses.set(type, qualifiedName.startsWith('androidx.compose.') ? 'compose' : 'androidx');
  }
  Object.defineProperty(type, 'name', { value: qualifiedName.slice(qualifiedName.lastIndexOf('.') + 1) });
}

export function isFrameworkClass(type: object): boolean {
  return qualifiedNames.has(type);
}

/** As `getClass().getName()`. A scenario's own classes have no package. */
export function classNameOf(value: object): string {
  return qualifiedNames.get(value.constructor) ?? value.constructor?.name ?? 'Object';
}

/** Calls a method that the app may override. It is traced as a callback only if the app has. */
export function hook<T>(target: object, family: string, method: string, body: () => T): T {
  const owner = declaringClass(target, method);
  return owner && !isFrameworkClass(owner) ? callback(target, family, method, body) : body();
}
