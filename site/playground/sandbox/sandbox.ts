import type { Text } from '../../../core/common/text.ts';
import type { Failure, RunReport } from '../../../core/scenario/protocol.ts';
import type { Library } from '../../../core/trace/events.ts';
import { type Line, startWorker } from './frame.ts';
import { neededLibraries } from './needed-libraries.ts';
import { BUSY, type Delivery, FINISHED, type Job, READY, type Request, RUN_LIMIT_MS } from './protocol.ts';
import { shareNames } from './share-strings.ts';
import { MOST_SLOWDOWN, measureSlowdown } from './slowdown.ts';
import { strings } from './strings.ts';
import { isRunReport } from './validate.ts';

/** For what is not the reader's doing: starting a Worker, and copying a report out of it. */
const PATIENCE_MS = 30_000;
/** A busy or frozen page can notice the deadline before a reply that came in time. */
const GRACE_MS = 50;
/** The engine compiles the simulator only after it has run a few times. A long scenario needs fewer. */
const WARM_UP = { rounds: 12, ms: 750 };
/** Ending a Worker takes a core for a while, which the run that replaces it needs first. */
const LINGER_MS = 200;
const TIMED_OUT = Symbol('timed out');

/** What runs a scenario and keeps its devices alive. */
export interface Runner {
  /** False once it has been stopped, by its owner or by the watchdog. */
  readonly alive: boolean;
  /** Never rejects: whatever goes wrong is the report's failure. One request at a time. */
  ask(request: Request): Promise<RunReport>;
  /** Between requests only: runs the book's own `job` a few times, unseen, until the next request comes. */
  warmUp(job: Job): void;
  stop(): void;
}

export function failedReport(failure: Failure): RunReport {
  return { devices: [], output: [], passed: 0, failure };
}

/** One Worker, under a watchdog. */
export class Sandbox implements Runner {
  alive = true;
  /** Settles once the Worker has started, and has ended any warm-up. */
  #ready: Promise<Line | null>;
  readonly #inbox: unknown[] = [];
  readonly #names = new Map<string, string>();
  readonly #libraries = new Set<Library>();
  #onMessage: (() => void) | null = null;
  #wanted = false;
  #warmedUp = false;
  #foundMachineBusy = false;
  readonly #slowdown: () => number;

  constructor(start: () => Promise<Line> = startWorker, slowdown: () => number = measureSlowdown) {
    this.#slowdown = slowdown;
    this.#ready = this.#start(start).catch(() => null);
  }

  warmUp(job: Job): void {
    if (this.#warmedUp) return;
    this.#warmedUp = true;
    this.#wanted = false;
    this.#ready = this.#ready.then(async (line) => {
      const end = performance.now() + WARM_UP.ms;
      const isIdle = (): boolean => this.alive && !this.#wanted && performance.now() < end;
      for (let round = 0; line && round < WARM_UP.rounds && isIdle(); round++) {
        const delivery = await this.#withLibraries(line, { type: 'warmUp', job });
        if (!delivery) break;
        await this.#exchange(line, delivery, PATIENCE_MS);
      }
      return line;
    });
  }

  async ask(request: Request): Promise<RunReport> {
    this.#wanted = true;
    const line = await this.#ready;
    const delivery = line && (await this.#withLibraries(line, request));
    if (!line || !delivery) return this.#giveUp('exception', strings.unavailable);
    const reply = await this.#exchange(line, delivery, RUN_LIMIT_MS);
    if (reply === TIMED_OUT) return this.#giveUp('limit', strings.tooSlow);
    if (!isRunReport(reply)) return this.#giveUp('exception', strings.unreadable);
    shareNames(reply, this.#names);
    return reply;
  }

  stop(): void {
    this.#end(LINGER_MS);
  }

  #end(delay: number): void {
    this.alive = false;
    this.#receive(TIMED_OUT);
    setTimeout(() => this.#ready.then((line) => line?.terminate()), delay);
  }

  async #start(start: () => Promise<Line>): Promise<Line | null> {
    const line = await start();
    line.port.onmessage = ({ data }): void => {
      if (data === BUSY) this.#foundMachineBusy = true;
      else this.#receive(data);
    };
    line.port.onmessageerror = (): void => this.#receive(null);
    if ((await this.#next(PATIENCE_MS)) === READY) return line;
    line.terminate();
    return null;
  }

  /** `null` if a library could not be fetched. */
  async #withLibraries(line: Line, request: Request): Promise<Delivery | null> {
    const needed = request.type === 'act' ? [] : neededLibraries(request.job);
    const lacking = needed.filter((name) => !this.#libraries.has(name));
    const libraries = await Promise.all(lacking.map((name) => line.fetchLibrary(name))).catch(() => null);
    if (libraries) for (const name of lacking) this.#libraries.add(name);
    return libraries && { ...request, libraries };
  }

  async #exchange(line: Line, request: Delivery, limit: number): Promise<unknown> {
    this.#foundMachineBusy = false;
    line.port.postMessage(request);
    return (await this.#next(limit)) === FINISHED ? this.#next(PATIENCE_MS) : TIMED_OUT;
  }

  #receive(message: unknown): void {
    this.#inbox.push(message);
    this.#onMessage?.();
  }

  async #next(limit: number): Promise<unknown> {
    if (this.#inbox.length === 0) {
      const due = performance.now() + limit;
      let timer = setTimeout(() => {
        timer = setTimeout(() => this.#receive(TIMED_OUT), GRACE_MS + this.#timeLost(due));
      }, limit);
      await new Promise<void>((resolve) => {
        this.#onMessage = resolve;
      });
      clearTimeout(timer);
    }
    return this.#inbox.shift();
  }

  /** How much of the time up to `due` the Worker may not have had, because the machine stalled or is busy. */
  #timeLost(due: number): number {
    const stalled = 1 + (performance.now() - due) / RUN_LIMIT_MS;
    const slowdown = this.#foundMachineBusy ? MOST_SLOWDOWN : Math.max(stalled, this.#slowdown());
    return (Math.min(slowdown, MOST_SLOWDOWN) - 1) * RUN_LIMIT_MS;
  }

  #giveUp(kind: Failure['kind'], text: Text): RunReport {
    this.#end(0);
    return failedReport({ kind, text, file: null, line: null });
  }
}
