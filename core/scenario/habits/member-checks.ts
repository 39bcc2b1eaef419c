// Kotlin's property syntax, and members that the simulator lacks. Both are found on the object in hand.

import { DELEGATE } from '../../common/delegate.ts';
import { ScenarioError } from '../../common/errors.ts';
import { closest } from '../../common/suggest.ts';
import type { Text } from '../../common/text.ts';
import { membersOf, methodOf, simulatorsPart } from './class-origins.ts';
import type { ExportFinder } from './engine-mistakes.ts';
import { habitMessages as messages } from './habit-messages.ts';
import type { MemberUse } from './outline.ts';

type Members = Record<string, unknown>;
type Methods = Record<string, (...args: unknown[]) => unknown>;

/** A name that Java's compiler would not have found. */
export class MissingMemberError extends ScenarioError {}

export interface MemberContext {
  readonly warn: (text: Text) => void;
  readonly exporterOf: ExportFinder;
  /** Whether any of the reader's modules does that with a member of this name. */
  readonly isEver: (what: 'read' | 'assigned' | 'declared', name: string) => boolean;
}

const capitalised = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

const isSequence = (value: unknown): boolean => typeof value === 'string' || Array.isArray(value);

/** The usual case, which must be quick: the member is there and means what it says. */
export function isPlainUse(receiver: unknown, use: MemberUse): boolean {
  if (receiver === null || receiver === undefined) return use.receiver !== 'this';
  // Reading it here would run a getter twice.
  if (!(use.name in (typeof receiver === 'object' ? receiver : Object(receiver)))) return false;
  return !use.mayBeMethod || isSequence(receiver);
}

/** What the member is to be taken from: the receiver, or a stand-in that calls the accessors that Kotlin would. */
export function checkMember(receiver: unknown, use: MemberUse, context: MemberContext): unknown {
  if (receiver === null || receiver === undefined) throw new MissingMemberError(messages.noThis(use.name));
  const target: object = Object(receiver);
  if (use.name === '') return indexed(target, use, context) ?? receiver;
  if (use.kind === 'call' && (target as Members)[use.name] !== undefined) return receiver;
  if (DELEGATE in target && !(use.name in target)) {
    context.warn(messages.ranAs(`${use.receiver}.${use.name}`, `${use.receiver}.value.${use.name}`));
    return (target as Members).value;
  }
  if (use.kind === 'call' && use.receiver === 'this' && target.constructor === Object)
    throw new MissingMemberError(messages.noThis(use.name));
  if (use.kind === 'call') throw new MissingMemberError(whyNoMethod(target, use, context));
  // A prototype is being patched, or an exception asked for its optional `cause`.
  if (Object.hasOwn(target, 'constructor') || (target instanceof Error && use.name === 'cause'))
    return receiver;
  return (
    javaMember(target, use, context) ?? property(target, use, context) ?? missing(receiver, use, context)
  );
}

/** Kotlin's extension functions, which are plain functions here and take their receiver first. */
const EXTENSIONS = /^(stateIn|flowWithLifecycle|repeatOnLifecycle|createSavedStateHandle|\w+AsState\w*)$/;

function whyNoMethod(target: object, use: MemberUse, { exporterOf }: MemberContext): Text {
  const module = EXTENSIONS.test(use.name) && exporterOf(use.name);
  return module ? messages.extension(use, module) : messages.noMethod(use, guessFor(target, use.name));
}

function guessFor(target: object, name: string): string | undefined {
  return closest(
    name,
    membersOf(target).filter((member) => member !== name),
  );
}

/** `Detail.class`, `Main.this` and `list.size`. */
function javaMember(target: object, use: MemberUse, { warn }: MemberContext): object | null {
  if (typeof target === 'function' && use.name === 'this') throw new MissingMemberError(messages.outerThis);
  const isClass = typeof target === 'function' && use.name === 'class' && /^[A-Z]/.test(use.receiver);
  if (!isClass && !(Array.isArray(target) && use.name === 'size')) return null;
  warn(messages.ranAs(`${use.receiver}.${use.name}`, isClass ? use.receiver : `${use.receiver}.length`));
  return { [use.name]: Array.isArray(target) ? target.length : target };
}

function property(target: object, use: MemberUse, { warn, isEver }: MemberContext): object | null {
  const { name, receiver } = use;
  const isLiteral = Object.getPrototypeOf(target) === Object.prototype && !isEver('declared', name);
  const base = simulatorsPart(target) ?? (isLiteral && !isEver('assigned', name) ? target : null);
  const isPredicate = use.mayBeMethod;
  if (!base || (name in target && !(isPredicate && methodOf(target, name)))) return null;
  if (isPredicate && base === target && isLiteral) return null;

  const getters = isPredicate ? [name] : [`get${capitalised(name)}`, `is${capitalised(name)}`];
  const getter = getters.find((candidate) => methodOf(base, candidate)?.length === 0);
  const setter = `set${capitalised(name.replace(/^is(?=[A-Z])/, ''))}`;
  // Without a setter, a name that the reader assigns to is a field of their own.
  if (!getter || (!methodOf(base, setter) && isEver('assigned', name))) return null;
  return Object.defineProperty({}, name, {
    get(): unknown {
      warn(messages.ranAs(`${receiver}.${name}`, `${receiver}.${getter}()`));
      return (target as Methods)[getter]();
    },
    set(value: unknown): void {
      if (!methodOf(base, setter))
        throw new MissingMemberError(messages.noMethod({ receiver, name: setter }, undefined));
      warn(messages.ranAs(`${receiver}.${name} = …`, `${receiver}.${setter}(…)`));
      (target as Methods)[setter](value);
    },
  });
}

/** `handle['count']`, on something with `get` and `set`. */
function indexed(target: object, { receiver }: MemberUse, { warn }: MemberContext): object | null {
  if (!methodOf(simulatorsPart(target), 'get')) return null;
  const canSet = methodOf(target, 'set') !== null;
  return new Proxy(target as Methods, {
    get(it, key: string): unknown {
      if (key in it) return it[key];
      warn(messages.ranAs(`${receiver}[…]`, `${receiver}.get(…)`));
      return it.get(key);
    },
    set(it, key: string, value: unknown): boolean {
      if (key in it) return Reflect.set(it, key, value);
      if (!canSet) throw new MissingMemberError(messages.noMethod({ receiver, name: 'set' }, undefined));
      warn(messages.ranAs(`${receiver}[…] = …`, `${receiver}.set(…)`));
      it.set(key, value);
      return true;
    },
  });
}

function missing(receiver: unknown, use: MemberUse, { warn, isEver }: MemberContext): unknown {
  const target: object = Object(receiver);
  const { name, kind } = use;
  const isAsking = kind === 'default' || name === 'class';
  if (isAsking || name in target || !(simulatorsPart(target) || isSequence(receiver))) return receiver;
  if (kind === 'write') {
    const setter = `set${capitalised(name)}`;
    const meant = [setter, `${setter}Listener`].find((candidate) => methodOf(target, candidate));
    if (!isEver('read', name)) warn(messages.unreadProperty(use, meant));
  } else if (!isEver('assigned', name)) {
    const text = messages.noMember(use, guessFor(target, name));
    // What follows would throw, and look like a NullPointerException.
    if (kind === 'follow') throw new MissingMemberError(text);
    warn(text);
  }
  return receiver;
}
