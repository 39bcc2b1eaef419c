import type { Vector } from '@core/trace/snapshot.ts';
import { type Signal, signal } from '@preact/signals';
import { Accelerometer, WAIT_FOR_ANGLES } from './accelerometer.ts';
import { type Problem, requestAccess, unlessFramed } from './access.ts';
import { activeTilt, startTilting, stopTilting } from './active-tilt.ts';
import { isHandheld, onPageTurn, onReflow, pageAngle, showCell } from './page-turns.ts';
import { type Perform, Stream } from './stream.ts';

export type TiltStatus = 'off' | 'waiting' | 'on' | Problem;

/** How long to wait for a first reading, in milliseconds: at all, and once the browser has sent an empty one. */
const PATIENCE = { silence: 2500, empty: 400 };

/** Drives one cell's simulated device from the real one's sensors, while the reader can see it. */
export class DeviceTilt {
  readonly status: Signal<TiltStatus> = signal('off');
  readonly #cell: () => HTMLElement;
  readonly #perform: Perform;
  /** From the tap until it is switched off. */
  #session: AbortController | null = null;
  /** The stretches of a session during which the cell is in sight. */
  #listening: AbortController | null = null;

  constructor(cell: () => HTMLElement, perform: Perform) {
    this.#cell = cell;
    this.#perform = perform;
  }

  /** Call it straight from a tap. */
  async start(): Promise<void> {
    const session = new AbortController();
    startTilting(() => this.#end());
    this.#session = session;
    this.status.value = 'waiting';
    const problem = await requestAccess();
    if (session.signal.aborted) return;
    if (problem) this.status.value = problem;
    else this.#listenWhileInSight(session.signal);
  }

  stop(): void {
    if (this.#session) stopTilting();
  }

  #end(): void {
    this.#session?.abort();
    this.#session = null;
    this.#setListening(false);
    this.status.value = 'off';
    activeTilt.value = null;
    delete this.#cell().dataset.tilting;
  }

  #listenWhileInSight(signal: AbortSignal): void {
    let onScreen = true;
    const update = (): void => this.#setListening(onScreen && !document.hidden);
    const observer = new IntersectionObserver((entries) => {
      onScreen = entries[entries.length - 1].isIntersecting;
      update();
    });
    observer.observe(this.#cell());
    signal.addEventListener('abort', () => observer.disconnect());
    document.addEventListener('visibilitychange', update, { signal });
    onPageTurn(() => this.#followPage(), signal);
    onReflow(() => this.#followPage(), signal);
    update();
  }

  #setListening(wanted: boolean): void {
    if (wanted === (this.#listening !== null)) return;
    this.#listening?.abort();
    this.#listening = wanted ? new AbortController() : null;
    if (this.#listening) this.#listen(this.#listening.signal);
  }

  /** It goes on listening after reporting no sensor, since a slow one may yet answer. */
  #listen(signal: AbortSignal): void {
    const accelerometer = new Accelerometer();
    const read = (): Vector | null => accelerometer.read(performance.now());
    let stream: Stream | null = null;
    const giveUpAfter = (ms: number): unknown => setTimeout(() => signal.aborted || this.#giveUp(), ms);
    const heard = (reading: boolean): void => {
      if (stream || signal.aborted) return;
      if (read()) {
        stream = new Stream(read, this.#perform);
        if (this.status.value !== 'on') this.#begin();
      } else if (reading) setTimeout(heard, WAIT_FOR_ANGLES, true);
      else giveUpAfter(PATIENCE.empty);
    };
    const onMotion = (event: DeviceMotionEvent): void =>
      heard(accelerometer.onMotion(event.accelerationIncludingGravity, performance.now()));
    window.addEventListener('deviceorientation', (event) => heard(accelerometer.onOrientation(event)), {
      signal,
    });
    window.addEventListener('devicemotion', onMotion, { signal });
    signal.addEventListener('abort', () => stream?.stop());
    giveUpAfter(PATIENCE.silence);
  }

  #giveUp(): void {
    if (this.status.value === 'waiting') this.status.value = unlessFramed('absent');
  }

  #begin(): void {
    this.status.value = 'on';
    this.#cell().dataset.tilting = '';
    this.#followPage();
  }

  #followPage(): void {
    if (this.status.value !== 'on') return;
    const cell = this.#cell();
    activeTilt.value = { cell, heldAngle: isHandheld() ? pageAngle() : null };
    // A reader who has scrolled away is not pulled back. The next frame has the new layout.
    if (this.#listening) requestAnimationFrame(() => showCell(cell));
  }
}
