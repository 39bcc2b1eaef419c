import { type AppSpec, Configuration, Device, expect } from 'android';
import { Tickets } from './tickets.ts';

function request(name: string, app: Partial<AppSpec>): string {
  const tablet = new Device({ model: 'tablet' });
  tablet.install({
    ...app,
    activities: [{ class: Tickets, screenOrientation: 'portrait' }],
  });
  tablet.launch(Tickets);
  const { orientation } = tablet.onActivity(Tickets, (it) =>
    it.getResources().getConfiguration(),
  );
  const fate =
    orientation === Configuration.ORIENTATION_PORTRAIT
      ? 'letterboxed'
      : 'ignored';
  console.log(`${name}: ${fate}`);
  return fate;
}

const properties = {
  'android.window.PROPERTY_COMPAT_ALLOW_RESTRICTED_RESIZABILITY': true,
};
expect([
  request('target 35', { targetSdk: 35 }),
  request('target 36', { targetSdk: 36 }),
  request('target 36, opted out', { targetSdk: 36, properties }),
  request('target 37, opted out', { targetSdk: 37, properties }),
  request('target 37, a game', { targetSdk: 37, appCategory: 'game' }),
]).toEqual(['letterboxed', 'ignored', 'letterboxed', 'ignored', 'letterboxed']);
