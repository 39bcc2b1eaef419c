import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checkSensor } from './sensor.ts';

const streams = JSON.parse(readFileSync(new URL('data/sensor.json', import.meta.url), 'utf8'));

test.each([10, 18, 22, 29, 34])('API %i reports what Android reported, sample for sample', (api) => {
  expect(checkSensor(streams, api)).toEqual({ passed: 55, total: 55, failures: [] });
});

test('a report one sample late is a failure', () => {
  const late = { ...streams[0], expect: { 34: [[3, 0]] } };
  expect(checkSensor([late], 34).failures).toEqual(['still-upright: expected [[3,0]], got [[2,0]]']);
});
