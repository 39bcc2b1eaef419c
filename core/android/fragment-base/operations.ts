import type { BaseRecord } from './base-record.ts';

const OPPOSITE = {
  add: 'remove',
  remove: 'add',
  hide: 'show',
  show: 'hide',
  detach: 'attach',
  attach: 'detach',
  setPrimary: 'unsetPrimary',
  unsetPrimary: 'setPrimary',
  setMaxLifecycle: 'setMaxLifecycle',
  replace: 'replace',
} as const;

export type Command = keyof typeof OPPOSITE;

/** `R` is a fragment's record, or what names it in saved state. */
export interface Op<R> {
  readonly command: Command;
  readonly fragment: R | null;
  /** For a `replace` that is not expanded beforehand: what it turned out to remove. */
  readonly removed?: readonly R[];
  /** For `setMaxLifecycle`: the state to go to. Applying it swaps in the state to go back to. */
  readonly limit?: { state: string };
  /** The app did not write it: `expandOps` did. An `add` of this kind was a `replace`. */
  readonly expanded?: true;
}

/** A committed transaction. */
export interface BackStackRecord<R> {
  ops: readonly Op<R>[];
  /** -1 unless it goes on the back stack. */
  id: number;
  name: string | null;
  onBackStack: boolean;
  reorderingAllowed: boolean;
  onCommit?: (() => void)[];
}

/** A transaction to apply or to undo. */
export interface Step<R> {
  readonly record: BackStackRecord<R>;
  readonly pop: boolean;
  /** It is undone by `saveBackStack`, so the state of its fragments is kept. */
  readonly saving?: true;
}

/** The operations that a step comes to, in the order in which they apply. */
export function opsOf<R>({ record, pop }: Step<R>): readonly Op<R>[] {
  if (!pop) return record.ops;
  return record.ops.map((op) => ({ ...op, command: OPPOSITE[op.command] })).reverse();
}

export function fragmentsOf<R>(ops: readonly Op<R>[]): R[] {
  return ops.flatMap(({ fragment, removed = [] }) => (fragment === null ? removed : [fragment, ...removed]));
}

export function bumpBackStackNesting({ record, pop }: Step<BaseRecord>): void {
  if (record.onBackStack) for (const f of fragmentsOf(record.ops)) f.backStackNesting += pop ? -1 : 1;
}

/** Neighbours run as one batch if both allow reordering, or if both are pops and neither does. */
export function batchesOf<R>(steps: readonly Step<R>[]): Step<R>[][] {
  const batches: Step<R>[][] = [];
  for (const step of steps) {
    const batch = batches.at(-1);
    const { reorderingAllowed } = step.record;
    const alike = batch?.[0].record.reorderingAllowed === reorderingAllowed;
    if (batch && alike && (reorderingAllowed || (step.pop && batch[0].pop))) batch.push(step);
    else batches.push([step]);
  }
  return batches;
}

interface Forecast<R> {
  readonly added: Set<R>;
  primary: R | null;
}

/** Rewrites a batch's transactions into operations that can be undone one by one, before any of them runs. */
export function expandOps<R extends BaseRecord>(
  batch: readonly Step<R>[],
  now: { readonly added: readonly R[]; readonly primary: R | null },
): void {
  const forecast: Forecast<R> = { added: new Set(now.added), primary: now.primary };
  for (const step of batch) {
    if (step.pop) for (const op of opsOf(step)) foresee(op, forecast);
    else
      step.record.ops = step.record.ops.flatMap((op) =>
        expand(op, forecast).map((it) => foresee(it, forecast)),
      );
  }
}

function expand<R extends BaseRecord>(op: Op<R>, forecast: Forecast<R>): Op<R>[] {
  const { command, fragment } = op;
  const unset: Op<R> = { command: 'unsetPrimary', fragment: forecast.primary, expanded: true };
  if (command === 'setPrimary') return [unset, op];
  if (command === 'remove' || command === 'detach') return fragment === forecast.primary ? [unset, op] : [op];
  if (command !== 'replace' || !fragment) return [op];
  const others = [...forecast.added].filter((f) => f !== fragment && f.containerId === fragment.containerId);
  const removes = others
    .reverse()
    .flatMap((f) => expand({ command: 'remove', fragment: f, expanded: true }, forecast));
  return forecast.added.has(fragment) ? removes : [...removes, { command: 'add', fragment, expanded: true }];
}

function foresee<R>(op: Op<R>, forecast: Forecast<R>): Op<R> {
  const { command, fragment } = op;
  if (command === 'setPrimary') forecast.primary = fragment;
  else if (command === 'unsetPrimary') forecast.primary = null;
  else if (command === 'add' || command === 'attach') forecast.added.add(fragment as R);
  else if (command === 'remove' || command === 'detach') forecast.added.delete(fragment as R);
  return op;
}
