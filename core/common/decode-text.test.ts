import { describe, expect, it } from 'vitest';
import { decodeCode, decodeText } from './decode-text.ts';

const decodeExactly = (bytes) => decodeCode(bytes, (code) => code);
const TEXT = '<a>é 旋转 📱</a>\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (char) => char.codePointAt(0)).buffer);

describe('decodeText', () => {
  it.each(['', '\uFEFF'])('reads every Unicode encoding (mark: %j)', (mark) => {
    const text = mark + TEXT;
    const files = [Buffer.from(text), utf16(text), utf16(text).swap16(), utf32(text), utf32(text).swap32()];
    for (const bytes of files) expect(decodeText(bytes)).toEqual({ text: TEXT, exact: true });
  });

  it('turns CRLF and CR into LF', () => {
    expect(decodeText(Buffer.from('a\r\nb\rc\n')).text).toBe('a\nb\nc\n');
  });

  it('follows a declared legacy encoding, unless the bytes are UTF-8', () => {
    const declaration = '<?xml version="1.0" encoding="GBK"?>';
    const gbk = Buffer.concat([Buffer.from(declaration), Buffer.from([0xd0, 0xfd, 0xd7, 0xaa])]);
    expect(decodeExactly(gbk)).toBe(`${declaration}旋转`);
    expect(decodeExactly(Buffer.from(`${declaration}旋转`))).toBe(`${declaration}旋转`);
  });

  it('does not guess an unnamed legacy encoding', () => {
    const bytes = Buffer.from('one\ncafé', 'latin1');
    expect(decodeText(bytes)).toEqual({ text: 'one\ncaf\uFFFD', exact: false });
    expect(() => decodeExactly(bytes)).toThrow(/Line 2 .* Save it as UTF-8/);
  });

  it('reads an empty file', () => {
    expect(decodeExactly(new Uint8Array())).toBe('');
  });
});
