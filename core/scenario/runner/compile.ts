import { type Program, parse } from 'acorn';
import { transform } from 'sucrase';
import type { HabitChecker } from '../habits/habit-checker.ts';
import { instrument } from '../habits/instrumenter.ts';
import { otherLanguage } from '../habits/other-languages.ts';
import { FROM_KOTLIN } from '../protocol.ts';
import type { CompilerPlugin } from './compiler-plugin.ts';
import { sourceUrl } from './error-location.ts';
import { evaluate } from './evaluator.ts';
import { LocatedError } from './failure.ts';
import { sizeFailure } from './limits.ts';
import { runMessages } from './run-messages.ts';

/** The names that a module finds in scope besides JavaScript's own. */
export interface Scope {
  readonly require: (specifier: string) => object;
  readonly exports: object;
  readonly console: object;
  readonly setTimeout: () => never;
  readonly setInterval: () => never;
}

export interface CompiledModule {
  readonly run: (scope: Scope) => void;
  /** The names that the code takes from one import and uses as values, each with its first line. */
  readonly namesFrom: (specifier: string) => Map<string, number>;
}

// It shares line 1 with the code, so that line numbers survive. The inner function lets code shadow the scope.
const OPENING = '(({ require, exports, console, setTimeout, setInterval }, $habits, $plugin) => (() => {';
const CLOSING = '\n})())';

type Body = (scope: Scope, checks: object, hooks: object | undefined) => void;

function syntaxError(file: string, source: string, error: unknown): LocatedError {
  const { message, loc } = error as Error & { loc?: { line: number } };
  const line = loc?.line ?? null;
  const pasted = otherLanguage(source, line);
  if (pasted) return new LocatedError({ kind: 'syntax', file, ...pasted, help: FROM_KOTLIN });
  return new LocatedError({
    kind: 'syntax',
    text: runMessages.syntax(message.replace(/ \(\d+:\d+\)$/, '')),
    file,
    line,
  });
}

/** Sucrase takes the types out. It lets some errors through, such as a name declared twice, which acorn finds. */
function parseModule(file: string, source: string): { script: string; tree: Program } {
  let awaitedAt: number | null = null;
  try {
    const script = transform(source, {
      transforms: ['typescript', 'imports'],
      disableESTransforms: true,
    }).code;
    const tree = parse(script, {
      ecmaVersion: 'latest',
      locations: true,
      preserveParens: true,
      allowReturnOutsideFunction: true,
      onToken({ start, end, loc }) {
        const isAwait =
          end - start === 'await'.length && /^[^.]await[\s(]/.test(script.slice(start - 1, end + 1));
        if (isAwait) awaitedAt ??= loc?.start.line ?? null;
      },
    });
    if (awaitedAt === null) return { script, tree };
  } catch (error) {
    if (awaitedAt === null) throw syntaxError(file, source, error);
  }
  throw new LocatedError({ kind: 'syntax', text: runMessages.noAwait, file, line: awaitedAt });
}

const lineAt = (script: string, index: number): number => script.slice(0, index).split('\n').length;

/** Sucrase turns `import { A } from 'm'` into `var _m = require('m')`, and each use of `A` into `_m.A`. */
function namesFrom(script: string, specifier: string): Map<string, number> {
  const names = new Map<string, number>();
  const imports = /var (_\w+) = require\('([^']*)'\);( var \w+ = _interopRequireDefault)?/g;
  for (const { 1: binding, 2: imported, 3: takesDefault, index } of script.matchAll(imports)) {
    if (imported !== specifier) continue;
    if (takesDefault) names.set('default', lineAt(script, index));
    for (const use of script.matchAll(new RegExp(`(?<![\\w$])${binding}\\.([\\p{ID_Continue}$]+)`, 'gu'))) {
      if (!names.has(use[1])) names.set(use[1], lineAt(script, use.index));
    }
  }
  return names;
}

/** Compiles one TypeScript module, or throws a `LocatedError` for its size or syntax. Types are not checked. */
export function compile(
  file: string,
  code: string,
  habits: HabitChecker,
  plugin: CompilerPlugin | null = null,
): CompiledModule {
  const tooLarge = sizeFailure(file, code);
  if (tooLarge) throw new LocatedError(tooLarge);
  const source = code.replace(/^\uFEFF?(#!.*)?/, '').replace(/\r\n?/g, '\n');
  const { script, tree } = parseModule(file, source);
  try {
    const checked = instrument(tree, script, source);
    const rewritten = plugin?.rewrite(file, checked.script, '$plugin') ?? checked.script;
    const run = evaluate(`${OPENING}${rewritten}${CLOSING}`, sourceUrl(file)) as Body;
    return {
      run: (scope) => run(scope, habits.checksFor(file, checked.outline), plugin?.hooks),
      namesFrom: (specifier) => namesFrom(script, specifier),
    };
  } catch (error) {
    throw syntaxError(file, source, error);
  }
}
