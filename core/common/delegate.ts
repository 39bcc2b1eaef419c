/** Marks an object that Kotlin would put after `by`, and so would never show. Its `value` is what is meant. */
export const DELEGATE: unique symbol = Symbol('delegate');
