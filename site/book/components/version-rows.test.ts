import { expect, test } from 'vitest';
import { fact } from '../../../core/android/platform/fact.ts';
import { factsFor } from '../../../core/android/platform/facts.ts';
import { LEVELS } from '../../../core/android/platform/levels.ts';
import { FACT_WORDS } from './strings.ts';
import { factNamed, versionCells } from './version-rows.ts';

const text = { en: 'a', 'zh-cn': '甲' };

test('neighbouring levels that agree share a cell', () => {
  expect(versionCells(fact('A.b', text, (api) => (api >= 29 ? 80 : 75)))).toEqual([
    { levels: 3, value: 75, older: [] },
    { levels: 4, value: 80, older: [] },
  ]);
});

test('a fact that depends on the target says from which target', () => {
  expect(versionCells(fact('A.b', text, (api, target) => api >= 28 && target >= 28))).toEqual([
    { levels: 3, value: false, older: [] },
    { levels: 4, value: true, older: [{ below: 28, value: false }] },
  ]);
});

test('an unknown fact is refused', () => {
  expect(() => factNamed('toString')).toThrow('There is no fact "toString"');
});

test('every value that is plain words has a translation', () => {
  const values = LEVELS.flatMap((api) => [factsFor(api), factsFor(api, 1)]).flatMap(Object.values);
  const words = values.filter((value) => typeof value === 'string' && /^[a-z ]+$/.test(value));
  expect(words.filter((word) => !FACT_WORDS[word])).toEqual([]);
});
