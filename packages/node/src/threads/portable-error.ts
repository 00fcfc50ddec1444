import { EvaluationError, InputError, messageOf } from '#core';

/** An error that keeps its kind between threads and machines, where its class would be lost. */
export interface PortableError {
  readonly failure: string;
  readonly badInput: boolean;
}

export function toPortable(error: unknown): PortableError {
  return { failure: messageOf(error), badInput: error instanceof InputError };
}

/** The reply itself, unless it is an error, which is thrown. */
export function unwrap<T extends object>(reply: T | PortableError): T {
  if (!('failure' in reply)) return reply;
  throw new (reply.badInput ? InputError : EvaluationError)(reply.failure);
}
