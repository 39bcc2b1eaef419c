import { currentThread } from './thread.ts';

/** Stands for static fields in Java: each process has its own value, made on first use. */
export function processLocal<T>(create: () => T): () => T {
  const values = new WeakMap<object, T>();
  return () => {
    const { process } = currentThread();
    if (!values.has(process)) values.set(process, create());
    return values.get(process) as T;
  };
}
