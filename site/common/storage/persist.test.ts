import { afterEach, expect, test, vi } from 'vitest';
import { FakeStorage } from './fake-storage.ts';

afterEach(() => vi.unstubAllGlobals());

test.each([
  ['Mozilla/5.0 (iPhone) AppleWebKit/605.1.15 (KHTML, like Gecko) Safari/604.1', 1],
  ['Mozilla/5.0 (X11; Linux x86_64; rv:153.0) Gecko/20100101 Firefox/153.0', 0],
])('saving asks %s to keep its storage %d times', async (userAgent, times) => {
  const persist = vi.fn().mockRejectedValue(new Error('refused'));
  vi.stubGlobal('navigator', { userAgent, storage: { persist } });
  vi.stubGlobal('localStorage', new FakeStorage());
  vi.resetModules();
  const slot = (await import('./drafts.ts')).draftSlot('a:b');
  slot.load();
  expect(persist).not.toHaveBeenCalled();
  expect([slot.save({ code: '1' }), slot.save({ code: '2' })]).toEqual([null, null]);
  expect(persist).toHaveBeenCalledTimes(times);
});
