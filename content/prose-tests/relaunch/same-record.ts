import { expect } from 'android';
import { phone } from '../../scenarios/relaunch/same-record.ts';

phone.back();
expect(phone.text('read')).toBe('Read');
