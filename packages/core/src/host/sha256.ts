import { hexOf } from './bytes.js';
import { host } from './current-host.js';

/** The SHA-256 of the parts, one after another, in hexadecimal. `host().sha256()` takes them one at a time. */
export function sha256(...parts: (string | Uint8Array)[]): string {
  return hexOf(parts.reduce((hash, part) => hash.update(part), host().sha256()).digest());
}
