import { type Facts, factsFor } from '../../android/platform/facts.ts';
import type { Level } from '../../android/platform/levels.ts';
import type { ModelName } from '../../android/platform/models.ts';
import { LimitError, ScenarioError } from '../../common/errors.ts';
import { type Activity, Device, Intent } from '../../index.ts';
import type { ActivitySpec } from '../../scenario/device/app-spec.ts';
import { reportOf } from '../../scenario/device/remote.ts';
import type { RecordSnapshot, Snapshot } from '../../trace/snapshot.ts';
import { type Life, type ProbeClass, probeClass, type Slowness } from './probe.ts';

export type Manifest = Omit<ActivitySpec, 'class'>;

/** A method of Device with its arguments, or one of Activity with the activity's number first. */
export type Step = readonly [verb: string, ...operands: unknown[]];

/** How long a step is given before the next, in milliseconds. */
export type Pause = number | 'idle';

export interface Plan {
  readonly api: Level;
  readonly model: ModelName;
  readonly targetSdk: number;
  readonly activities: readonly Manifest[];
  readonly slowness: Slowness | null;
  readonly steps: readonly (readonly [Step, Pause])[];
}

const SENSOR_PATIENCE = 600;

/** A device with a plan's app on it. */
export class World {
  readonly phone: Device;
  readonly lives: Life[] = [];
  /** What was last typed into each activity, by its record's token. */
  readonly notes = new Map<number, string>();
  #classes: ProbeClass[];
  readonly facts: Facts;
  #typed = 0;

  constructor({ api, model, targetSdk, activities, slowness }: Plan) {
    this.#classes = activities.map((_, index) => probeClass('ABC'[index], this.lives, slowness));
    this.facts = factsFor(api, targetSdk);
    this.phone = new Device({ api, model });
    this.phone.install({
      targetSdk,
      activities: activities.map((manifest, index) => ({ ...manifest, class: this.#classes[index] })),
    });
    this.phone.launch(this.#classes[0]);
  }

  /** Whether activities may be resumed. */
  get awake(): boolean {
    const { display, system } = this.state;
    return display.screenOn && !(system.screenLock === 'locked' && this.facts.sleepsWhileLocked);
  }

  get state(): Snapshot {
    return reportOf(this.phone, Number.POSITIVE_INFINITY).state;
  }

  /** The app's topmost record that can be seen and touched. */
  get front(): RecordSnapshot | undefined {
    const { records, tasks } = this.state.system;
    const touchable = tasks.filter(({ home, mode }) => !home && mode !== 'pinned').map(({ id }) => id);
    return records.find(({ task, visible }) => visible && touchable.includes(task));
  }

  play(step: Step, pause: Pause): void {
    const options = { settle: pause === 'idle' };
    try {
      // It settles outside this block, where an error is the simulator's fault and no refusal.
      this.#perform(step, { settle: false });
    } catch (error) {
      // A step that makes no sense now, such as typing with the screen off, is refused and changes nothing.
      if (!(error instanceof ScenarioError) || error instanceof LimitError) throw error;
    }
    if (step[0] === 'rotate' && pause !== 'idle') this.#waitForSensor();
    this.phone.advance(pause === 'idle' ? 0 : pause, options);
  }

  /** A turn's pause starts when the display turns, since that is where the races are. */
  #waitForSensor(): void {
    const before = this.phone.rotation;
    for (let waited = 0; waited < SENSOR_PATIENCE && this.phone.rotation === before; waited += 10) {
      this.phone.advance(10, { settle: false });
    }
  }

  #perform([verb, ...operands]: Step, options: { settle: boolean }): void {
    const { phone } = this;
    const named = this.#classes[operands[0] as number];
    const intent = (): Intent => new Intent(null, named).addFlags((operands[1] as number) ?? 0);
    if (verb === 'launch') phone.launch(this.#classes[0], options);
    else if (verb === 'type') this.#type(options);
    else if (verb === 'link') phone.startActivity(intent(), options);
    else if (verb === 'start')
      phone.onActivity(this.#topClass(), (it) => it.startActivity(intent()), options);
    else if (verb === 'splitScreen' || verb === 'exitSplitScreen' || verb === 'focus')
      phone[verb](named ?? null, options);
    else if (verb in phone) Reflect.get(phone, verb).call(phone, ...operands, options);
    else
      phone.onActivity(
        named,
        (it: Activity) => Reflect.get(it, verb).call(it, ...operands.slice(1)),
        options,
      );
  }

  #topClass(): ProbeClass {
    const names = this.state.system.records.map(({ name }) => name);
    const [top] = names.flatMap((name) => this.#classes.filter((type) => type.name === name));
    return top ?? this.#classes[0];
  }

  #type(options: { settle: boolean }): void {
    const note = `note ${++this.#typed}`;
    const target = this.front;
    this.phone.replaceText('note', note, options);
    if (target) this.notes.set(target.token, note);
  }
}
