import { Device, expect } from 'android';
import { app, Dashboard, server } from './reload-on-resize.ts';

const tablet = new Device({ model: 'tablet' });
tablet.install(app);
tablet.launch(Dashboard);
const loads = server.loads;

function check(columns: number, en: string, chinese: string): void {
  expect(tablet.crash, {
    en: `A crash after ${en}`,
    'zh-cn': `${chinese}后的崩溃`,
  }).toBeNull();
  expect(server.loads - loads, {
    en: `Reloads after ${en}`,
    'zh-cn': `${chinese}后重新加载的次数`,
  }).toBe(0);
  expect(tablet.text('columns'), {
    en: `The layout after ${en}`,
    'zh-cn': `${chinese}后的布局`,
  }).toBe(`Columns: ${columns}`);
}

tablet.splitScreen(null);
expect(
  tablet.onActivity(Dashboard, (it) => it.isInMultiWindowMode()),
  { en: 'Whether it is in split screen', 'zh-cn': '是否处于分屏' },
).toBe(true);
check(2, 'entering split screen', '进入分屏');
tablet.moveDivider(0.3);
check(1, 'narrowing the window', '把窗口拖窄');
tablet.exitSplitScreen(Dashboard);
check(2, 'leaving split screen', '退出分屏');
