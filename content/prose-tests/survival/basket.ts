import { expect } from 'android';
import { Basket, phone, Shop } from '../../scenarios/survival/basket.ts';

phone.home();
phone.killProcess();
expect(phone.callbacks()).toEqual([]);
phone.launch(Shop);
expect(phone.text('add')).toBe('Basket: 0');

phone.back();
expect(phone.callbacks(Basket)).toEqual([]);
phone.launch(Shop);
phone.onActivity(Shop, (shop) => shop.finish());
expect(phone.callbacks(Basket)).toEqual(['onCleared']);
