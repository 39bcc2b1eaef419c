// Small questions about acorn's tree of a module whose types and imports Sucrase has rewritten.

import type { AnyNode, MemberExpression } from 'acorn';

const isNode = (value: unknown): value is AnyNode => typeof (value as AnyNode | null)?.type === 'string';

export function childrenOf(node: AnyNode): AnyNode[] {
  return Object.values(node)
    .flat()
    .filter(isNode)
    .sort((a, b) => a.start - b.start || b.end - a.end);
}

export const lineOf = (node: AnyNode): number => node.loc?.start.line ?? 1;

export const isFunction = (node: AnyNode): boolean => node.type.includes('Function');

/** Sucrase's name for one of the simulator's modules, as in `_android.Activity`. */
export const IMPORT_PREFIX = /(?<![\w$.])_(android|androidx|compose)\d*\./g;

/** The last name in `a.b.c` or `c`, or in Sucrase's `(0, _module.c)` and `_module.c.call`. */
export function lastName(node: AnyNode | null | undefined): string | null {
  if (node?.type === 'ParenthesizedExpression') return lastName(node.expression);
  if (node?.type === 'SequenceExpression') return lastName(node.expressions.at(-1));
  if (node?.type === 'MemberExpression') {
    const name = node.computed ? null : lastName(node.property);
    return name === 'call' && node.object.type === 'MemberExpression' ? lastName(node.object) : name;
  }
  return node?.type === 'Identifier' ? node.name : null;
}

/** The name of a member or a key, with its `#` if it is private, or `null` if it is computed. */
export function keyOf({ computed, key }: { computed: boolean; key: AnyNode }): string | null {
  if (computed) return null;
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  return key.type === 'Literal' ? String(key.value) : lastName(key);
}

/** Whether an earlier `?.` in this chain can cut it short. */
export function canShortCircuit(node: AnyNode): boolean {
  if (node.type === 'MemberExpression') return node.optional || canShortCircuit(node.object);
  return node.type === 'CallExpression' && (node.optional || canShortCircuit(node.callee));
}

export function isSleep(node: AnyNode): boolean {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return false;
  return (
    lastName(node.callee) === 'sleep' && /^(Thread|SystemClock)$/.test(lastName(node.callee.object) ?? '')
  );
}

/** Whether a function's own body, and not a function within it, has a node that passes the test. */
export function bodyHas(node: AnyNode, test: (node: AnyNode) => boolean): boolean {
  return childrenOf(node).some((child) => !isFunction(child) && (test(child) || bodyHas(child, test)));
}

/** Kotlin's `ViewModelProvider(this)[Model::class.java]`. As a key the class would become a string. */
export function indexesProvider({ computed, object }: MemberExpression): boolean {
  return computed && object.type === 'NewExpression' && lastName(object.callee) === 'ViewModelProvider';
}
