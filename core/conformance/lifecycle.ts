import type { Level } from '../android/platform/levels.ts';
import { Activity, Device, Intent } from '../index.ts';
import { type Tally, tally } from './tally.ts';

export const BASES = ['cts', 'device-log', 'source-reading'] as const;
export type Basis = (typeof BASES)[number];

interface ActivityCase {
  readonly name: string;
  /** The callback in which it calls `finish()`. */
  readonly finishIn?: string;
  readonly [attribute: string]: unknown;
}

type Step = readonly [verb: string, ...operands: unknown[]];

/** An entry of data/lifecycle.json. The README beside this file describes the fields. */
export interface LifecycleCase {
  readonly id: string;
  readonly basis: Basis;
  readonly api: Level;
  readonly targetSdk: number;
  readonly activities: readonly ActivityCase[];
  readonly given: readonly Step[];
  readonly when: readonly Step[];
  readonly watch: readonly string[];
  readonly then: Readonly<Record<string, readonly (readonly string[])[]>>;
  readonly order?: readonly (readonly [earlier: string, later: string])[];
}

type ActivityClass = new () => Activity;

/** Plays a case as a reader's scenario would: with the public API alone, hearing callbacks by overriding them. */
class Player {
  /** `A.onPause`, in order. */
  heard: string[] = [];
  #phone: Device;
  #classes = new Map<unknown, ActivityClass>();
  #lastResumed: ActivityClass | null = null;

  constructor({ api, targetSdk, activities, watch }: LifecycleCase) {
    this.#phone = new Device({ api, model: 'phone' });
    this.#phone.install({
      targetSdk,
      activities: activities.map(({ name, finishIn, ...attributes }) => ({
        ...attributes,
        class: this.#define(name, watch, finishIn),
      })),
    });
  }

  play([verb, ...operands]: Step): void {
    const phone = this.#phone;
    const named = this.#classes.get(operands[0]) as ActivityClass;
    const top = this.#lastResumed as ActivityClass;
    if (verb === 'launch') phone.launch(named);
    else if (verb === 'start') phone.onActivity(top, (it) => it.startActivity(new Intent(it, named)));
    else if (verb === 'startForResult') {
      phone.onActivity(top, (it) => it.startActivityForResult(new Intent(it, named), 1));
    } else if (named) phone.onActivity(named, (it) => invoke(it, verb, operands.slice(1)));
    else invoke(phone, verb, operands);
    if (phone.crash) throw new Error(`the app crashed with ${phone.crash}`);
  }

  #define(name: string, watch: readonly string[], finishIn: string | undefined): ActivityClass {
    const type = Object.defineProperty(class extends Activity {}, 'name', { value: name });
    const player = this;
    for (const method of new Set([...watch, 'onResume', finishIn ?? 'onResume'])) {
      Reflect.set(type.prototype, method, function (this: Activity, ...args: unknown[]): void {
        if (watch.includes(method)) player.heard.push(`${name}.${method}`);
        if (method === 'onResume') player.#lastResumed = type;
        Reflect.get(Activity.prototype, method).apply(this, args);
        if (method === finishIn) this.finish();
      });
    }
    this.#classes.set(name, type);
    return type;
  }
}

function invoke(target: object, method: string, args: readonly unknown[]): void {
  Reflect.get(target, method).apply(target, args);
}

function disagreement({ then, order = [] }: LifecycleCase, heard: readonly string[]): string | null {
  for (const [name, acceptable] of Object.entries(then)) {
    const own = heard.filter((call) => call.startsWith(`${name}.`)).map((call) => call.split('.')[1]);
    if (acceptable.some((sequence) => sequence.join() === own.join())) continue;
    return `expected ${name} to get ${acceptable.map((sequence) => `[${sequence}]`).join(' or ')}, got [${own}]`;
  }
  const broken = order.find(([a, b]) => !heard.includes(a) || heard.indexOf(a) > heard.indexOf(b));
  return broken ? `expected ${broken[0]} before ${broken[1]}, got [${heard}]` : null;
}

function checkCase(lifecycleCase: LifecycleCase): string | null {
  try {
    const player = new Player(lifecycleCase);
    for (const step of lifecycleCase.given) player.play(step);
    player.heard = [];
    for (const step of lifecycleCase.when) player.play(step);
    const problem = disagreement(lifecycleCase, player.heard);
    return problem && `${lifecycleCase.id}: ${problem}`;
  } catch (error) {
    return `${lifecycleCase.id}: ${error}`;
  }
}

export function checkLifecycle(cases: readonly LifecycleCase[]): Tally {
  return tally(cases.map(checkCase));
}
