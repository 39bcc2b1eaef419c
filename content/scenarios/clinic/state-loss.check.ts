import { expect } from 'android';
import { app, bank } from './state-loss.ts';
import { noCrash, shows, start } from './steps.ts';

function pay(): ReturnType<typeof start> {
  bank.paid = false;
  const phone = start(app);
  expect(shows(phone, 'receipt'), {
    en: 'Whether there is a receipt before paying',
    'zh-cn': '付款前是否显示收据',
  }).toBe(false);
  phone.tap('pay');
  return phone;
}

const staying = pay();
staying.advance(5000);
expect(shows(staying, 'receipt'), {
  en: 'Whether a user who waits sees the receipt',
  'zh-cn': '留在页面上的用户能否看到收据',
}).toBe(true);

for (const killed of [false, true]) {
  const phone = pay();
  phone.home();
  phone.advance(5000);
  noCrash(phone);
  if (killed) phone.killProcess();
  phone.launch(app.activities[0].class);
  const what = killed
    ? {
        en: 'Whether the receipt shows after the process was killed',
        'zh-cn': '进程被杀后是否显示收据',
      }
    : {
        en: 'Whether the receipt shows on return',
        'zh-cn': '返回应用后是否显示收据',
      };
  expect(shows(phone, 'receipt'), what).toBe(true);
}
