/** Gives the value of an expression, whose frames then have `url` and their own lines in `stackOf`. */
export type Evaluator = (expression: string, url: string) => unknown;

// biome-ignore lint/security/noGlobalEval: running a reader's code is this module's job; `new Function` would shift its lines.
const globalEval: (script: string) => unknown = globalThis.eval;

export let evaluate: Evaluator = (expression, url) => globalEval(`${expression}\n//# sourceURL=${url}`);

/** For a host whose engine gives no lines for code that went through `eval`. */
export function setEvaluator(evaluator: Evaluator): void {
  evaluate = evaluator;
}
