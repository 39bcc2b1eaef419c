import { currentThread } from './thread.ts';

/** `Build.VERSION.SDK_INT` is the API level of the device that the app is running on. */
export const Build = {
  VERSION: {
    get SDK_INT(): number {
      return currentThread().kernel.api;
    },
  },
  VERSION_CODES: { ICE_CREAM_SANDWICH: 14, N: 24, P: 28, Q: 29, TIRAMISU: 33 },
};
