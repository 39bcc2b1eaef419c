/** A Java exception. `name` is the simple class name; Logcat prints it with its package. */
export class Throwable extends Error {
  override name = 'Throwable';
  packageName = 'java.lang';

  constructor(message = '', cause?: unknown) {
    super(message, cause === undefined ? undefined : { cause });
  }

  getMessage(): string | null {
    return this.message || null;
  }

  getCause(): unknown {
    return this.cause ?? null;
  }

  override toString(): string {
    return `${this.packageName}.${this.name}${this.message ? `: ${this.message}` : ''}`;
  }
}

export class Exception extends Throwable {
  override name = 'Exception';
}

export class RuntimeException extends Exception {
  override name = 'RuntimeException';
}

export class IllegalStateException extends RuntimeException {
  override name = 'IllegalStateException';
}

export class IllegalArgumentException extends RuntimeException {
  override name = 'IllegalArgumentException';
}

export class SecurityException extends RuntimeException {
  override name = 'SecurityException';
}

/** The error and its causes, outermost first. */
export function causeChain(error: unknown): unknown[] {
  const chain = [error];
  for (
    let at = error;
    at instanceof Error && at.cause !== undefined && !chain.includes(at.cause);
    at = at.cause
  ) {
    chain.push(at.cause);
  }
  return chain;
}

export function describeThrowable(error: unknown): string {
  return causeChain(error).map(String).join('\nCaused by: ');
}
