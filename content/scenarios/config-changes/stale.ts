import { Activity, type Bundle, Device, expect, TextView } from 'android';

export class Mail extends Activity {
  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    this.setContentView('mail');
  }
}

const showing = (text: string) => () => new TextView({ id: 'panes', text });
export const resources = {
  layout: { mail: showing('One pane') },
  'layout-land': { mail: showing('Two panes') },
};

export const phone = new Device();
phone.install({
  activities: [{ class: Mail, configChanges: 'orientation|screenSize' }],
  resources,
});
phone.launch(Mail);
phone.rotate(90);
expect(phone.rotation).toBe(90);
