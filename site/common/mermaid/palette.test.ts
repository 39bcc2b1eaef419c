import { afterEach, expect, test, vi } from 'vitest';
import { inFixedColours, inPageColours, STAND_INS } from './palette.ts';

afterEach(() => vi.unstubAllGlobals());

test('stand-ins become variables in the style sheet, and a label that spells one stays as it is', () => {
  const svg = (fill) => `<style>a{fill:${fill};stroke:#123456}</style><text>${STAND_INS.background}</text>`;
  expect(inPageColours(svg(STAND_INS.background))).toBe(svg('var(--surface)'));
});

test('a drawing that leaves the page takes the values of its variables along', () => {
  vi.stubGlobal('document', {});
  vi.stubGlobal('getComputedStyle', () => ({
    getPropertyValue: (name) => (name === '--surface' ? ' #fffefb' : ''),
  }));
  const svg = (fill) => `<style>a{fill:${fill};font:var(--own)}</style><text>var(--surface)</text>`;
  expect(inFixedColours(svg('var(--surface)'))).toBe(svg('#fffefb'));
});
