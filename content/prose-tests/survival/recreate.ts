import { expect } from 'android';
import { phone, Shop } from '../../scenarios/survival/basket.ts';

phone.onActivity(Shop, (shop) => shop.recreate());
expect(phone.callbacks(Shop)).toContain('onCreate');
expect(phone.text('add')).toBe('Basket: 2');
