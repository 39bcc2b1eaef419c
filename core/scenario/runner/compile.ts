import { transform } from 'sucrase';
import type { CompilerPlugin } from './compiler-plugin.ts';
import { sourceUrl } from './error-location.ts';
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
const OPENING = '(({ require, exports, console, setTimeout, setInterval }, $plugin) => (() => {';
const CLOSING = '\n})())';

// biome-ignore lint/security/noGlobalEval: running a reader's code is this module's job; `new Function` would shift its lines.
const evaluate: (script: string) => (scope: Scope, hooks: object | undefined) => void = globalThis.eval;

function syntaxError(file: string, reason: string, line: number | null): LocatedError {
  return new LocatedError({ kind: 'syntax', text: runMessages.syntax(reason), file, line });
}

function stripTypes(file: string, code: string): string {
  try {
    return transform(code, { transforms: ['typescript', 'imports'], disableESTransforms: true }).code;
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    throw syntaxError(file, message.replace(/ \(\d+:\d+\)$/, ''), loc?.line ?? null);
  }
}

function parseError(script: string): string | null {
  try {
    new Function(script);
    return null;
  } catch (error) {
    return (error as Error).message;
  }
}

/**
 * Sucrase lets some errors through, such as a name declared twice, and engines give no line for them.
 * The line is the end of the shortest beginning of the script that fails in the same way.
 */
function lineOfParseError(script: string): number {
  const lines = script.split('\n');
  const reason = parseError(script);
  let [low, high] = [1, lines.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (parseError(lines.slice(0, middle).join('\n')) === reason) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Spoils each `await`. The script still parses only if they were all in strings and comments. */
function refuseAwait(file: string, script: string): void {
  const spoilt = script.replace(/(?<![\w$.])await(?=[\s(])/g, '?@');
  if (spoilt === script || [null, parseError(script)].includes(parseError(spoilt))) return;
  throw new LocatedError({ kind: 'syntax', text: runMessages.noAwait, file, line: lineOfParseError(spoilt) });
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
export function compile(file: string, code: string, plugin: CompilerPlugin | null = null): CompiledModule {
  const tooLarge = sizeFailure(file, code);
  if (tooLarge) throw new LocatedError(tooLarge);
  const source = code.replace(/^\uFEFF?(#!.*)?/, '').replace(/\r\n?/g, '\n');
  const script = stripTypes(file, source);
  refuseAwait(file, script);
  try {
    const rewritten = plugin?.rewrite(file, script, '$plugin') ?? script;
    const run = evaluate(`${OPENING}${rewritten}${CLOSING}\n//# sourceURL=${sourceUrl(file)}`);
    return {
      run: (scope) => run(scope, plugin?.hooks),
      namesFrom: (specifier) => namesFrom(script, specifier),
    };
  } catch (error) {
    throw syntaxError(file, (error as Error).message, lineOfParseError(script));
  }
}
