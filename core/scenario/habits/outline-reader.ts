import type { AnyNode, CallExpression, ClassBody, MemberExpression, MethodDefinition } from 'acorn';
import { habitMessages as messages } from './habit-messages.ts';
import { type ClassOutline, type MethodOutline, type Outline, PERSISTABLE_FORMS } from './outline.ts';
import { indexesProvider, isFunction, keyOf, lastName, lineOf } from './syntax.ts';

const REGISTERS_LISTENER = /^(add|register|observe|set\w*(Listener|Callback))/;
/** Calls and options that show their string as it is. */
const SHOWS_TEXT =
  /^(set(Text|Hint|Title|Message|Error|\w+Button)|append|Text|Button|text|hint|title|message)$/;

/** Notes what each node tells of the reader's habits. `Instrumenter` shows it every node, outermost first. */
export class OutlineReader {
  readonly outline: Outline = {
    uses: [],
    classes: [],
    looseMethods: [],
    read: new Set(),
    assigned: new Set(),
    declared: new Set(),
    remarks: [],
  };
  readonly #lines: readonly string[];
  readonly #classes = new Map<AnyNode, ClassOutline>();
  readonly #methods = new Map<AnyNode, MethodOutline>();
  readonly #variables = new Set<string>();

  /** `source` still has its types, which say what is optional and what overrides. */
  constructor(source: string) {
    this.#lines = source.split('\n');
  }

  visit(node: AnyNode, ancestors: readonly AnyNode[]): void {
    if (node.type === 'ClassBody') this.#readClass(node);
    else if (node.type === 'MemberExpression') this.#readMember(node, ancestors);
    else if (node.type === 'CallExpression') this.#readCall(node, ancestors);
    else if (node.type === 'Literal' && typeof node.value === 'string') this.#readString(node.value, node);
    else if (node.type === 'VariableDeclarator') this.#variables.add(lastName(node.id) ?? '');
    else if (node.type === 'Property') {
      const name = keyOf(node);
      if (name && ancestors.at(-1)?.type === 'ObjectPattern') this.outline.read.add(name);
      else if (name && isFunction(node.value)) this.outline.looseMethods.push({ name, line: lineOf(node) });
    }
    if ('params' in node) for (const param of node.params) this.#variables.add(lastName(param) ?? '');
    // The script's own `async function main()` is no callback.
    const isScripts = node.type === 'FunctionDeclaration' && ancestors.length === 1;
    if ('async' in node && node.async && !isScripts) this.#remark(messages.async, node);
    if (node.type === 'Identifier' && node.name === 'Promise') this.#remark(messages.promise, node);
  }

