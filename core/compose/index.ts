export { BackHandler, rememberLauncherForActivityResult } from './lifecycle/activity.ts';
export {
  collectAsState,
  collectAsStateWithLifecycle,
  LifecycleEventEffect,
  LifecycleResumeEffect,
  LifecycleStartEffect,
  observeAsState,
  onPauseOrDispose,
  onStopOrDispose,
  viewModel,
} from './lifecycle/lifecycle.ts';
export { type RetainObserver, retain } from './lifecycle/retain.ts';
export {
  type CompositionLocal,
  CompositionLocalProvider,
  compositionLocalOf,
} from './runtime/composition-local.ts';
export {
  DisposableEffect,
  LaunchedEffect,
  onDispose,
  produceState,
  rememberCoroutineScope,
  SideEffect,
} from './runtime/effects.ts';
export type { RememberObserver } from './runtime/group.ts';
export { key, movableContentOf, remember, rememberUpdatedState } from './runtime/remember.ts';
export {
  derivedStateOf,
  type MutableState,
  mutableIntStateOf,
  mutableStateOf,
  neverEqualPolicy,
  referentialEqualityPolicy,
  type State,
  snapshotFlow,
  structuralEqualityPolicy,
} from './runtime/state.ts';
export { mutableStateListOf, type SnapshotStateList } from './runtime/state-list.ts';
export { rememberSaveable } from './saveable/remember-saveable.ts';
export { listSaver, mapSaver, Saver } from './saveable/saver.ts';
export { rememberSaveableStateHolder, type SaveableStateHolder } from './saveable/state-holder.ts';
export { ComposeView, ViewCompositionStrategy } from './ui/compose-view.ts';
export { item, items, itemsIndexed, LazyColumn } from './ui/lazy-column.ts';
export { type LazyListState, rememberLazyListState } from './ui/lazy-list-state.ts';
export {
  isSystemInDarkTheme,
  LocalConfiguration,
  LocalContext,
  LocalLifecycleOwner,
  LocalViewModelStoreOwner,
  stringResource,
} from './ui/locals.ts';
export { Box, Button, Checkbox, Column, Row, Text, TextField } from './ui/widgets.ts';
