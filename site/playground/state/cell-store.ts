import { batch, computed, type Signal, signal } from '@preact/signals';
import type { Text } from '../../../core/common/text.ts';
import type { Defaults, RunReport } from '../../../core/scenario/protocol.ts';
import { stopTilting } from '../../tilt/sensors/active-tilt.ts';
import { takeSandbox } from '../sandbox/pool.ts';
import type { Runner } from '../sandbox/sandbox.ts';
import { type CellSpec, layoutOf, PICKERS, type Script } from './cell-spec.ts';
import { Exercise } from './exercise.ts';
import { type Intent, LiveScenario } from './live-scenario.ts';
import { PageCells } from './page-cells.ts';
import { Source } from './source.ts';

export interface Surroundings {
  readonly pageCells?: PageCells;
  readonly newRunner?: () => Runner;
}

/** Everything that one cell knows and can do, with no browser in it. */
export class CellStore {
  readonly spec: CellSpec;
  readonly pageCells: PageCells;
  readonly live: LiveScenario;
  /** The other side of a comparison. */
  readonly other: LiveScenario;
  readonly exercise: Exercise | null;
  readonly source: Signal<Source>;
  readonly picks: Signal<Defaults>;
  readonly compare: Signal<Defaults | undefined>;
  /** What the output on show came from. */
  readonly ran: Signal<Script>;
  /** Whether the first output in the browser was the one that the page came with; `null` before it. */
  readonly firstOutput = signal<'same' | 'different' | null>(null);
  /** Code from a link does nothing until the reader presses Run. */
  readonly waiting = signal(false);
  readonly editor = signal<'closed' | 'loading' | 'open'>('closed');
  /** The latest request to edit, with the line that the reader pointed at. */
  readonly editRequest = signal<{ readonly line?: number } | null>(null);
  readonly revealRequest = signal<{ readonly line: number } | null>(null);
  readonly shareLink = signal<{ readonly url: string; readonly copied: boolean } | null>(null);
  /** A link or an editor that could not be opened. */
  readonly trouble = signal<Text | null>(null);
  /** The cell fills the window. */
  readonly expanded = signal(false);
  /** The code has taken the room of the panels on a narrow screen, or of the tilt lab's instruments. */
  readonly codeEnlarged = signal(false);

