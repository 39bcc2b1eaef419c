import type { DeviceReport } from '@core/scenario/protocol.ts';
import { TRACE_LIMIT, type TraceEvent } from '@core/trace/events.ts';
import type { Snapshot } from '@core/trace/snapshot.ts';
import { batch, computed, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import { FrameQueue } from './frame-queue.ts';
import { KeyEvents } from './key-events.ts';
import { lastTurn, livePace, readingPace, waitBefore } from './playback-pace.ts';
import { BROWSER_STAGE, Player, type Stage } from './player.ts';
import { firstAppIn, type Palette, paletteFor } from './process-colours.ts';

export interface Moment {
  readonly state: Snapshot;
  readonly time: number;
}

/** Whether a part of a cell would look any different with the latest report. `'at once'` goes ahead of the other parts. */
export type Needs = (latest: DeviceReport, drawn: DeviceReport) => boolean | 'at once';

const PAGE_FRAME_QUEUE = new FrameQueue();
const NO_EVENTS: readonly TraceEvent[] = [];

/** One device's trace and the reader's place in it. The phone and every panel draw from this alone. */
export class Viewer {
  readonly #report = signal<DeviceReport | null>(null);
  readonly #cursor: Signal<number | null>;
  readonly #playTime: Signal<number | null>;
  readonly #replay: Signal<Moment | null>;
  readonly #stage: Stage;
  readonly #player: Player;
  /** Whether the latest report is one of a stream, from a sensor or a drag. */
  #streamed = false;

  readonly report: ReadonlySignal<DeviceReport | null> = this.#report;
  readonly events: ReadonlySignal<readonly TraceEvent[]> = computed(
    () => this.#report.value?.events ?? NO_EVENTS,
  );
  readonly #keyEvents = new KeyEvents();
  readonly keyEvents: ReadonlySignal<readonly TraceEvent[]> = computed(() =>
    this.#keyEvents.of(this.events.value),
  );
  /** Where the reader is in `events`. One past the last event is the live end. */
  readonly index: ReadonlySignal<number> = computed(() => this.#indexOf(this.#cursor.value));
  /** The event at the cursor, or `null` at the live end. */
  readonly selected: ReadonlySignal<TraceEvent | null> = computed(
    () => this.events.value[this.index.value] ?? null,
  );
  /** The id of that event, or infinity at the live end: greater ids have yet to happen. */
  readonly cursor: ReadonlySignal<number> = computed(
    () => this.selected.value?.id ?? Number.POSITIVE_INFINITY,
  );
  readonly rewound: ReadonlySignal<boolean> = computed(() => this.selected.value !== null);
  readonly state: ReadonlySignal<Snapshot | null> = computed(
    () => (this.selected.value ?? this.#report.value)?.state ?? null,
  );
  /** The time at which to draw animations. Few events fall within one, so it is halfway through their wait. */
  readonly animationTime: ReadonlySignal<number> = computed(() => {
    const event = this.selected.value;
    if (!event) return this.#report.value?.time ?? 0;
    return this.#playTime.value ?? event.time - waitBefore(this.events.value, this.index.value) / 2;
  });
  /** A turn that has just happened, which the phone alone is still acting out. */
  readonly replay: ReadonlySignal<Moment | null>;
  readonly playing: ReadonlySignal<boolean> = computed(() => this.#playTime.value !== null);
  readonly #firstApp = computed(() => firstAppIn(this.events.value));
  readonly palette: ReadonlySignal<Palette> = computed(() => paletteFor(this.#firstApp.value));
  readonly speed: Signal<number>;

  /** Made from another viewer, it shares that one's place in the trace. See `follow`. */
  constructor(source: DeviceReport | Viewer | null = null, stage: Stage = BROWSER_STAGE) {
    const cellViewer = source instanceof Viewer ? source : null;
    this.#cursor = cellViewer ? cellViewer.#cursor : signal(null);
    this.#playTime = cellViewer ? cellViewer.#playTime : signal(null);
    this.#replay = cellViewer ? cellViewer.#replay : signal(null);
    this.#player = cellViewer ? cellViewer.#player : new Player(stage);
    this.#stage = stage;
    this.replay = this.#replay;
    this.speed = cellViewer?.speed ?? signal(1);
    if (source instanceof Viewer) this.#report.value = source.#report.peek();
    else this.load(source);
  }

  /**
   * Takes the cell viewer's reports until the function that it returns is called. Streamed ones reach each
   * partViewer in a frame of its own, since drawing a whole cell at once would stall a slow phone, and
   * only if it `needs` them.
   */
  follow(cellViewer: Viewer, needs: Needs, frameQueue: FrameQueue = PAGE_FRAME_QUEUE): () => void {
    const catchUp = (): void => {
      this.#report.value = cellViewer.#report.peek();
    };
    return cellViewer.#report.subscribe((latest) => {
      const drawn = this.#report.peek();
      const need = cellViewer.#streamed && latest && drawn ? needs(latest, drawn) : 'at once';
      if (need === 'at once') catchUp();
      else if (need) frameQueue.add(catchUp);
    });
  }

  /** Shows another run, from its end. */
  load(report: DeviceReport | null): void {
    batch(() => {
      this.seek(null);
      this.#streamed = false;
      this.#report.value = report && withinLimit(report, report.events);
    });
  }

  /** Adds what a live action did, and goes to the end. A turn is acted out, unless it was streamed. */
  append(report: DeviceReport, { streamed = false }: { streamed?: boolean } = {}): void {
    batch(() => {
      if (this.rewound.value) this.seek(null);
      this.#streamed = streamed;
      this.#report.value = withinLimit(report, joined(this.events.value, report.events));
      if (!streamed && !this.#stage.prefersStill()) this.#actOut(lastTurn(report.events));
    });
  }

  /** Goes to the event with this id, or with `null` to the live end. */
  seek(id: number | null): void {
    batch(() => {
      this.pause();
      this.#cursor.value = this.events.value[this.#indexOf(id)]?.id ?? null;
    });
  }

  seekIndex(index: number): void {
    this.seek(this.events.value[Math.max(0, index)]?.id ?? null);
  }

  step(by: number): void {
    this.seekIndex(this.index.value + by);
  }

  /** Goes to the start of the next action or the previous one. */
  stepAction(direction: 1 | -1): void {
    const events = this.events.value;
    let index = this.index.value + direction;
    while (events[index] && events[index].kind !== 'action') index += direction;
    this.seekIndex(index);
  }

  /** Plays from the cursor or, at the live end, from the start of the last action. */
  play(): void {
    const events = this.events.value;
    const lastAction = events.findLastIndex((event) => event.kind === 'action');
    this.pause();
    this.#player.start({
      events,
      from: this.rewound.value ? this.index.value : Math.max(0, lastAction),
      pace: (all, index) => readingPace(all, index) / this.speed.value,
      show: (event, time) =>
        batch(() => {
          this.#cursor.value = event.id;
          this.#playTime.value = time;
        }),
      done: () => this.seek(null),
    });
  }

  pause(): void {
    this.#player.stop();
    this.#playTime.value = null;
    this.#replay.value = null;
  }

  #indexOf(id: number | null): number {
    const events = this.events.value;
    if (id === null || events.length === 0) return events.length;
    return Math.min(Math.max(id - events[0].id, 0), events.length);
  }

  #actOut(turn: readonly TraceEvent[]): void {
    if (turn.length === 0) return;
    this.#player.start({
      events: turn,
      from: 0,
      pace: livePace,
      show: ({ state }, time) => {
        this.#replay.value = { state, time };
      },
      done: () => this.pause(),
    });
  }
}

/** With nothing new the array stays the same, so that a live sensor's empty reports recompute nothing. */
function joined(held: readonly TraceEvent[], fresh: readonly TraceEvent[]): readonly TraceEvent[] {
  if (fresh.length === 0) return held;
  return fresh[0].id - 1 === held.at(-1)?.id ? held.concat(fresh) : fresh;
}

function withinLimit(report: DeviceReport, all: readonly TraceEvent[]): DeviceReport {
  const excess = all.length - TRACE_LIMIT;
  if (excess <= 0) return { ...report, events: all };
  const events = all.slice(excess);
  return { ...report, events, dropped: Math.max(report.dropped, events[0].id) };
}
