import { describe, expect, it, vi } from 'vitest';
import { Checker } from './checker.ts';

const echo = async ({ text, chosen }) => ({ report: { text, ...chosen } });

describe('Checker', () => {
  it('asks again with each choice, and forgets the answer when the text is cleared', async () => {
    const checker = new Checker(echo);
    await checker.load('<a/>');
    await checker.choose({ api: 22 });
    expect(checker.answer.value).toEqual({ report: { text: '<a/>', api: 22 } });
    await checker.load(' ');
    expect([checker.answer.value, checker.busy.value]).toEqual([null, false]);
  });

  it('skips questions that a newer one has replaced', async () => {
    const ask = vi.fn(echo);
    const checker = new Checker(ask);
    await Promise.all(['<a/>', '<b/>', '<c/>'].map((text) => checker.load(text)));
    expect(ask).toHaveBeenCalledTimes(1);
    expect(checker.answer.value.report.text).toBe('<c/>');
  });

  it('keeps a file that is still being read when a choice is made', async () => {
    const checker = new Checker(echo);
    await Promise.all([checker.open(new Blob(['<a/>'])), checker.choose({ api: 22 })]);
    expect(checker.answer.value).toEqual({ report: { text: '<a/>', api: 22 } });
  });

  it('decodes a file, and keeps the text when the next one is binary', async () => {
    const checker = new Checker(echo);
    await checker.open(new Blob([Buffer.from('\uFEFF<a/>', 'utf16le')]));
    await checker.open(new Blob([Uint8Array.of(3, 0, 8, 0)]));
    expect(checker.text.value).toBe('<a/>');
    expect(checker.answer.value.fault.text.en).toContain('binary');
  });
});
