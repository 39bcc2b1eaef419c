import { Configuration } from '../res/configuration.ts';
import { currentActivityThread } from './activity-thread.ts';

/** Android's hidden way in to the activity manager. */
export const ActivityManagerNative = {
  /** Its `updateConfiguration` would set the device's configuration, but refuses an app with a `SecurityException`. */
  getDefault(): { updateConfiguration(values: Configuration): void } {
    const { activityManager } = currentActivityThread();
    return {
      updateConfiguration: (values) => activityManager.updateConfiguration(new Configuration(values)),
    };
  },
};
