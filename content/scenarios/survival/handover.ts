import { expect } from 'android';
import { ViewModelProvider } from 'androidx';
import { Basket, phone, Shop } from './basket.ts';

const basket = (shop: Shop): Basket => new ViewModelProvider(shop).get(Basket);

const before = phone.onActivity(Shop, basket);
phone.rotate(0);
expect(phone.onActivity(Shop, basket)).toBe(before);
