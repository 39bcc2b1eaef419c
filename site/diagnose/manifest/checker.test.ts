import { describe, expect, it, vi } from 'vitest';
import { Checker } from './checker.ts';

const echo = async ({ source, chosen }) => ({ report: { text: source.name ?? source, ...chosen } });
const file = (content, name = 'file') => new File([content], name);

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
    await Promise.all([checker.open([file('<a/>')]), checker.choose({ api: 22 })]);
    expect(checker.answer.value).toEqual({ report: { text: '<a/>', api: 22 } });
  });

  it('decodes a file, and keeps the text when the next one is binary', async () => {
    const checker = new Checker(echo);
    await checker.open([file(Buffer.from('\uFEFF<a/>', 'utf16le'))]);
    await checker.open([file(Uint8Array.of(1, 2, 3, 4, 5))]);
    expect(checker.text.value).toBe('<a/>');
    expect(checker.answer.value.fault.text.en).toContain('binary');
  });

  it('checks an APK in place of the text, until the reader types again', async () => {
    const checker = new Checker(echo);
    await checker.load('<a/>');
    await checker.open([file('PK\x03\x04', 'split_config.en.apk'), file('PK\x03\x04', 'base.apk')]);
    await checker.choose({ api: 22 });
    expect([checker.text.value, checker.answer.value.report]).toEqual([
      '<a/>',
      { text: 'base.apk', api: 22 },
    ]);
    await checker.load('<b/>');
    expect(checker.answer.value.report.text).toBe('<b/>');
  });

  it('refuses several files, and says how to make one', async () => {
    const checker = new Checker(echo);
    await checker.open([file('<a/>'), file('<b/>')]);
    expect(checker.answer.value.fault.text.en).toContain('assembleDebug');
  });
});
