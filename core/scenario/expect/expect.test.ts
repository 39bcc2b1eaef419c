import { expect as check, describe, it } from 'vitest';
import { IllegalStateException } from '../../android/os/throwable.ts';
import { ExpectationError, expect } from './expect.ts';

const boom = () => {
  throw new IllegalStateException('too late');
};

class Secret {
  #value;
  constructor(value) {
    this.#value = value;
  }
  toString() {
    return `Secret[${this.#value}]`;
  }
}

const cycle = () => {
  const node = { next: null };
  node.next = node;
  return node;
};

// [matcher, a value that satisfies it, one that does not, arguments]
const CASES = [
  ['toBe', 1, '1', [1]],
  ['toBe', Number.NaN, 0, [Number.NaN]],
  ['toEqual', { a: [1, { b: 2 }], c: undefined }, { a: [1, { b: 3 }] }, [{ a: [1, { b: 2 }] }]],
  ['toEqual', [1], [1, undefined], [[1]]],
  ['toEqual', new Set([2, 1]), new Set([1, 3]), [new Set([1, 2])]],
  ['toEqual', new Map([['a', [1]]]), new Map([['a', [2]]]), [new Map([['a', [1]]])]],
  ['toEqual', new Secret(1), new Secret(2), [new Secret(1)]],
  ['toEqual', cycle(), { next: null }, [cycle()]],
  ['toStrictEqual', {}, new (class Empty {})(), [{}]],
  ['toMatchObject', { a: 1, b: { c: 2, d: 3 } }, { a: 1, b: {} }, [{ b: { c: 2 } }]],
  ['toBeNull', null, undefined, []],
  ['toBeUndefined', undefined, null, []],
  ['toBeDefined', null, undefined, []],
  ['toBeTruthy', 'a', '', []],
  ['toBeFalsy', 0, [], []],
  ['toBeInstanceOf', new TypeError('x'), {}, [Error]],
  ['toContain', 'onCreate', null, ['Create']],
  ['toContain', ['a', 'b'], ['ab'], ['b']],
  ['toContainEqual', [{ a: 1 }], [{ a: 2 }], [{ a: 1 }]],
  ['toHaveLength', 'ab', null, [2]],
  ['toMatch', 'onStop', 'onStart', [/stop/gi]],
  ['toBeGreaterThan', 2, 1, [1]],
  ['toBeGreaterThanOrEqual', 1, 0, [1]],
  ['toBeLessThan', 0, 1, [1]],
  ['toBeLessThanOrEqual', 1, 2, [1]],
  ['toBeCloseTo', 0.1 + 0.2, 0.31, [0.3]],
  ['toThrow', boom, () => {}, []],
  ['toThrow', boom, () => null.x, ['late']],
  ['toThrow', boom, () => null.x, [IllegalStateException]],
];

describe('expect', () => {
  it.each(CASES)('%s tells right from wrong, with and without .not (%#)', (name, right, wrong, args) => {
    expect(right)[name](...args);
    expect(wrong).not[name](...args);
    check(() => expect(wrong)[name](...args)).toThrow(ExpectationError);
    check(() => expect(right).not[name](...args)).toThrow(ExpectationError);
  });

  it('says what was expected and what was seen', () => {
    check(() => expect('0').toBe('1')).toThrow('Expected the value to be "1", but it was "0".');
    check(() => expect(['a']).not.toContain('a')).toThrow('not to contain "a", but it was ["a"]');
    check(() => expect([1]).toHaveLength(2)).toThrow('its length was 1: [1]');
    check(() => expect([1]).toBe([1])).toThrow('Use toEqual');
  });

  it('names the value in both languages', () => {
    check(() => expect(0, { en: 'The count', 'zh-cn': '计数' }).toBe(1)).toThrow(
      check.objectContaining({
        text: {
          en: 'The count: expected it to be 1, but it was 0.',
          'zh-cn': '计数：预期应是 1，但实际是 0。',
        },
      }),
    );
  });

  it('refuses a misspelt matcher and a wrong operand', () => {
    check(() => expect(1).toEquals(1)).toThrow('Did you mean "toEqual"?');
    check(() => expect('2').not.toBeLessThan(1)).toThrow('needs a number, but got "2"');
    check(() => expect(1).not.toThrow()).toThrow('needs a function');
  });
});
