import * as fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { draftSlot } from '../../common/storage/drafts.ts';
import { FakeStorage } from '../../common/storage/fake-storage.ts';
import fixture from '../../common/storage/fixtures/work-version-1.json' with { type: 'json' };
import { merge, storedCells, storedWork, switchTo } from './stored-work.ts';
import { readWork, writeWork } from './work-file.ts';

const newBrowser = () => vi.stubGlobal('localStorage', new FakeStorage());
const fileOf = (content) => new Blob([typeof content === 'string' ? content : JSON.stringify(content)]);

beforeEach(newBrowser);
afterEach(() => vi.unstubAllGlobals());

test('a file of version 1 is imported, and exported again as it was', async () => {
  expect(merge(await readWork(fileOf(fixture)))).toEqual({ solved: 2, drafts: 2, others: 1 });
  expect(draftSlot('saved-state:saved-state/counter').load().value).toEqual({ code: '// In use\n' });
  expect(JSON.parse(await writeWork(storedWork()).text())).toEqual(fixture);
});

test('importing loses nothing of either side, changes no draft in use, and adds nothing the second time', () => {
  const id = fc.constantFrom('a:x', 'a:y', ':z', '__proto__');
  const work = fc.record({
    solved: fc.array(id),
    drafts: fc.array(fc.record({ id, code: fc.constantFrom('', '1', '2', '3') })),
  });
  const itemsOf = ({ solved, drafts }) => [...solved, ...drafts.map(({ id, code }) => `${id} ${code}`)];
  const merges = fc.property(work, work, (mine, theirs) => {
    newBrowser();
    merge(mine);
    const before = storedCells();
    merge(theirs);
    expect(itemsOf(storedWork()).sort()).toEqual([...new Set([mine, theirs].flatMap(itemsOf))].sort());
    for (const { id, draft } of before) expect(draftSlot(id).load().value.code).toBe(draft);
    expect(merge(theirs)).toEqual({ solved: 0, drafts: 0, others: 0 });
  });
  fc.assert(merges, { seed: 1 });
});

test('switching to another version keeps the one that was in use', () => {
  merge({ solved: [], drafts: ['mine', 'theirs'].map((code) => ({ id: 'a:x', code })) });
  switchTo('a:x', 'theirs');
  expect(storedCells()).toEqual([{ id: 'a:x', draft: 'theirs', others: ['mine'] }]);
});

test.each(['full', 'blocked'])('storage that is %s is told, and keeps what it has', (refusal) => {
  draftSlot('playground:playground/counter').save({ code: 'mine' });
  const before = new Map(localStorage.items);
  localStorage.refuses = refusal;
  expect(() => merge(fixture)).toThrow(refusal);
  expect(localStorage.items).toEqual(before);
});

test.each([
  ['nothing', '', 'not exported from this book'],
  ['other JSON', { version: 1, solved: [], drafts: [] }, 'not exported from this book'],
  ['half an export', JSON.stringify(fixture).slice(0, 90), 'cut off'],
  ['a draft without code', { ...fixture, drafts: [{ id: 'a:x' }] }, 'damaged'],
  ['no version', { ...fixture, version: undefined }, 'damaged'],
  ['a later version', { format: 'relaunch-work', version: 2 }, 'newer edition'],
])('a file with %s is refused', async (_, content, reason) => {
  await expect(readWork(fileOf(content))).rejects.toThrow(reason);
});

test('a vast file is refused unread', async () => {
  await expect(readWork({ size: 2 ** 30 })).rejects.toThrow('32 MB');
});
