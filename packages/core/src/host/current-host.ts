import { InputError } from '../errors.js';
import type { Host } from './host.js';
import { MemoryHost } from './memory-host.js';

let chosen: Host | undefined;
let fallback: Host | undefined;

/** The place where the library runs. Under Node it is the machine. Elsewhere it starts as an empty `MemoryHost`. */
export function host(): Host {
  return chosen ?? (fallback ??= new MemoryHost());
}

/** Makes the library use another host from here on. `undefined` goes back to the default. */
export function setHost(next: Host | undefined): void {
  chosen = next;
}

/** Each entry for Node calls this as it loads, which must not undo a user's `setHost`. */
export function setDefaultHost(next: Host): void {
  fallback = next;
}

/**
 * A part that not every host has.
 * @param purpose Starts the error's sentence, as in `Caching results`.
 */
export function capability<Name extends keyof Host>(name: Name, purpose: string): NonNullable<Host[Name]> {
  const part = host()[name];
  if (part) return part;
  throw new InputError(
    `${purpose} is not possible here, since this host has no '${name}'. Run it under Node.`,
  );
}
