import { expect, test } from 'vitest';
import { phoneAddress } from './phone-address.ts';

const addressOf = async (page, origin) =>
  (await phoneAddress(new URL(page), async () => origin))?.href ?? null;

test('a page on HTTPS and off loopback is its own address', async () => {
  expect(await addressOf('https://book.example/b/tilt/#a', null)).toBe('https://book.example/b/tilt/#a');
});

test.each(['http://localhost:4321', 'https://127.0.0.1:4321', 'https://[::1]', 'http://192.168.1.5'])(
  'a phone cannot use %s, only the address that the server offers',
  async (origin) => {
    expect(await addressOf(`${origin}/b/tilt/?x#a`, null)).toBeNull();
    expect(await addressOf(`${origin}/b/tilt/?x#a`, 'https://192.168.1.5:4321')).toBe(
      'https://192.168.1.5:4321/b/tilt/?x#a',
    );
  },
);

test.each([5, '', 'http://192.168.1.5', 'javascript:alert(1)//'])('%j is not offered', async (origin) => {
  expect(await addressOf('http://localhost/tilt/', origin)).toBeNull();
});
