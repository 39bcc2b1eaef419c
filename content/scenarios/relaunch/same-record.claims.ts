import { expect } from 'android';
import { phone } from './same-record.ts';

phone.back();
expect(phone.text('read')).toBe('Read');
