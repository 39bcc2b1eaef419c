// The module 'android': everything that a scenario can import.
export { Log } from './os/log.ts';
export { IllegalArgumentException, IllegalStateException, RuntimeException } from './os/throwable.ts';
export { expect, type Matchers } from './scenario/expect.ts';
export { WindowOrientationListener } from './sensor/window-orientation-listener.ts';
