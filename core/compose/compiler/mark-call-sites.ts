import { type AnyNode, type CallExpression, parse } from 'acorn';
import { hashOf } from '../runtime/values.ts';

const MAKES_STATE = /^(?:remember|retain$|mutable\w+Of$|derivedStateOf$|produceState$|viewModel$|\w+AsState)/;

const isNode = (value: unknown): value is AnyNode =>
  typeof (value as Partial<AnyNode> | null)?.type === 'string';

/** The function that a call names. Sucrase has turned an imported `Name(…)` into `_module.Name.call(void 0, …)`. */
function functionOf({ callee }: CallExpression): { readonly node: AnyNode; readonly name: string } | null {
  if (callee.type === 'Identifier') return { node: callee, name: callee.name };
  if (callee.type !== 'MemberExpression' || nameOf(callee) !== 'call') return null;
  const { object: node } = callee;
  const isImport = node.type === 'MemberExpression' && nameOf(node.object)?.startsWith('_');
  return isImport ? { node, name: nameOf(node) ?? '' } : null;
}

function nameOf(node: AnyNode): string | null {
  if (node.type === 'MemberExpression') return node.computed ? null : nameOf(node.property);
  return node.type === 'Identifier' || node.type === 'PrivateIdentifier' ? node.name : null;
}

/** A call that an earlier pass of the compiler has put in, such as `$habits.at(view, 3)`. */
function isCheck({ callee }: CallExpression): boolean {
  return callee.type === 'MemberExpression' && nameOf(callee.object) === '$habits';
}

/** The variable or field that `parent` gives its value to. */
function variableOf(parent: AnyNode): string | null {
  if (parent.type === 'VariableDeclarator') return nameOf(parent.id);
  if (parent.type === 'AssignmentExpression') return nameOf(parent.left);
  return parent.type === 'Property' || parent.type === 'PropertyDefinition' ? nameOf(parent.key) : null;
}

/** Whether `child` is the `a.b()` of `a.b().c()` or of `a?.b().c`, which must stay as it is. */
function continuesChain(parent: AnyNode, child: AnyNode, parentIsInChain: boolean): boolean {
  if (parent.type === 'CallExpression') return parent.callee === child;
  if (parent.type === 'ChainExpression') return child.type !== 'CallExpression';
  return parent.type === 'MemberExpression' && parent.object === child && parentIsInChain;
}

/**
 * Makes every call in a script say where it is, through the `CompilerHooks` in the variable `hooks`.
 * No line moves, and a call that fails still fails with the same message.
 */
export function markCallSites(file: string, script: string, hooks: string): string {
  const seed = hashOf(file);
  const pieces: string[] = [];
  let copied = 0;
  const insert = (at: number, text: string): void => {
    pieces.push(script.slice(copied, at), text);
    copied = at;
  };

  const openingsOf = (node: AnyNode, parent: AnyNode, inChain: boolean): string[] => {
    if (node.type !== 'CallExpression' || inChain || isCheck(node)) return [];
    const variable = MAKES_STATE.test(functionOf(node)?.name ?? '') ? variableOf(parent) : null;
    const site = `leave(${hooks}.enter(${seed + node.start}), `;
    return variable ? [`named(${hooks}.name(${JSON.stringify(variable)}), `, site] : [site];
  };

  const composables = new Set<AnyNode>();
  const visit = (node: AnyNode, parent: AnyNode, inChain: boolean): void => {
    const openings = composables.has(node) ? ['restartable('] : openingsOf(node, parent, inChain);
    const called = node.type === 'CallExpression' ? functionOf(node) : null;
    if (called && /^\p{Lu}/u.test(called.name)) composables.add(called.node);
    for (const opening of openings) insert(node.start, ` ${hooks}.${opening}`);
    const children = Object.values(node).flat().filter(isNode);
    for (const child of children.sort((a, b) => a.start - b.start))
      visit(child, node, continuesChain(node, child, inChain));
    if (openings.length > 0) insert(node.end, ')'.repeat(openings.length));
  };

  const program = parse(script, { ecmaVersion: 'latest', allowReturnOutsideFunction: true });
  visit(program, program, false);
  return pieces.join('') + script.slice(copied);
}
