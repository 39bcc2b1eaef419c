import { expect, it } from 'vitest';
import { asJavaException, wouldNotCompile } from './engine-errors.ts';

// The messages are as WebKitGTK 2.50 and Firefox 153 print them.

it.each([
  ["null is not an object (evaluating '$habits.at(n,3).setText')", "'setText' on "],
  [`null is not an object (evaluating '$habits.at($habits.at(o,1).a,3).text="x"')`, "'text' on "],
  ["undefined is not an object (evaluating 'u.x')", "'x' on "],
  ["null is not an object (evaluating 'n[0]')", ''],
  ['Right side of assignment cannot be destructured', ''],
  ['Spread syntax requires ...iterable not be null or undefined', ''],
  [`can't access property "setText", $habits.at(...) is null`, "'setText' on "],
  ["can't access property Symbol.iterator, u is undefined", ''],
  ['(destructured parameter) is null', ''],
])('%s is a NullPointerException', (message, member) => {
  expect(asJavaException(new TypeError(message))).toMatchObject({
    name: 'NullPointerException',
    message: `Attempt to use ${member}a null object reference`,
  });
});

it.each([
  "o.f is not a function. (In 'o.f()', 'o.f' is undefined)",
  'Cannot call a class constructor without |new|',
  "undefined is not a constructor (evaluating 'new o.f()')",
  'Attempted to assign to readonly property.',
  "class constructors must be invoked with 'new'",
  "invalid assignment to const 'n'",
  'setting getter-only property "g"',
])('%s would not compile in Java', (message) => {
  const error = new TypeError(message);
  expect([wouldNotCompile(error), asJavaException(error)]).toEqual([true, error]);
});
