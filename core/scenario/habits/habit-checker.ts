import { asJavaException, wouldNotCompile } from '../../android/os/engine-errors.ts';
import { runningThread } from '../../android/os/thread.ts';
import { stackOf } from '../../common/stacks.ts';
import type { Text } from '../../common/text.ts';
import type { Warning } from '../protocol.ts';
import { locate } from '../runner/error-location.ts';
import { MOST_WARNINGS } from '../runner/limits.ts';
import { markReadersClass } from './class-origins.ts';
import { type ExportFinder, explainMistake } from './engine-mistakes.ts';
import { habitMessages as messages } from './habit-messages.ts';
import { checkMember, isPlainUse, MissingMemberError } from './member-checks.ts';
import type { Outline } from './outline.ts';
import { checkClass, type DeclaredClass, misspeltCallback, type Suspect } from './override-checks.ts';
import { StaticFields } from './static-fields.ts';

/** What an instrumented module calls as `$habits`. The numbers are places in its outline. */
export interface ModuleChecks {
  at(receiver: unknown, use: number): unknown;
  declare(type: DeclaredClass, index: number): void;
  field(type: object, name: string, initialise: () => Record<string, unknown>): void;
  block(type: object, body: () => undefined): void;
  read(type: object, name: string): unknown;
  write(type: object, name: string, value: unknown): void;
  keysOf(value: unknown, line: number): unknown;
  caught(error: unknown): unknown;
  /** Lets a `yield` stand wherever the call of `sleep` stood. */
  slept(): void;
}

/** Watches one run for habits from Kotlin and Java that mean something else in TypeScript. */
export class HabitChecker {
  readonly #file: string;
  readonly #exporterOf: ExportFinder;
  readonly #outlines: Outline[] = [];
  readonly #told = new Set<string>();
  #suspects: { file: string; suspect: Suspect }[] = [];
  #warnings: Warning[] = [];

  constructor(file: string, exporterOf: ExportFinder) {
    this.#file = file;
    this.#exporterOf = exporterOf;
  }

  /** Each is told once, however often its line runs. */
  warn(text: Text, file: string, line: number | null): void {
    const key = `${file}:${line}:${text.en}`;
    if (this.#told.has(key) || this.#told.size >= MOST_WARNINGS) return;
    this.#told.add(key);
    this.#warnings.push({ text, file, line });
  }

  /** At the reader's line that is running, or that threw `error`. */
  warnHere(text: Text, error: Error = new Error()): void {
    const place = locate(stackOf(error));
    this.warn(text, place?.file ?? this.#file, place?.line ?? null);
  }

  /** What to write in place of the line that threw, if Java's compiler would have refused it. */
  explain(error: unknown): Text | null {
    if (!wouldNotCompile(error)) return null;
    return explainMistake(error, this.#exporterOf, (name) => this.#isEver('declared', name));
  }

  /** Hands over what is new, in the order of its lines. */
  takeWarnings(): Warning[] {
    for (const { file, suspect } of this.#suspects) {
      if (!suspect.called && !this.#isEver('read', suspect.name)) this.warn(suspect.text, file, suspect.line);
    }
    const warnings = this.#warnings.sort(
      (a, b) => a.file.localeCompare(b.file) || (a.line ?? 0) - (b.line ?? 0),
    );
    this.#suspects = [];
    this.#warnings = [];
    return warnings;
  }

  checksFor(file: string, outline: Outline): ModuleChecks {
    const warnAt = (text: Text, line: number): void => this.warn(text, file, line);
    const isEver = this.#isEver.bind(this);
    const exporterOf = this.#exporterOf;
    this.#outlines.push(outline);
    for (const { text, line } of outline.remarks) warnAt(text, line);
    for (const { name, line } of outline.looseMethods) {
      const text = misspeltCallback(name);
      if (text) this.#suspects.push({ file, suspect: { name, line, text, called: false } });
    }
    return {
      at(receiver, index) {
        const use = outline.uses[index];
        if (isPlainUse(receiver, use)) return receiver;
        return checkMember(receiver, use, { warn: (text) => warnAt(text, use.line), isEver, exporterOf });
      },
      declare: (type, index) => {
        markReadersClass(type);
        for (const suspect of checkClass(type, outline.classes[index], warnAt))
          this.#suspects.push({ file, suspect });
      },
      field: (type, name, initialise) => StaticFields.of(type).declare(type, name, initialise),
      block: (type, body) => StaticFields.of(type).add(body),
      read: (type, name) => StaticFields.of(type).read(name),
      write: (type, name, value) => StaticFields.of(type).write(name, value),
      keysOf(value, line) {
        if (Array.isArray(value)) warnAt(messages.forIn, line);
        return value;
      },
      caught: (error) => this.#caught(error),
      slept() {},
    };
  }

  /** In the app, a `catch` must not hide a mistake in the scenario. */
  #caught(error: unknown): unknown {
    if (!runningThread()) return error;
    const text = error instanceof MissingMemberError ? error.text : this.explain(error);
    if (text) this.warnHere(text, error as Error);
    return asJavaException(error);
  }

  #isEver(what: 'read' | 'assigned' | 'declared', name: string): boolean {
    return this.#outlines.some((outline) => outline[what].has(name));
  }
}