  #remark(text: Outline['remarks'][number]['text'], node: AnyNode): void {
    this.outline.remarks.push({ text, line: lineOf(node) });
  }

  #readClass(body: ClassBody): void {
    const outline: ClassOutline = { methods: [], listens: false };
    this.outline.classes.push(outline);
    this.#classes.set(body, outline);
    for (const member of body.body) {
      const name = member.type === 'StaticBlock' ? null : keyOf(member);
      if (name) this.outline.declared.add(name);
      if (name && member.type === 'PropertyDefinition' && member.value && isFunction(member.value)) {
        this.outline.looseMethods.push({ name, line: lineOf(member) });
      }
      if (!name || member.type !== 'MethodDefinition' || member.kind !== 'method' || member.static) continue;
      const method = this.#readMethod(name, member);
      const isForm = (it: MethodOutline): boolean => it.required === 2 && PERSISTABLE_FORMS.includes(name);
      if (outline.methods.some((other) => other.name === name && isForm(other) === isForm(method))) {
        this.#remark(messages.overloaded(name), member);
      }
      outline.methods.push(method);
    }
  }

  #readMethod(name: string, node: MethodDefinition): MethodOutline {
    const line = lineOf(node);
    const head = this.#lines.slice(line - 1, lineOf(node.value.body)).join(' ');
    const isOptional = (param: string): boolean => head.includes(`${param}?`);
    const required = node.value.params.filter(
      (it) => it.type === 'Identifier' && !isOptional(it.name),
    ).length;
    const markedOverride = head.includes(`override ${name}`);
    const method = { name, line, required, markedOverride, superCalls: [] };
    this.#methods.set(node, method);
    return method;
  }

  methodOf(node: AnyNode): MethodOutline | undefined {
    return this.#methods.get(node);
  }

  #readMember(node: MemberExpression, ancestors: readonly AnyNode[]): void {
    const [name, parent] = [lastName(node), ancestors.at(-1)];
    if (indexesProvider(node))
      this.#remark(messages.ranAs('ViewModelProvider(…)[…]', 'ViewModelProvider(…).get(…)'), node);
    if (name && parent && lacksBrackets(name, node, parent)) this.#remark(messages.notCalled(name), node);
    if (!name || node.object.type === 'Super') return;
    const isTarget = parent?.type === 'AssignmentExpression' && parent.left === node;
    if (isTarget) this.outline.assigned.add(name);
    if (!isTarget || parent.operator !== '=') this.outline.read.add(name);

    const isString = node.object.type === 'MemberExpression' && lastName(node.object) === 'string';
    if (!isString || lastName((node.object as MemberExpression).object) !== 'R') return;
    let taker: string | null = null;
    if (parent?.type === 'CallExpression') taker = lastName(parent.callee);
    else if (parent?.type === 'Property') taker = keyOf(parent);
    else if (parent?.type === 'AssignmentExpression') taker = lastName(parent.left);
    if (SHOWS_TEXT.test(taker ?? '')) this.#remark(messages.unresolvedString(name), node);
  }

  #readCall(node: CallExpression, ancestors: readonly AnyNode[]): void {
    const name = lastName(node.callee) ?? '';
    const nearest = <T>(known: ReadonlyMap<AnyNode, T>): T | undefined =>
      ancestors.map((it) => known.get(it)).findLast(Boolean);
    if (node.callee.type === 'MemberExpression' && node.callee.object.type === 'Super') {
      const method = nearest(this.#methods);
      const spreads = node.arguments.some(({ type }) => type === 'SpreadElement');
      const given = spreads ? Number.POSITIVE_INFINITY : node.arguments.length;
      if (method?.name === name) method.superCalls.push({ line: lineOf(node), given });
      else this.outline.read.add(name);
    }
    if (REGISTERS_LISTENER.test(name) && node.arguments.at(-1)?.type === 'ThisExpression') {
      const owner = nearest(this.#classes);
      if (owner) owner.listens = true;
    }
    if (name === 'valueOf' && node.arguments.length > 0 && node.callee.type === 'MemberExpression') {
      if (lastName(node.callee.object) === 'String') this.#remark(messages.stringValueOf, node);
    }
  }

  #readString(text: string, node: AnyNode): void {
    const [, braced, bare] = /\$\{([a-z_][\w.()]*)\}|\$([a-z_]\w*)/i.exec(text) ?? [];
    const isField = this.outline.declared.has(bare);
    if (braced || isField || this.#variables.has(bare)) {
      this.#remark(messages.stringTemplate(braced ?? (isField ? `this.${bare}` : bare)), node);
    }
  }
}

/** `this.finish;` alone, or a getter where only its value makes sense. Reading a state's `value` has an effect. */
function lacksBrackets(name: string, node: AnyNode, parent: AnyNode): boolean {
  if (parent.type === 'ExpressionStatement') return name !== 'value';
  const isOperand =
    parent.type === 'TemplateLiteral' ||
    (parent.type === 'BinaryExpression' && !parent.operator.endsWith('=='));
  return /^get[A-Z]/.test(name) && (isOperand || ('test' in parent && parent.test === node));
}
