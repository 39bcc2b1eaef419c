import type { History } from '../levels.ts';
import type { NameTable } from '../names.ts';

/** Android keeps in ActivityThread what the simulator splits by job. */
function inActivityThread(part: string, methods: readonly string[]): NameTable {
  return Object.fromEntries(
    methods.map((method) => [`${part}.${method}`, { 10: `ActivityThread.${method}` }]),
  );
}

/** A method that the levels with transactions have, and the earlier ones do not. */
function withTransactions(method: string): History<string | null> {
  return { 10: null, 29: `ActivityThread.${method}` };
}

function viewRoot(method: string, first: string | null = method): History<string | null> {
  return { 10: first && `ViewRoot.${first}`, 18: `ViewRootImpl.${method}` };
}

export const APP_NAMES: NameTable = {
  ...inActivityThread('ActivityStartup', [
    'handleLaunchActivity',
    'performLaunchActivity',
    'handleResumeActivity',
    'performResumeActivity',
  ]),
  ...inActivityThread('ActivityShutdown', [
    'handlePauseActivity',
    'performPauseActivity',
    'handleStopActivity',
    'handleDestroyActivity',
    'performDestroyActivity',
  ]),
  ...inActivityThread('ClientRelauncher', ['handleRelaunchActivity']),
  ...inActivityThread('ComponentHost', [
    'handleBindApplication',
    'handleCreateService',
    'handleServiceArgs',
    'handleStopService',
  ]),
  ...inActivityThread('ConfigurationController', ['handleActivityConfigurationChanged']),
  'ActivityStartup.handleStartActivity': withTransactions('handleStartActivity'),
  'ActivityStartup.performRestartActivity': withTransactions('performRestartActivity'),
  'ActivityStartup.handleTopResumedActivityChanged': withTransactions('handleTopResumedActivityChanged'),
  'ClientRelauncher.handleRelaunchActivityLocally': withTransactions('handleRelaunchActivityLocally'),
  'ActivityShutdown.handleWindowVisibility': { 10: 'ActivityThread.handleWindowVisibility', 34: null },
  'ActivityShutdown.handleSleeping': { 10: null, 18: 'ActivityThread.handleSleeping', 34: null },
  'ActivityStartup.deliverMail': { 10: null },
  'ActivityShutdown.callActivityOnStop': withTransactions('callActivityOnStop'),
  'ActivityShutdown.callActivityOnSaveInstanceState': {
    10: 'Instrumentation.callActivityOnSaveInstanceState',
    29: 'ActivityThread.callActivityOnSaveInstanceState',
  },
  'ClientRelauncher.prepareRelaunchActivity': {
    10: null,
    18: 'ActivityThread.requestRelaunchActivity',
    29: 'ActivityThread.prepareRelaunchActivity',
  },
  'ClientRelauncher.handleRelaunchActivityInner': withTransactions('handleRelaunchActivityInner'),
  'ConfigurationController.handleConfigurationChanged': {
    10: 'ActivityThread.handleConfigurationChanged',
    34: 'ConfigurationController.handleConfigurationChanged',
  },
  'ConfigurationController.performActivityConfigurationChanged': {
    10: 'ActivityThread.performConfigurationChanged',
    29: 'ActivityThread.performActivityConfigurationChanged',
  },
  'ActivityThread.Idler': { 10: 'ActivityThread.Idler.queueIdle' },
  'StopInfo.run': {
    10: null,
    18: 'ActivityThread.StopInfo.run',
    29: 'PendingTransactionActions.StopInfo.run',
  },
  'ReceiverDispatcher.run': { 10: 'LoadedApk.ReceiverDispatcher.Args.run' },
  'IApplicationThread.onDisplayEvent': { 10: null, 18: 'IDisplayManagerCallback.onDisplayEvent' },

  'ViewRootImpl.setView': viewRoot('setView'),
  'ViewRootImpl.performTraversals': viewRoot('performTraversals'),
  'ViewRootImpl.die': viewRoot('die'),
  'ViewRootImpl.touch': viewRoot('deliverInputEvent', 'deliverPointerEvent'),
  'ViewRootImpl.key': viewRoot('deliverInputEvent', 'deliverKeyEvent'),
  'ViewRootHandler.MSG_RESIZED': viewRoot('MSG_RESIZED', 'RESIZED'),
  'ViewRootHandler.MSG_DISPATCH_APP_VISIBILITY': viewRoot(
    'MSG_DISPATCH_APP_VISIBILITY',
    'DISPATCH_APP_VISIBILITY',
  ),
  'IWindow.windowFocusChanged': {
    10: 'IWindow.windowFocusChanged',
    34: 'WindowInputEventReceiver.onFocusEvent',
  },
  'ViewRootHandler.MSG_WINDOW_FOCUS_CHANGED': viewRoot('MSG_WINDOW_FOCUS_CHANGED', 'WINDOW_FOCUS_CHANGED'),
  'Choreographer.doFrame': { 10: 'ViewRoot.DO_TRAVERSAL', 18: 'Choreographer.doFrame' },
  'Device.later': { 10: null },
};
