import { expect, test } from 'vitest';
import { factsFor } from '../platform/facts.ts';
import { DEVICE_MODELS } from '../platform/models.ts';
import { RotationPolicy } from './rotation-policy.ts';

const policyOf = (api, model = 'phone') => new RotationPolicy(factsFor(api), DEVICE_MODELS[model].panel);

test('auto-rotate off stops the sensor before API 29, unless the app asks for it', () => {
  expect(policyOf(22).needsSensor('unspecified', false)).toBe(false);
  expect(policyOf(22).needsSensor('sensorLandscape', false)).toBe(true);
  expect(policyOf(22).needsSensor('portrait', true)).toBe(true);
  expect(policyOf(29).needsSensor('unspecified', false)).toBe(true);
});

test('API 10 allows upside down for the sensor mode of that shape, on any device', () => {
  const allowed = (model) =>
    ['sensor', 'fullSensor', 'sensorPortrait', 'sensorLandscape'].filter((orientation) =>
      policyOf(10, model).allows180(orientation),
    );
  expect(allowed('phone')).toEqual(['fullSensor', 'sensorPortrait']);
  expect(allowed('tablet')).toEqual(['fullSensor', 'sensorLandscape']);
});

test('unfolding allows upside down', () => {
  const policy = policyOf(34, 'foldable');
  expect(policy.allows180('unspecified')).toBe(false);
  policy.panel = DEVICE_MODELS.foldable.unfolded;
  expect(policy.allows180('unspecified')).toBe(true);
});
