import { messages } from '../../android/os/messages.ts';
import { type OsProcess, runningThread } from '../../android/os/thread.ts';
import { ScenarioError } from '../../common/errors.ts';

/** Runs one initialiser or static block, and returns the fields that it made. */
type Initialiser = () => Record<string, unknown> | undefined;

interface Fields {
  readonly values: Record<string, unknown>;
  /** The process whose fields these are, or `null` until one uses them. */
  owner: OsProcess | null;
  /** How many of the class's initialisers have run for it. */
  initialised: number;
}

interface Assignment {
  readonly value: unknown;
  /** The processes that were given it. One that starts in place of such a process is not. */
  readonly takers: OsProcess[];
}

const byClass = new WeakMap<object, StaticFields>();

function runningApp(): OsProcess | null {
  const process = runningThread()?.process;
  return process?.onUncaught ? process : null;
}

/**
 * The static fields of one of the reader's classes. As in Java, each process has its own, initialised
 * when it first uses the class. The script sees those of the process that used the class last, and
 * what the script assigns reaches every process until that process dies.
 */
export class StaticFields {
  readonly #initialisers: Initialiser[] = [];
  readonly #assignments = new Map<string, Assignment>();
  readonly #byProcess = new Map<OsProcess, Fields>();
  #current: Fields = unowned();
  #initialising = false;

  static of(type: object): StaticFields {
    const fields = byClass.get(type) ?? new StaticFields();
    byClass.set(type, fields);
    return fields;
  }

  /** A field that holds a class or a function is code, so it stays the same one in every process. */
  declare(type: object, name: string, initialise: () => Record<string, unknown>): void {
    if (!name.startsWith('#')) {
      const accessors = { get: () => this.read(name), set: (value: unknown) => this.write(name, value) };
      Object.defineProperty(type, name, { ...accessors, enumerable: true, configurable: true });
    }
    let code: Record<string, unknown> | null = null;
    this.add(() => {
      const made = code ?? initialise();
      if (typeof made[name] === 'function') code = made;
      return made;
    });
  }

  add(initialiser: Initialiser): void {
    this.#initialisers.push(initialiser);
    this.#initialise(this.#current);
  }

  read(name: string): unknown {
    return this.#fields().values[name];
  }

  write(name: string, value: unknown): void {
    this.#fields().values[name] = value;
    if (this.#initialising || runningApp()) return;
    const takers = [...this.#byProcess.keys()].filter(({ alive }) => alive);
    for (const [process, { values }] of this.#byProcess) if (process.alive) values[name] = value;
    this.#assignments.set(name, { value, takers });
  }

  #fields(): Fields {
    if (this.#initialising) return this.#current;
    const process = runningApp();
    if (process) {
      if (this.#current.owner !== process)
        this.#current = this.#byProcess.get(process) ?? this.#loadInto(process);
    } else if (this.#current.owner?.alive === false) {
      this.#current = unowned();
      this.#initialise(this.#current);
    }
    return this.#current;
  }

  #loadInto(process: OsProcess): Fields {
    for (const other of this.#byProcess.keys()) if (!other.alive) this.#byProcess.delete(other);
    const fields = this.#current.owner ? unowned() : this.#current;
    this.#current = fields;
    fields.owner = process;
    this.#byProcess.set(process, fields);
    this.#initialise(fields);
    for (const [name, { value, takers }] of this.#assignments) {
      if (takers.some(({ kernel, name }) => kernel === process.kernel && name === process.name)) continue;
      fields.values[name] = value;
      takers.push(process);
    }
    return fields;
  }

  #initialise(fields: Fields): void {
    this.#initialising = true;
    try {
      for (; fields.initialised < this.#initialisers.length; fields.initialised++) {
        Object.assign(fields.values, this.#initialisers[fields.initialised]());
      }
    } catch (error) {
      // `static handler = new Handler()` has to wait for a process.
      if (!(error instanceof ScenarioError && error.text === messages.outsideApp)) throw error;
    } finally {
      this.#initialising = false;
    }
  }
}

function unowned(): Fields {
  return { values: Object.create(null), owner: null, initialised: 0 };
}
