import { computed, signal } from '@preact/signals';
import type { Text } from '../../../core/common/text.ts';
import type { Failure } from '../../../core/scenario/protocol.ts';
import { sizeFailure } from '../../../core/scenario/runner/limits.ts';
import { markSolved } from '../../common/storage/progress.ts';
import type { Job } from '../sandbox/protocol.ts';
import type { Runner } from '../sandbox/sandbox.ts';
import type { CellStore } from './cell-store.ts';

export interface Verdict {
  readonly attempt: string;
  /** `null` when the attempt passed. */
  readonly failure: Failure | null;
  /** Why a pass could not be recorded. */
  readonly problem: Text | null;
}

/** The check, set to import `attempt` in place of the starter. */
export function checkJob(check: Job, file: string, attempt: string): Job {
  return { ...check, modules: { ...check.modules, [file]: attempt } };
}

/** Judges a cell's code by running a check that imports it and drives a device of its own. */
export class Exercise {
  readonly checking = signal(false);
  readonly #latest = signal<Verdict | null>(null);
  /** The verdict on the code as it stands. */
  readonly verdict = computed(() =>
    this.#latest.value?.attempt === this.#cell.source.value.text.value ? this.#latest.value : null,
  );
  readonly #cell: CellStore;
  readonly #check: Job;
  readonly #newRunner: () => Runner;

  constructor(cell: CellStore, check: Job, newRunner: () => Runner) {
    this.#cell = cell;
    this.#check = check;
    this.#newRunner = newRunner;
  }

  async check(): Promise<void> {
    if (this.checking.value) return;
    const { id, script, text } = this.#cell.source.value;
    const attempt = text.value;
    this.checking.value = true;
    this.#latest.value = null;
    const [failure] = await Promise.all([this.#judge(script.file, attempt), this.#cell.run()]);
    this.#latest.value = { attempt, failure, problem: failure ? null : markSolved(id) };
    this.checking.value = false;
  }

  async #judge(file: string, attempt: string): Promise<Failure | null> {
    const tooLarge = sizeFailure(file, attempt);
    if (tooLarge) return tooLarge;
    const modules = { ...this.#check.modules, ...this.#cell.modules.value };
    const runner = this.#newRunner();
    const { failure } = await runner.ask({
      type: 'run',
      job: checkJob({ ...this.#check, modules }, file, attempt),
    });
    runner.stop();
    return failure;
  }
}
