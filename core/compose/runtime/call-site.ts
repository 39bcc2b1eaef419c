// Where a composable was called from. Compiled code says so itself, with `CallFrame`s. Code that
// imports the library directly has not been through our compiler, so there the engine's stack is read.

/** One call that is under way within a group. */
export class CallFrame {
  readonly parent: CallFrame | null;
  /** The calls that led here, or `null` in content whose calls have not announced themselves. */
  readonly site: string | null;
  /** The same, and which turn of a loop this is. */
  readonly path: string;
  #counts: Map<string | number, number> | null = null;
  #made = 0;

  constructor(parent: CallFrame | null, site: string | null, turn = 0) {
    this.parent = parent;
    this.site = site;
    this.path = site === null ? '' : `${site}.${turn}`;
  }

  enter(id: number): CallFrame {
    return new CallFrame(this, `${this.path}/${id}`, this.#count(id));
  }

  /** Tells a group apart from all the others that this group's code makes. */
  nextKey(): string {
    if (this.site !== null) return `${this.path}:${this.#made++}`;
    const site = siteFromStack();
    return `${site}.${this.#count(site)}`;
  }

  /** For a group with nothing to remember, which is not worth reading the stack for. */
  nextPlainKey(kind: string): string {
    return `${this.path}${kind}${this.#made++}`;
  }

  /** For `key`: the value takes the place of the turn of the loop. */
  keyFor(value: string): string {
    const key = `${this.site ?? siteFromStack()}=${value}`;
    return `${key}.${(this.parent ?? this).#count(key)}`;
  }

  #count(site: string | number): number {
    this.#counts ??= new Map();
    const count = this.#counts.get(site) ?? 0;
    this.#counts.set(site, count + 1);
    return count;
  }
}

/** Calls the app's content. A stack is read as far as this function, so it must not end in a tail call. */
export function callComposableContent<T>(content: () => T): T {
  const [result] = [content()];
  return result;
}

/** V8's record of one frame. */
interface StackFrame {
  getFunctionName(): string | null;
  getFileName(): string | null;
  getLineNumber(): number | null;
  getColumnNumber(): number | null;
}

const engine = Error as unknown as {
  stackTraceLimit?: number;
  prepareStackTrace?: (error: Error, frames: StackFrame[]) => unknown;
};

/** Reading a frame is what costs, so no more are asked for than the last call needed. */
let depth = 8;

function readStack(limit: number): readonly (StackFrame | string)[] {
  const { stackTraceLimit, prepareStackTrace } = engine;
  engine.stackTraceLimit = limit;
  engine.prepareStackTrace = (_, frames) => frames;
  const stack: unknown = new Error().stack;
  engine.stackTraceLimit = stackTraceLimit;
  engine.prepareStackTrace = prepareStackTrace;
  return Array.isArray(stack) ? stack : String(stack).split('\n');
}

const isContent = (frame: StackFrame | string): boolean =>
  (typeof frame === 'string' ? frame : (frame.getFunctionName() ?? '')).includes(callComposableContent.name);

const placeOf = (frame: StackFrame | string): string =>
  typeof frame === 'string'
    ? frame
    : `${frame.getFileName()}:${frame.getLineNumber()}:${frame.getColumnNumber()}`;

/** `readStack`, `siteFromStack` and the method of `CallFrame` that asked. */
const OWN_FRAMES = 3;

function siteFromStack(): string {
  for (let limit = depth; ; limit *= 2) {
    const frames = readStack(limit);
    const end = frames.findIndex(isContent);
    if (end < 0 && frames.length >= limit) continue;
    if (end >= 0) depth = end + 3;
    return frames
      .slice(OWN_FRAMES, end < 0 ? undefined : end)
      .map(placeOf)
      .join(' ');
  }
}
