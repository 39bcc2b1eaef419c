import type { NameTable } from '../names.ts';

export const MULTI_WINDOW_NAMES: NameTable = {
  'Windowing.onTasksResized': {
    10: null,
    29: 'TaskRecord.onConfigurationChanged',
    34: 'WindowOrganizerController.applyTransaction',
  },
  'Windowing.openOtherHalf': { 10: null, 29: 'ActivityTaskManagerService.startActivityFromRecents' },
  'Windowing.checkVisibility': {
    10: null,
    29: 'ActivityStack.ensureVisibleActivitiesConfigurationLocked',
    34: 'Task.ensureActivitiesVisible',
  },
  'Windowing.REPORT_MULTI_WINDOW_MODE_CHANGED': {
    10: null,
    29: 'ActivityStackSupervisor.REPORT_MULTI_WINDOW_MODE_CHANGED_MSG',
    34: null,
  },
  'Windowing.resetConfig': { 10: null, 29: 'ActivityRecord.restartProcessIfVisible' },
  'PictureInPicture.enterPictureInPictureMode': {
    10: null,
    29: 'ActivityRecord.checkEnterPictureInPictureState',
  },
  'PictureInPicture.moveActivityToPinnedTask': {
    10: null,
    29: 'RootActivityContainer.moveActivityToPinnedStack',
    34: 'RootWindowContainer.moveActivityToPinnedRootTask',
  },
  'FixedRotation.start': { 10: null, 34: 'DisplayContent.startFixedRotationTransform' },
};
