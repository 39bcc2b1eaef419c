import { type ActivitySpec, Device, expect, Intent } from 'android';
import { Next, Slow } from '../../scenarios/lifecycle/slow-pause.ts';

function open(next: ActivitySpec): string {
  const phone = new Device();
  phone.install({ activities: [{ class: Slow }, next] });
  phone.launch(Slow);
  phone.onActivity(Slow, (slow) => slow.startActivity(new Intent(slow, Next)));
  return phone.logcat();
}

expect(open({ class: Next })).toMatch(/pause timeout.*has finished.*onResume/s);

const eager = open({ class: Next, process: ':next', resumeWhilePausing: true });
expect(eager).toMatch(/onResume.*has finished/s);
expect(eager).not.toContain('pause timeout');
