import { ScenarioError } from '../../common/errors.ts';
import { asJavaException } from '../os/engine-errors.ts';
import { RuntimeException, Throwable } from '../os/throwable.ts';

class InstantiationException extends RuntimeException {
  override name = 'Fragment$InstantiationException';
}

class NoSuchMethodException extends Throwable {
  override name = 'NoSuchMethodException';
}

class InvocationTargetException extends Throwable {
  override name = 'InvocationTargetException';
  override packageName = 'java.lang.reflect';
}

/**
 * Makes a fragment when only its class is known, so with no arguments. Java's `Class.newInstance`, which
 * old releases use, lets a constructor's exception through; `Constructor.newInstance` wraps it.
 */
export function instantiate<F>(type: new () => F, packageName: string, byConstructor = true): F {
  const failure = (advice: string, cause?: unknown): Error => {
    const error = new InstantiationException(`Unable to instantiate fragment ${type.name}: ${advice}`, cause);
    return Object.assign(error, { packageName });
  };
  if (type.length > 0) {
    throw byConstructor
      ? failure('could not find Fragment constructor', new NoSuchMethodException(`${type.name}.<init> []`))
      : failure('make sure class name exists, is public, and has an empty constructor that is public');
  }
  try {
    return new type();
  } catch (error) {
    if (!byConstructor || error instanceof ScenarioError) throw error;
    throw failure(
      'calling Fragment constructor caused an exception',
      new InvocationTargetException('', asJavaException(error)),
    );
  }
}