  readonly layout = computed(() => layoutOf(this.spec, this.compare.value !== undefined));
  readonly modules = computed(() => this.pageCells.current(this.source.value.script.modules));
  /** The code has changed since the output was made. */
  readonly changed = computed(
    () => !this.waiting.value && this.source.value.text.value !== this.ran.value.code,
  );
  /** A cell that this one imports from has changed since the output was made. */
  readonly stale = computed(
    () => !this.waiting.value && !sameModules(this.modules.value, this.ran.value.modules),
  );
  /** The display's, in degrees, at the timeline's cursor. */
  readonly rotation = computed(() => (this.live.viewer.state.value?.display.picture.rotation ?? 0) * 90);
  readonly ranBooksCode = computed(() => this.#isBooks(this.ran.value));

  /** Whether the reader has asked for a run, and so may well ask for another. */
  runByReader = false;

  #started = false;
  #acted = false;
  #fromLink = false;

  constructor(
    id: string,
    spec: CellSpec,
    { pageCells = new PageCells(), newRunner = takeSandbox }: Surroundings = {},
  ) {
    this.spec = spec;
    this.pageCells = pageCells;
    this.source = signal(new Source(id, spec.script, spec.unfolded));
    this.picks = signal(spec.script.defaults);
    this.compare = signal(spec.script.compare);
    this.ran = signal(spec.script);
    this.live = new LiveScenario(newRunner);
    this.other = new LiveScenario(newRunner);
    this.exercise = spec.check ? new Exercise(this, spec.check, newRunner) : null;
    this.preload(spec.outcome);
    pageCells.add(this);
  }

  /** Shows results that were computed at build time. */
  preload(report: RunReport, other: RunReport | null = null): void {
    this.live.device.value = this.other.device.value = this.spec.device;
    this.live.show(report);
    if (other) this.other.show(other);
    this.#rewind();
  }

  /** Brings the devices to life, unless they are. By default as they are on show, even if that is stale. */
  start(script = this.ran.value): void {
    if (!this.#started && !this.waiting.value) void this.#execute(script);
  }

  /** It has run in the browser, and has since given up its Workers. */
  get resting(): boolean {
    return !this.#started && !this.waiting.value && this.firstOutput.value !== null;
  }

  /** Frees the Workers of a cell that was only passed by. The next action starts it again. */
  rest(): void {
    if (this.#acted || this.live.busy.value || this.other.busy.value || !this.ranBooksCode.value) return;
    this.#started = false;
    for (const side of [this.live, this.other]) side.dispose();
  }

  run(): Promise<void> {
    this.runByReader = true;
    this.source.value.save();
    this.waiting.value = false;
    this.trouble.value = this.shareLink.value = null;
    return this.#execute(this.current());
  }

  async #execute(script: Script): Promise<void> {
    this.#started = true;
    const trusted = this.#isBooks(script);
    // The book's expectations are about its own choices. On others, the rest of the output still matters.
    const job = { ...script, keepGoing: trusted };
    const other =
      script.compare && this.other.run({ ...job, defaults: script.compare, keepGoing: true }, trusted);
    const onShown = (): void => {
      this.ran.value = script;
      if (trusted) this.#rewind();
    };
    await Promise.all([other, this.live.run(job, trusted, onShown)]);
    if (!this.live.busy.value) this.firstOutput.value ??= this.#isAsBuilt(script) ? 'same' : 'different';
  }

  /** Acts on the device, and on the other side of a comparison. */
  async perform(intent: Intent): Promise<void> {
    this.start();
    this.#acted = true;
    await Promise.all([this.live.perform(intent), this.compare.value && this.other.perform(intent)]);
  }

  async chooseDevice(index: number): Promise<void> {
    this.start();
    await Promise.all([this.live.choose(index), this.other.choose(index)]);
  }

  pick(picks: Defaults): Promise<void> {
    this.picks.value = picks;
    return this.#rerun();
  }

  compareWith(picks: Defaults | undefined): Promise<void> {
    this.compare.value = picks;
    if (picks) return this.#rerun();
    this.other.dispose();
    return Promise.resolve();
  }

  reset(): Promise<void> {
    const { script } = this.source.value;
    stopTilting();
    batch(() => {
      this.source.value.reset();
      this.picks.value = script.defaults;
      this.compare.value = script.compare;
    });
    return this.#rerun();
  }

  undoReset(): Promise<void> {
    this.source.value.undoReset();
    return this.#rerun();
  }

  /** Replaces the cell's script with another, which has a draft of its own. */
  open(id: string, script: Script, fromLink: boolean): Promise<void> {
    // Code from a link is there to be read in full before it runs.
    const source = new Source(id, script, fromLink);
    source.loadDraft();
    this.#fromLink = fromLink;
    batch(() => {
      this.source.value = source;
      this.picks.value = script.defaults;
      this.compare.value = script.compare;
      this.ran.value = { ...script, code: source.text.value };
      this.waiting.value = fromLink;
      this.trouble.value = this.shareLink.value = null;
      this.firstOutput.value ??= 'different';
      for (const side of [this.live, this.other]) side.clear();
    });
    return this.#rerun();
  }

  requestEditor(line?: number): void {
    this.codeEnlarged.value = true;
    this.editRequest.value = { line };
  }

  /** Unfolding goes to the script, which is more often wanted than the imports. */
  toggleFolds(): void {
    const { unfolded, folds } = this.source.value;
    const line = folds.value.at(-1)?.first;
    unfolded.value = !unfolded.value;
    if (!line) return;
    this.codeEnlarged.value = true;
    this.revealRequest.value = { line };
  }

  /** The code and choices as they stand. */
  current(): Script {
    const { script, text } = this.source.value;
    const { modules, picks, compare } = this;
    return {
      file: script.file,
      code: text.value,
      modules: modules.value,
      defaults: picks.value,
      compare: compare.value,
    };
  }

  #rewind(): void {
    const { viewer } = this.live;
    if (this.spec.at)
      viewer.seek(viewer.events.value.findLast(({ topic }) => topic === this.spec.at)?.id ?? null);
  }

  #rerun(): Promise<void> {
    return this.waiting.value ? Promise.resolve() : this.run();
  }

  #isBooks({ code, modules }: Script): boolean {
    const { script } = this.source.value;
    return !this.#fromLink && code === script.code && sameModules(modules, script.modules);
  }

  #isAsBuilt(script: Script): boolean {
    const built = this.spec.script;
    const samePicks = sameDefaults(script.defaults, built.defaults) && script.compare === built.compare;
    return (
      samePicks &&
      this.#isBooks(script) &&
      this.live.viewer.report.value?.time === this.spec.outcome.devices[this.spec.device]?.time
    );
  }
}

export function sameDefaults(a: Defaults, b: Defaults): boolean {
  return PICKERS.every((name) => a[name] === b[name]);
}

function sameModules(a: Script['modules'], b: Script['modules']): boolean {
  return Object.keys(a).every((file) => a[file] === b[file]);
}
