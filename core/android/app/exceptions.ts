import { ScenarioError } from '../../common/errors.ts';
import { asJavaException } from '../os/engine-errors.ts';
import { SuperNotCalledException } from '../os/exceptions.ts';
import { RuntimeException, Throwable } from '../os/throwable.ts';

/** The app has misused the framework. */
export class AndroidRuntimeException extends RuntimeException {
  override name = 'AndroidRuntimeException';
  override packageName = 'android.util';
}

/** The intent names an activity that the manifest does not declare. */
export class ActivityNotFoundException extends RuntimeException {
  override name = 'ActivityNotFoundException';
  override packageName = 'android.content';
}

/** A window was added for an activity that is gone. */
export class BadTokenException extends RuntimeException {
  override name = 'WindowManager$BadTokenException';
  override packageName = 'android.view';
}

export class CalledFromWrongThreadException extends RuntimeException {
  override name = 'ViewRootImpl$CalledFromWrongThreadException';
  override packageName = 'android.view';
  override message = 'Only the original thread that created a view hierarchy can touch its views.';
}

/** Logged, never thrown. */
export class WindowLeaked extends RuntimeException {
  override name = 'WindowLeaked';
  override packageName = 'android.view';
}

/** Logged, never thrown. */
export class IntentReceiverLeaked extends RuntimeException {
  override name = 'IntentReceiverLeaked';
  override packageName = 'android.app';
}

/** A Binder call did not fit in the process's buffer. */
export class TransactionTooLargeException extends Throwable {
  override name = 'TransactionTooLargeException';
  override packageName = 'android.os';
}

/** Runs app code, and wraps what it throws as the framework does: "Unable to `what`: cause". */
export function attempt<T>(what: () => string, body: () => T): T {
  try {
    return body();
  } catch (error) {
    if (error instanceof ScenarioError || error instanceof SuperNotCalledException) throw error;
    const cause = asJavaException(error);
    throw new RuntimeException(`Unable to ${what()}: ${cause}`, cause);
  }
}
