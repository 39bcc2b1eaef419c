// Prints a module again with calls of `$habits` (see `ModuleChecks`) in it. Every line keeps its number.

import type { AnyNode, MemberExpression, MethodDefinition, Program, PropertyDefinition } from 'acorn';
import { type MemberUse, type Outline, PERSISTABLE_FORMS } from './outline.ts';
import { OutlineReader } from './outline-reader.ts';
import {
  bodyHas,
  canShortCircuit,
  childrenOf,
  IMPORT_PREFIX,
  indexesProvider,
  isFunction,
  isSleep,
  keyOf,
  lastName,
  lineOf,
} from './syntax.ts';

/** Receivers and members that are JavaScript's own, and so need no check. */
const PLAIN_RECEIVERS = /^(exports|console|Math|JSON|Object|Array|Number|Symbol|Reflect)$/;
const PLAIN_MEMBERS = ['prototype', 'constructor', 'call', '__esModule'];
const METHOD_AS_PROPERTY = /^((is|has|can)[A-Z]|size$|length$)/;
const LONGEST_RECEIVER = 40;

/** The text of a check as an engine quotes it in an error. */
export const CHECK_IN_MESSAGE = /\$habits\.\w+\((\.\.\.|[^()]*)\)/g;

export function instrument(
  tree: Program,
  script: string,
  source: string,
): { script: string; outline: Outline } {
  const instrumenter = new Instrumenter(script, source);
  return { script: instrumenter.print(tree), outline: instrumenter.reader.outline };
}

class Instrumenter {
  readonly reader: OutlineReader;
  readonly #script: string;
  /** The variables in which Sucrase keeps imported modules. The loader checks their members. */
  readonly #imports: ReadonlySet<string>;
  readonly #ancestors: AnyNode[] = [];
  /** Bodies of threads, which become generators so that other threads run while they sleep. */
  readonly #sleepers = new Set<AnyNode>();

  constructor(script: string, source: string) {
    this.#script = script;
    this.#imports = new Set(Array.from(script.matchAll(/var (_\w+) = require\(/g), ([, name]) => name));
    this.reader = new OutlineReader(source);
  }

  print(node: AnyNode): string {
    this.reader.visit(node, this.#ancestors);
    const parent = this.#ancestors.at(-1);
    this.#ancestors.push(node);
    const text = this.#rewrite(node, parent) ?? this.#between(node, node.start, node.end);
    this.#ancestors.pop();
    return text;
  }

  /** A stretch of a node, with the children in it printed. */
  #between(node: AnyNode, start: number, end: number): string {
    let [text, at] = ['', start];
    for (const child of childrenOf(node)) {
      if (child.start < at || child.end > end) continue;
      text += this.#script.slice(at, child.start) + this.print(child);
      at = child.end;
    }
    return text + this.#script.slice(at, end);
  }

