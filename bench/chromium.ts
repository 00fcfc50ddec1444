import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The path of the Chromium that is on the PATH, if any. */
export function findChromium(): string | undefined {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => join(folder, name)))
    .find(existsSync);
}
