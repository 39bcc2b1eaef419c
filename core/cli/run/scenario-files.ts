import { readdirSync, readFileSync, statSync } from 'node:fs';
import { normalize, sep } from 'node:path';
import { decodeCode } from '../../common/decode-text.ts';
import { ScenarioError } from '../../common/errors.ts';
import { failureOf, LocatedError } from '../../scenario/runner/failure.ts';
import { oversize, SCENARIO_LIMIT } from '../../scenario/runner/limits.ts';
import type { ModuleSource } from '../../scenario/runner/module-loader.ts';
import { runMessages } from '../../scenario/runner/run-messages.ts';
import { withoutComments } from '../../scenario/runner/source-text.ts';

/** UTF-32 takes up to four times the room of UTF-8, in which the limit is counted, and a byte-order mark. */
const LARGEST_FILE = 4 * SCENARIO_LIMIT + 4;

/** A path as the module loader writes it. */
export const modulePath = (path: string): string => normalize(path).replaceAll(sep, '/');

function readBytes(file: string): Uint8Array {
  try {
    const { size } = statSync(file);
    if (size > LARGEST_FILE) throw new LocatedError(oversize(file, size));
    return readFileSync(file);
  } catch (error) {
    if (error instanceof ScenarioError) throw error;
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') throw new ScenarioError(runMessages.noSuchFile);
    throw new ScenarioError(code === 'EISDIR' ? runMessages.folder : runMessages.unreadable(message));
  }
}

export function readScenario(file: string): string {
  try {
    return decodeCode(readBytes(file), withoutComments);
  } catch (error) {
    // The fault is this file's, and not the line's that imports it.
    throw new LocatedError({ ...failureOf(error, file), file, line: null });
  }
}

function orElse<T>(read: () => T, otherwise: T): T {
  try {
    return read();
  } catch {
    return otherwise;
  }
}

export const SCENARIO_FILES: ModuleSource = {
  read: (path) => (orElse(() => statSync(path).isFile(), false) ? readScenario(path) : undefined),
  list: (folder) =>
    orElse(() => readdirSync(folder || '.'), [])
      .filter((name) => name.endsWith('.ts'))
      .map((name) => folder + name),
};
