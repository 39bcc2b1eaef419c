import { TRACE_LIMIT, type TraceEvent } from './events.ts';
import type { Snapshot } from './snapshot.ts';

export type Slice = keyof Snapshot;
export type SnapshotSources = { readonly [S in Slice]: () => Snapshot[S] };

/** The newest events of one device, and the state that goes with them. */
export class Trace {
  /** The id that the next event will get. */
  nextId = 0;
  #ring: TraceEvent[] = [];
  #sources: SnapshotSources | null = null;
  #state: Snapshot | null = null;
  #stale: Record<Slice, boolean> = { sensor: true, display: true, system: true, apps: true };
  #anyStale = true;

  /** Nothing is recorded before this, so a trace begins with a device that has booted. */
  start(sources: SnapshotSources): void {
    this.#sources = sources;
  }

  get recording(): boolean {
    return this.#sources !== null;
  }

  /** How many of the oldest events the limit has pushed out. */
  get dropped(): number {
    return this.nextId - this.#ring.length;
  }

  /** Says that part of the state has changed. It is read again only when the next event needs it. */
  touch(slice: Slice): void {
    this.#stale[slice] = true;
    this.#anyStale = true;
  }

  get state(): Snapshot {
    if (this.#state && !this.#anyStale) return this.#state;
    this.#state = {
      sensor: this.#read('sensor'),
      display: this.#read('display'),
      system: this.#read('system'),
      apps: this.#read('apps'),
    };
    this.#anyStale = false;
    return this.#state;
  }

  add(event: TraceEvent): void {
    this.#ring[this.nextId++ % TRACE_LIMIT] = event;
  }

  /** The events still held, from the id `since` on, oldest first. */
  events(since = 0): TraceEvent[] {
    const events: TraceEvent[] = [];
    for (let id = Math.max(since, this.dropped); id < this.nextId; id++) {
      events.push(this.#ring[id % TRACE_LIMIT]);
    }
    return events;
  }

  #read<S extends Slice>(slice: S): Snapshot[S] {
    if (this.#state && !this.#stale[slice]) return this.#state[slice];
    if (!this.#sources) throw new Error('The trace has not started.');
    this.#stale[slice] = false;
    return this.#sources[slice]();
  }
}
