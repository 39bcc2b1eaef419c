import { expect, test } from 'vitest';
import { inPageColours, STAND_INS } from './palette.ts';

test('stand-ins become variables in the style sheet, and a label that spells one stays as it is', () => {
  const svg = (fill) => `<style>a{fill:${fill};stroke:#123456}</style><text>${STAND_INS.background}</text>`;
  expect(inPageColours(svg(STAND_INS.background))).toBe(svg('var(--surface)'));
});
