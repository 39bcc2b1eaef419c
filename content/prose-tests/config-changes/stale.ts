import { Device, expect } from 'android';
import {
  Mail,
  phone,
  resources,
} from '../../scenarios/config-changes/stale.ts';

expect(phone.text('panes')).toBe('One pane');

const undeclared = new Device();
undeclared.install({ activities: [Mail], resources });
undeclared.launch(Mail);
undeclared.rotate(90);
expect(undeclared.text('panes')).toBe('Two panes');
