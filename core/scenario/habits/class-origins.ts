// Tells the reader's classes from the simulator's and from JavaScript's own.

const readersClasses = new WeakSet<object>();
const namespaces = new WeakSet<object>();
const native = new WeakMap<object, boolean>();

export function markReadersClass(type: object): void {
  readersClasses.add(type);
}

/** Takes a module's exports, and with them its objects of constants and functions, such as `Build.VERSION`. */
export function markNamespace(namespace: object): void {
  if (namespaces.has(namespace)) return;
  namespaces.add(namespace);
  for (const { value } of Object.values(Object.getOwnPropertyDescriptors(namespace))) {
    const isPlain = typeof value === 'object' && value && Object.getPrototypeOf(value) === Object.prototype;
    if (isPlain || typeof value === 'function') markNamespace(value);
  }
}

function isSimulatorsClass(type: unknown): boolean {
  if (typeof type !== 'function' || readersClasses.has(type)) return false;
  if (!native.has(type)) native.set(type, !Function.prototype.toString.call(type).startsWith('class'));
  return !native.get(type);
}

/** The nearest prototype, class or namespace behind a value that is the simulator's, if any is. */
export function simulatorsPart(value: object): object | null {
  for (let at: object | null = value; at; at = Object.getPrototypeOf(at)) {
    if (namespaces.has(at) || isSimulatorsClass(at)) return at;
    if (Object.hasOwn(at, 'constructor') && isSimulatorsClass(at.constructor)) return at;
  }
  return null;
}

/** Its own and its inherited member names, short of JavaScript's. */
export function membersOf(value: object | null): string[] {
  if (!value || value === Object.prototype || value === Function.prototype) return [];
  return [...Object.getOwnPropertyNames(value), ...membersOf(Object.getPrototypeOf(value))];
}

/** The method of that name, found without running a getter. */
export function methodOf(value: object | null, name: string): ((...args: unknown[]) => unknown) | null {
  if (!value) return null;
  const found = Object.getOwnPropertyDescriptor(value, name);
  if (!found) return methodOf(Object.getPrototypeOf(value), name);
  return typeof found.value === 'function' ? found.value : null;
}
