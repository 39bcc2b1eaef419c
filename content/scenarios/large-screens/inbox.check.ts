import { Device, expect } from 'android';
import { app, Inbox } from './inbox.ts';

const device = new Device({ model: 'foldable' });
device.install(app);
device.launch(Inbox);
device.tap('next');

function check(panes: number, en: string, chinese: string): void {
  expect(device.crash, {
    en: `A crash after ${en}`,
    'zh-cn': `${chinese}后的崩溃`,
  }).toBeNull();
  expect(device.text('next'), {
    en: `The page after ${en}`,
    'zh-cn': `${chinese}后的页码`,
  }).toBe('Page 2');
  expect(device.text('panes'), {
    en: `The layout after ${en}`,
    'zh-cn': `${chinese}后的布局`,
  }).toBe(`Panes: ${panes}`);
}

device.unfold();
check(2, 'unfolding', '展开');
device.rotate(90);
check(2, 'rotating the open device', '展开并旋转');
device.rotate(0);
device.fold();
check(1, 'folding', '折叠');
device.setNightMode(true);
check(1, 'a switch to dark mode', '切换深色模式');
