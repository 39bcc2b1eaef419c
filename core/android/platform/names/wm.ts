import type { NameTable } from '../names.ts';

const WMS = 'WindowManagerService';

export const WM_NAMES: NameTable = {
  'DisplayRotation.onProposedRotationChanged': {
    10: 'PhoneWindowManager.MyOrientationListener.onOrientationChanged',
    18: 'PhoneWindowManager.MyOrientationListener.onProposedRotationChanged',
    29: 'DisplayRotation.OrientationListener.onProposedRotationChanged',
  },
  'OrientationListener.UpdateRunnable': { 10: null, 29: 'DisplayRotation.UpdateRunnable.run', 34: null },
  'SettingsObserver.onChange': {
    10: 'PhoneWindowManager.SettingsObserver.onChange',
    29: 'DisplayRotation.SettingsObserver.onChange',
  },
  'DisplayRotation.updateOrientationListener': {
    10: 'PhoneWindowManager.updateOrientationListenerLp',
    29: 'DisplayRotation.updateOrientationListenerLw',
  },
  'DisplayRotation.updateRotationUnchecked': {
    10: `${WMS}.setRotationUncheckedLocked`,
    18: `${WMS}.updateRotationUncheckedLocked`,
    29: 'DisplayContent.updateRotationUnchecked',
    34: 'DisplayRotation.updateRotationUnchecked',
  },
  'DisplayRotation.rotationForOrientation': {
    10: 'PhoneWindowManager.rotationForOrientationLw',
    29: 'DisplayRotation.rotationForOrientation',
  },
  'AppOrientation.getOrientation': {
    10: `${WMS}.getOrientationFromAppTokensLocked`,
    29: 'DisplayContent.getOrientation',
  },
  'DisplayContent.applyRotation': {
    10: 'Surface.setOrientation',
    18: 'DisplayManagerService.performTraversalInTransactionFromWindowManager',
    22: 'DisplayManagerInternal.performTraversalInTransactionFromWindowManager',
    29: 'DisplayContent.applyRotationLocked',
    34: 'DisplayContent.applyRotation',
  },

  [`${WMS}.updateRotation`]: { 10: `${WMS}.setRotation`, 18: `${WMS}.updateRotation` },
  [`${WMS}.updateRotationUnchecked`]: {
    10: `${WMS}.setRotationUnchecked`,
    18: `${WMS}.updateRotationUnchecked`,
  },
  [`${WMS}.updateOrientationFromAppTokens`]: {
    10: `${WMS}.updateOrientationFromAppTokens`,
    29: 'DisplayContent.updateOrientationFromAppTokens',
    34: 'DisplayContent.updateOrientation',
  },
  [`${WMS}.reconfigureDisplay`]: {
    10: null,
    18: `${WMS}.reconfigureDisplayLocked`,
    34: 'DisplayContent.reconfigureDisplayLocked',
  },
  [`${WMS}.sendNewConfiguration`]: {
    10: `${WMS}.sendNewConfiguration`,
    34: 'DisplayContent.sendNewConfiguration',
  },
  [`${WMS}.computeNewConfiguration`]: {
    10: `${WMS}.computeNewConfiguration`,
    34: 'DisplayContent.computeScreenConfiguration',
  },
  [`${WMS}.applyDisplayConfiguration`]: {
    10: null,
    29: `${WMS}.setNewDisplayOverrideConfiguration`,
    34: 'DisplayContent.onRequestedOverrideConfigurationChanged',
  },
  [`${WMS}.setNewConfiguration`]: {
    10: `${WMS}.setNewConfiguration`,
    29: `${WMS}.continueSurfaceLayout`,
    34: 'ActivityTaskManagerService.continueWindowLayout',
  },
  'WindowManager.SEND_NEW_CONFIGURATION': { 10: `${WMS}.H.SEND_NEW_CONFIGURATION`, 34: null },
  'WindowManager.REPORT_FOCUS_CHANGE': {
    10: `${WMS}.H.REPORT_FOCUS_CHANGE`,
    34: 'InputMonitor.UpdateInputWindows',
  },
  'WindowManager.DO_TRAVERSAL': {
    10: `${WMS}.H.ANIMATE`,
    18: `${WMS}.H.DO_TRAVERSAL`,
    29: 'WindowSurfacePlacer.mPerformSurfacePlacement',
  },
  'WindowManager.WINDOW_FREEZE_TIMEOUT': { 10: `${WMS}.H.WINDOW_FREEZE_TIMEOUT` },
  'WindowManager.APP_FREEZE_TIMEOUT': { 10: `${WMS}.H.APP_FREEZE_TIMEOUT` },

  'DisplayFreezer.startFreezingDisplay': { 10: `${WMS}.startFreezingDisplayLocked` },
  'DisplayFreezer.startAppFreezingScreen': {
    10: `${WMS}.startAppFreezingScreenLocked`,
    29: 'AppWindowToken.startFreezingScreen',
    34: 'ActivityRecord.startFreezingScreen',
  },
  'DisplayFreezer.stopFreezingDisplay': { 10: `${WMS}.stopFreezingDisplayLocked` },
  'DisplayFreezer.dismiss': { 10: 'Surface.unfreezeDisplay', 18: 'ScreenRotationAnimation.dismiss' },
  'ScreenRotationAnimation.end': { 10: null, 18: 'ScreenRotationAnimation.kill' },
  'WindowAnimator.frame': { 10: `${WMS}.H.ANIMATE`, 18: 'Choreographer.doFrame' },
  'WindowAnimator.prepareSurface': { 10: null, 18: 'WindowStateAnimator.prepareSurfaceLocked' },
  'WindowAnimator.animate': { 10: null, 18: 'WindowAnimator.animateLocked', 29: 'WindowAnimator.animate' },

  'TransitionController.applyDisplayChangeIfNeeded': {
    10: null,
    34: 'Transition.applyDisplayChangeIfNeeded',
  },
  'TransitionController.tryFinish': { 10: null, 34: 'BLASTSyncEngine.SyncGroup.tryFinish' },
  'TransitionController.onTransactionReady': { 10: null, 34: 'Transition.onTransactionReady' },
  'BLASTSyncEngine.timeout': { 10: null, 34: 'BLASTSyncEngine.SyncGroup.onTimeout' },

  'SurfacePlacer.performSurfacePlacement': {
    10: `${WMS}.performLayoutAndPlaceSurfacesLocked`,
    29: 'WindowSurfacePlacer.performSurfacePlacement',
  },
  'SurfacePlacer.layOutOnce': {
    10: `${WMS}.performLayoutAndPlaceSurfacesLockedInner`,
    29: 'RootWindowContainer.performSurfacePlacementNoTrace',
  },
  'SurfacePlacer.updateResizingWindows': {
    10: null,
    18: `${WMS}.updateResizingWindows`,
    29: 'WindowState.updateResizingWindowIfNeeded',
  },
  'SurfacePlacer.reportResized': { 10: null, 22: 'WindowState.reportResized' },
  'Session.finishDrawingWindow': { 10: `${WMS}.finishDrawingWindow` },
  'IWindowSession.addToDisplay': {
    10: 'IWindowSession.add',
    18: 'IWindowSession.addToDisplay',
    34: 'IWindowSession.addToDisplayAsUser',
  },
};
