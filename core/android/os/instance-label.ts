import { runningThread } from './thread.ts';

/** Names an object `Class#n` in the trace. The number is drawn on first use, when a device is running. */
export class InstanceLabel {
  readonly #className: string;
  #text: string | null = null;

  constructor(instance: object) {
    this.#className = instance.constructor.name;
  }

  get text(): string {
    const thread = runningThread();
    if (thread) this.#text ??= `${this.#className}#${thread.kernel.nextSerial(this.#className)}`;
    return this.#text ?? this.#className;
  }
}