  /** Only the line breaks of a stretch that is replaced. */
  #breaks(start: number, end: number): string {
    return this.#script.slice(start, end).replace(/[^\n]/g, '');
  }

  #rewrite(node: AnyNode, parent: AnyNode | undefined): string | null {
    const rest = (start: number): string => this.#between(node, start, node.end);
    switch (node.type) {
      case 'MemberExpression':
        return parent ? this.#member(node, parent) : null;
      case 'ClassBody':
        return `{static{$habits.declare(this,${this.reader.outline.classes.length - 1})}${rest(node.start + 1)}`;
      case 'PropertyDefinition':
        return node.static ? this.#staticField(node) : null;
      case 'StaticBlock':
        return `static{$habits.block(this,()=>${rest(node.start + 'static'.length)})}`;
      case 'MethodDefinition':
        return this.#method(node, parent);
      case 'BlockStatement': {
        if (parent?.type !== 'CatchClause' || (parent.param && parent.param.type !== 'Identifier'))
          return null;
        const name = lastName(parent.param);
        return name ? `{${name}=$habits.caught(${name});${rest(node.start + 1)}` : null;
      }
      case 'ForInStatement': {
        const keys = `$habits.keysOf(${this.print(node.right)},${lineOf(node)})`;
        return this.#between(node, node.start, node.right.start) + keys + rest(node.right.end);
      }
      case 'CatchClause':
        return node.param
          ? null
          : `catch($error){$habits.caught($error);${rest(node.start + 'catch'.length)}}`;
      case 'CallExpression': {
        const inSleeper = isSleep(node) && this.#sleepers.has(this.#ancestors.findLast(isFunction) ?? node);
        return inSleeper
          ? `$habits.slept(yield ${rest(node.callee.end)})${this.#breaks(node.start, node.callee.end)}`
          : null;
      }
      case 'ArrowFunctionExpression':
      case 'FunctionExpression': {
        const isThreadBody = parent?.type === 'NewExpression' && lastName(parent.callee) === 'Thread';
        if (!isThreadBody || !this.#becomesSleeper(node) || bodyHas(node, ({ type }) => type === 'Super'))
          return null;
        const body = `${this.#breaks(node.start, node.body.start)}{${rest(node.body.start)}}`;
        return `function*()${body}${node.type === 'ArrowFunctionExpression' ? '.bind(this)' : ''}`;
      }
      default:
        return null;
    }
  }

  #becomesSleeper(node: AnyNode & { async: boolean; generator: boolean }): boolean {
    const can = !node.async && !node.generator && bodyHas(node, isSleep);
    if (can) this.#sleepers.add(node);
    return can;
  }

  /** `view.text` becomes `$habits.at(view,3).text`. */
  #member(node: MemberExpression, parent: AnyNode): string | null {
    const { object } = node;
    if (indexesProvider(node)) {
      return `${this.print(object)}.get(${this.#breaks(object.end, node.property.start)}${this.print(node.property)}${this.#breaks(node.property.end, node.end)})`;
    }
    const name = node.computed ? '' : lastName(node.property);
    const kind = kindOfUse(node, parent);
    if (name === null || kind === null || object.type === 'Super' || PLAIN_MEMBERS.includes(name))
      return null;
    if (object.type === 'Identifier' && (PLAIN_RECEIVERS.test(object.name) || this.#imports.has(object.name)))
      return null;
    if (!node.optional && canShortCircuit(object)) return null;
    if (node.computed && (kind === 'call' || !mayBeKey(node.property))) return null;
    if (kind === 'write' && this.#setsParameterProperty(name, parent)) return null;

    const written = this.#script
      .slice(object.start, object.end)
      .replace(IMPORT_PREFIX, '')
      .replace(/\(0, (\w+)\)/g, '$1');
    const receiver = written.length > LONGEST_RECEIVER || written.includes('\n') ? '(…)' : written;
    const mayBeMethod = kind !== 'call' && kind !== 'follow' && METHOD_AS_PROPERTY.test(name);
    const index =
      this.reader.outline.uses.push({ name, receiver, kind, mayBeMethod, line: lineOf(node.property) }) - 1;
    const checked = `$habits.at(${this.print(object)},${index})`;
    const constructed = this.#ancestors.findLast(({ type }) => type !== 'MemberExpression');
    const isInNew = constructed?.type === 'NewExpression' && constructed.callee.end >= node.end;
    return (isInNew ? `(${checked})` : checked) + this.#between(node, object.end, node.end);
  }

  /** `constructor(private text: string)` makes a field of the class's own, whatever the superclass has. */
  #setsParameterProperty(name: string, assignment: AnyNode): boolean {
    const method = this.#ancestors.findLast((it) => it.type === 'MethodDefinition');
    const text = this.#script.slice(assignment.start, assignment.end);
    return method?.kind === 'constructor' && text === `this.${name} = ${name}`;
  }

  /** The initialiser is kept, to be run again for each process. Within an object literal it keeps its name. */
  #staticField(node: PropertyDefinition): string | null {
    const name = keyOf(node);
    if (name === null) return null;
    const key = JSON.stringify(name);
    const accessors = name.startsWith('#')
      ? `static get ${name}(){return $habits.read(this,${key})}static set ${name}(value){$habits.write(this,${key},value)}`
      : '';
    const { start, end } = node.value ?? { start: node.end, end: node.end };
    const value = `${this.#breaks(node.start, start)}${node.value ? this.print(node.value) : 'void 0'}`;
    return `;${accessors}static{$habits.field(this,${key},()=>({${key}:${value}}))}${this.#breaks(end, node.end)}`;
  }

  #method(node: MethodDefinition, body: AnyNode | undefined): string | null {
    const [method, owner] = [this.reader.methodOf(node), this.#ancestors.at(-3)];
    if (!method || body?.type !== 'ClassBody') return null;
    const rest = (): string => this.#between(node, node.key.end, node.end);
    const extendsThread = owner && 'superClass' in owner && lastName(owner.superClass) === 'Thread';
    if (extendsThread && method.name === 'run' && this.#becomesSleeper(node.value)) return `;*run${rest()}`;
    // Where a class has both forms, the later would replace the earlier.
    const hasBoth = body.body.some(
      (other) => other !== node && this.reader.methodOf(other)?.name === method.name,
    );
    const isSecondForm = method.required === 2 && PERSISTABLE_FORMS.includes(method.name);
    return hasBoth && isSecondForm ? `${method.name}$persistable${rest()}` : null;
  }
}

/** `null` where the code only asks whether the member is there. */
function kindOfUse(node: MemberExpression, parent: AnyNode): MemberUse['kind'] | null {
  switch (parent.type) {
    case 'AssignmentExpression':
      return parent.left === node ? 'write' : 'read';
    case 'UpdateExpression':
      return 'write';
    case 'CallExpression':
      if (parent.callee !== node) return 'read';
      return parent.optional ? null : 'call';
    case 'MemberExpression':
      return parent.object === node && !parent.optional ? 'follow' : 'read';
    case 'LogicalExpression':
      return parent.operator === '??' && parent.left === node ? 'default' : 'read';
    case 'NewExpression':
      return parent.callee === node ? 'follow' : 'read';
    case 'UnaryExpression':
      return parent.operator === 'typeof' || parent.operator === 'delete' ? null : 'read';
    default:
      return 'read';
  }
}

/** A string, or a constant that may hold one. */
function mayBeKey(property: AnyNode): boolean {
  if (property.type === 'Literal') return typeof property.value === 'string';
  return /^[A-Z]|^key$/.test(lastName(property) ?? '');
}
