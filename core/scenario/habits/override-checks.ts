// Methods that look like overrides, and that Android would not call as the reader expects.

import { distance } from 'fastest-levenshtein';
import { Activity } from '../../android/app/activity.ts';
import { closest } from '../../common/suggest.ts';
import type { Text } from '../../common/text.ts';
import { membersOf, methodOf, simulatorsPart } from './class-origins.ts';
import { habitMessages as messages } from './habit-messages.ts';
import { type ClassOutline, type MethodOutline, PERSISTABLE_FORMS } from './outline.ts';

export interface DeclaredClass {
  readonly prototype: Record<string, unknown>;
}

/** A method to report at the end of the run, unless something has called it or the code names it. */
export interface Suspect {
  readonly name: string;
  readonly line: number;
  readonly text: Text;
  called: boolean;
}

const CALLBACK = /^on[A-Z]/;
const LOOKS_INHERITED = /^(on|dispatch|attachBase|applyOverride)[A-Z]/;
/** Callbacks of the libraries that are optional or abstract, and so are on no prototype. */
const LIBRARY_CALLBACKS = ['onStateChanged', 'onCreateViewHolder', 'onBindViewHolder'];
/** A shorter name is too easily another word, such as onStep or onDrop, unless its letters are the same. */
const SHORTEST_MISSPELLING = 8;

/** Checks a class as it is defined, and returns the methods that may never be called. */
export function checkClass(
  type: DeclaredClass,
  outline: ClassOutline,
  warn: (text: Text, line: number) => void,
): Suspect[] {
  const parent: object = Object.getPrototypeOf(type.prototype);
  const suspects: Suspect[] = [];
  for (const method of outline.methods) {
    const { name, line } = method;
    if (type.prototype instanceof Activity && method.required === 2 && PERSISTABLE_FORMS.includes(name)) {
      const hasBoth = outline.methods.some((other) => other !== method && other.name === name);
      if (!hasBoth) Reflect.deleteProperty(type.prototype, name);
      warn(messages.persistableForm(name), line);
    } else if (name in parent) {
      const needed = methodOf(simulatorsPart(parent), name)?.length ?? 0;
      for (const call of method.superCalls)
        if (call.given < needed) warn(messages.superArguments(name), call.line);
    } else {
      const text = whyNeverCalled(method, parent, outline);
      if (text) suspects.push(watched(type, { name, line, text, called: false }));
    }
  }
  return suspects;
}

function whyNeverCalled(method: MethodOutline, parent: object, { listens }: ClassOutline): Text | null {
  const { name, markedOverride, superCalls } = method;
  const inherited = membersOf(simulatorsPart(parent));
  if (name.startsWith('#')) return null;
  // An abstract method leaves no mark on its class, so a class with no other callback cannot be judged by it.
  if (!inherited.some((member) => CALLBACK.test(member)) || (listens && superCalls.length === 0)) {
    return misspeltCallback(name);
  }
  const guess = closest(name, inherited);
  const isMeantToOverride = markedOverride || superCalls.length > 0 || LOOKS_INHERITED.test(name);
  const isSlip = guess !== undefined && distance(guess.toLowerCase(), name.toLowerCase()) <= 2;
  if (!isMeantToOverride && !(isSlip && name.length >= 6)) return null;
  return messages.neverCalled(name, isSlip ? guess : undefined);
}

/** For an observer or a listener, whose interface has left no trace: a slip for a well-known callback. */
export function misspeltCallback(name: string): Text | null {
  if (name in Activity.prototype || LIBRARY_CALLBACKS.includes(name) || !/^on/i.test(name)) return null;
  const letters = (word: string): string => [...word.toLowerCase()].sort().join('');
  const isSlipFor = (other: string): boolean =>
    distance(other.toLowerCase(), name.toLowerCase()) <= 2 &&
    (name.length >= SHORTEST_MISSPELLING || letters(other) === letters(name));
  const guess = [...membersOf(Activity.prototype), ...LIBRARY_CALLBACKS].find(isSlipFor);
  return guess ? messages.neverCalled(name, guess) : null;
}

function watched({ prototype }: DeclaredClass, suspect: Suspect): Suspect {
  const method = methodOf(prototype, suspect.name);
  if (!method) return suspect;
  prototype[suspect.name] = new Proxy(method, {
    apply(target, receiver: unknown, args: unknown[]): unknown {
      suspect.called = true;
      return Reflect.apply(target, receiver, args);
    },
  });
  return suspect;
}
