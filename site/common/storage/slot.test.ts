import { beforeEach, expect, test, vi } from 'vitest';
import { cellId } from '../../playground/state/cell-id.ts';
import { draftSlot } from './drafts.ts';
import { FakeStorage } from './fake-storage.ts';
import golden from './fixtures/version-1.json';
import { markSolved, solvedExercises } from './progress.ts';

let storage: FakeStorage;
const slot = draftSlot(cellId('saved-state', 'saved-state/counter'));
const KEY = 'relaunch:draft:saved-state:saved-state/counter';

beforeEach(() => {
  storage = new FakeStorage();
  vi.stubGlobal('localStorage', storage);
});

test('reads what version 1 stored', () => {
  for (const [key, value] of Object.entries(golden.storage)) storage.setItem(key, value);
  expect(slot.load()).toEqual({ value: { code: golden.shared.code }, problem: null });
  expect(solvedExercises()).toEqual(['clinic:clinic/leak', 'lifecycle:lifecycle/order']);
});

test('writes version 1, and records an exercise once', () => {
  slot.save({ code: golden.shared.code });
  for (const id of ['clinic:clinic/leak', 'lifecycle:lifecycle/order', 'clinic:clinic/leak']) markSolved(id);
  expect(Object.fromEntries(storage.items)).toEqual(golden.storage);
});

test.each([
  ['{"version":1,"code":"cut of', /damaged/],
  ['', /damaged/],
  ['null', /damaged/],
  ['{"version":1,"code":7}', /damaged/],
  ['{"code":"no version"}', /damaged/],
  ['{"version":2,"text":"from the future"}', /newer edition/],
])('says why %j cannot be read, and sets it aside before saving', (stored, message) => {
  storage.setItem(KEY, stored);
  expect(slot.load().value).toBeNull();
  expect(slot.load().problem.en).toMatch(message);
  expect(slot.save({ code: 'new' })).toBeNull();
  expect(storage.getItem(KEY.replace('relaunch:', 'relaunch:unreadable:'))).toBe(stored);
  expect(slot.load().value).toEqual({ code: 'new' });
});

test.each(['full', 'blocked'])('says that storage is %s, and keeps the earlier draft', (refusal) => {
  slot.save({ code: 'earlier' });
  storage.refuses = refusal;
  expect(slot.save({ code: 'later' }).en).toContain(refusal);
  expect(markSolved('a').en).toContain(refusal);
  storage.refuses = null;
  expect(slot.load().value).toEqual({ code: 'earlier' });
});
