import { expect } from 'android';
import { phone } from '../../scenarios/landing/two-counts.ts';

phone.rotate(90);
expect(phone.text('field')).toBe('field: 0');
expect(phone.text('bundle')).toBe('Bundle: 3');
