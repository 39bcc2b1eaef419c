import { expect } from 'android';
import { A, B, phone } from '../../scenarios/lifecycle/see-through.ts';

phone.back();
expect(phone.callbacks(A)).toEqual(['onResume']);
expect(phone.callbacks(B)).toEqual(['onPause', 'onStop', 'onDestroy']);
