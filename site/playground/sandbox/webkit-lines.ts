// WebKit loses a reader's lines in two ways: it gives none for `eval`, and drops the frame that made a tail call.

import { type AnyNode, parse } from 'acorn';
import { nameScript } from '../../../core/common/stacks.ts';
import { childrenOf } from '../../../core/scenario/habits/syntax.ts';
import { locate, sourceUrl } from '../../../core/scenario/runner/error-location.ts';
import { evaluate, setEvaluator } from '../../../core/scenario/runner/evaluator.ts';

declare function importScripts(address: string): void;

const RESULT = '$evaluated';

function returnedBy(node: AnyNode): AnyNode | null {
  if (node.type === 'ReturnStatement') return node.argument ?? null;
  return node.type === 'ArrowFunctionExpression' && node.expression ? node.body : null;
}

/** Turns `return f()` into `return [(f())][0]`, in arrow functions too. No line moves. */
export function withoutTailCalls(script: string): string {
  const insertions: [at: number, text: string][] = [];
  const visit = (node: AnyNode): void => {
    const value = returnedBy(node);
    if (value) insertions.push([value.start, '[('], [value.end, ')][0]']);
    for (const child of childrenOf(node)) visit(child);
  };
  visit(parse(script, { ecmaVersion: 'latest' }));
  insertions.sort(([a], [b]) => a - b).push([script.length, '']);
  return insertions.map(([at, text], index) => script.slice(insertions[index - 1]?.[0], at) + text).join('');
}

function evaluateAsScript(expression: string, url: string): unknown {
  const script = withoutTailCalls(`globalThis.${RESULT} = ${expression}`);
  const address = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
  nameScript(address, url);
  try {
    importScripts(address);
    return Reflect.get(globalThis, RESULT);
  } finally {
    Reflect.deleteProperty(globalThis, RESULT);
    URL.revokeObjectURL(address);
  }
}

/** Does nothing in an engine that needs no help. */
export function keepLinesInStacks(): void {
  if (!locate(String(evaluate('new Error().stack', sourceUrl('probe'))))) setEvaluator(evaluateAsScript);
}
