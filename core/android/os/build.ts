import { currentThread } from './thread.ts';

/** `Build.VERSION.SDK_INT` is the API level of the device that the app is running on. */
export const Build = {
  VERSION: {
    get SDK_INT(): number {
      return currentThread().kernel.api;
    },
  },
};
