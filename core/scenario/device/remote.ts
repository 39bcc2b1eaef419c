import type { Task } from '../../android/am/task.ts';
import type { Activity } from '../../android/app/activity.ts';
import { Intent } from '../../android/ipc/intent.ts';
import type { ComponentClass } from '../../android/ipc/package.ts';
import { Uri } from '../../android/ipc/uri.ts';
import { ScenarioError } from '../../common/errors.ts';
import type { DeviceAction, DeviceReport } from '../protocol.ts';
import type { Device } from './device.ts';
import { machineOf } from './device-controls.ts';
import { deviceMessages as messages } from './device-messages.ts';

const SAMPLE_LINK = Uri.parse('https://example.com/item/1');

/** A device's trace from the event id `since` on, as plain data. */
export function reportOf(device: Device, since = 0): DeviceReport {
  const { am, kernel } = machineOf(device);
  return {
    api: device.api,
    model: device.model,
    targetSdk: am.packages.at(-1)?.targetSdk ?? null,
    events: kernel.trace.events(since),
    dropped: kernel.trace.dropped,
    time: kernel.elapsed,
    state: kernel.trace.state,
  };
}

/** Does to a live device what the reader did to its picture. */
export function perform(device: Device, action: DeviceAction): void {
  switch (action.type) {
    case 'rotate':
      device.rotate(action.degrees);
      break;
    case 'launch':
      device.launch(launcherActivity(device));
      break;
    case 'openLink':
      device.startActivity(
        machineOf(device).lastLink ??
          new Intent(Intent.ACTION_VIEW, SAMPLE_LINK, null, launcherActivity(device)),
      );
      break;
    case 'setScreenLock':
    case 'setAutoRotate':
    case 'setNightMode':
    case 'setDontKeepActivities':
    case 'setIgnoreOrientationRequest':
      device[action.type](action.on);
      break;
    case 'splitScreen':
      device.splitScreen(null);
      break;
    case 'moveDivider':
      device.moveDivider(action.fraction);
      break;
    case 'freeform':
      device.freeform({ widthDp: action.widthDp, heightDp: action.heightDp });
      break;
    case 'focus':
    case 'exitSplitScreen':
      device[action.type]({ task: action.task });
      break;
    case 'enterPictureInPicture':
      device.onActivity(topActivity(device, machineOf(device).am.tasks.focused), (it) =>
        it.enterPictureInPictureMode(),
      );
      break;
    case 'expandPictureInPicture':
      device.launch(topActivity(device, machineOf(device).am.pictureInPicture.task));
      break;
    case 'setLocale':
      device.setLocale(action.tag);
      break;
    case 'setFontScale':
      device.setFontScale(action.scale);
      break;
    case 'advance':
      device.advance(action.ms);
      break;
    case 'tap':
      device.tap({ key: action.key });
      break;
    case 'replaceText':
      device.replaceText({ key: action.key }, action.text);
      break;
    case 'scroll':
      device.scroll({ key: action.key }, action.position);
      break;
    case 'move':
      device.move(action.samples, { settle: false });
      break;
    default:
      device[action.type]();
  }
}

function topActivity(device: Device, task: Task | undefined): ComponentClass<Activity> {
  const top = task?.isHome ? undefined : task?.topRunning;
  return (top?.entry.type as ComponentClass<Activity> | undefined) ?? launcherActivity(device);
}

function launcherActivity(device: Device): ComponentClass<Activity> {
  const [app] = machineOf(device).am.packages;
  if (!app) throw new ScenarioError(messages.nothingInstalled);
  return app.activities[0].type as ComponentClass<Activity>;
}
