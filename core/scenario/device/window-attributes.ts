import type { ActivityEntry } from '../../android/ipc/package.ts';
import { ROTATION_ANIMATIONS } from '../../android/ipc/window-session.ts';
import { oneOf } from '../../common/suggest.ts';
import type { ActivitySpec, AppSpec } from './app-spec.ts';
import { requireBoolean } from './argument-checks.ts';
import { windowMessages as messages } from './window-messages.ts';

export const WINDOW_KEYS = ['resizeableActivity', 'supportsPictureInPicture', 'rotationAnimation'];

export function parseWindowAttributes(
  { resizeableActivity, supportsPictureInPicture, rotationAnimation }: ActivitySpec,
  app: AppSpec,
): Pick<ActivityEntry, 'resizeable' | 'supportsPictureInPicture' | 'rotationAnimation'> {
  return {
    resizeable: requireBoolean('resizeableActivity', resizeableActivity ?? app.resizeableActivity ?? true),
    supportsPictureInPicture: requireBoolean('supportsPictureInPicture', supportsPictureInPicture ?? false),
    rotationAnimation:
      rotationAnimation === undefined
        ? null
        : oneOf(messages.rotationAnimation, rotationAnimation, ROTATION_ANIMATIONS),
  };
}
