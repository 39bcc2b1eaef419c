import { expect } from 'android';
import { Albums, phone } from '../../scenarios/visible-activities/walk.ts';

phone.back();
expect(phone.callbacks(Albums)).toEqual([]);
phone.back();
expect(phone.callbacks(Albums)).toContain('onCreate');
