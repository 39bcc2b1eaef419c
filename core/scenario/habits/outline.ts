// What reading a module finds out, for the checks that are made while it runs.

import type { Text } from '../../common/text.ts';

/** One place where the code names a member: `view.text`, or `handle[key]` with the name ''. */
export interface MemberUse {
  readonly name: string;
  /** The expression before the dot, as the reader wrote it. */
  readonly receiver: string;
  /** `follow` is a read of which another member is taken at once, and `default` one that `??` follows. */
  readonly kind: 'read' | 'follow' | 'default' | 'write' | 'call';
  /** It is used as a value, but is named as some methods are: `isFinishing`, `size`. */
  readonly mayBeMethod: boolean;
  readonly line: number;
}

export interface MethodOutline {
  readonly name: string;
  readonly line: number;
  /** How many parameters a caller must give. */
  readonly required: number;
  readonly markedOverride: boolean;
  /** Its calls of the method that it overrides. */
  readonly superCalls: { readonly line: number; readonly given: number }[];
}

export interface ClassOutline {
  readonly methods: MethodOutline[];
  /** It hands `this` to something as a listener, whose methods its superclass need not have. */
  listens: boolean;
}

export interface Outline {
  readonly uses: MemberUse[];
  readonly classes: ClassOutline[];
  /** Functions in object literals and in fields. */
  readonly looseMethods: { readonly name: string; readonly line: number }[];
  /** Member names that are read or called, that are assigned to, and that classes declare. */
  readonly read: Set<string>;
  readonly assigned: Set<string>;
  readonly declared: Set<string>;
  /** Mistakes that show without running. */
  readonly remarks: { readonly text: Text; readonly line: number }[];
}

/** Activity's callbacks that have a second form, with a PersistableBundle. */
export const PERSISTABLE_FORMS = [
  'onCreate',
  'onPostCreate',
  'onSaveInstanceState',
  'onRestoreInstanceState',
];
