// What a reader gets by following a chapter's suggestions: editing a cell, pressing its buttons, trying a fix.

import { expect } from 'vitest';
import type { Defaults, DeviceAction, RunReport } from '../../core/scenario/protocol.ts';
import { Session } from '../../core/scenario/runner/session.ts';
import { viewsIn } from '../../core/trace/view-tree.ts';
import { loadAttempt, loadCheck } from '../../site/playground/build/exercise.ts';
import { fileText, loadJob } from '../../site/playground/build/scenarios.ts';
import { checkJob } from '../../site/playground/state/exercise.ts';

/** A scenario's code with each `[from, to]` replaced in turn. */
export function edited(scenario: string, ...edits: [from: string, to: string][]): string {
  return edits.reduce(
    (code, [from, to]) => {
      expect(code).toContain(from);
      return code.replace(from, () => to);
    },
    fileText(`${scenario}.ts`),
  );
}

/** An exercise's starter with one of its diffs applied. */
export function attempt(scenario: string, diff: string): string {
  return loadAttempt(scenario, diff).code;
}

interface Use {
  /** In place of the scenario's own. */
  readonly code?: string;
  readonly defaults?: Defaults;
  /** Done to the first device once the script has run. */
  readonly press?: readonly DeviceAction[];
}

/** Uses a cell as a reader would, past failed expectations. After a press, the report holds only its events. */
export function use(scenario: string, { code, defaults, press = [] }: Use = {}): RunReport {
  const job = loadJob(`${scenario}.ts`);
  const session = new Session({ ...job, code: code ?? job.code, defaults, keepGoing: true });
  return press.reduce((_, action) => session.act(0, action), session.run());
}

/** The texts of the views on a device's screen at the end of a report. */
export function onScreen({ devices }: RunReport, device = 0): string[] {
  const { windows } = devices[device].state.display.picture;
  return windows
    .flatMap(({ visible, content }) => (visible ? viewsIn(content) : []))
    .flatMap(({ text }) => text ?? []);
}

/** What an exercise's check holds against `code`, or `null` if it passes. */
export function objection(scenario: string, code: string): string | null {
  return new Session(checkJob(loadCheck(scenario), `${scenario}.ts`, code)).run().failure?.text.en ?? null;
}
