import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { InputError } from '#core';
import type { DownloadJob } from './download.js';

/** Downloads in another process and blocks until it ends, for a site that moves while a model is computed. */
export function downloadAndWait(job: DownloadJob): void {
  // Loading this module takes milliseconds, which most runs need not spend.
  const { spawnSync } = createRequire(import.meta.url)(
    'node:child_process',
  ) as typeof import('node:child_process');
  const script = fileURLToPath(new URL('./download-weather.js', import.meta.url));
  const { status, stdout, error } = spawnSync(process.execPath, [script], {
    input: JSON.stringify(job),
    encoding: 'utf8',
  });
  if (status === 2) throw new InputError(stdout);
  if (status !== 0) throw error ?? new Error(stdout || 'The download of weather was stopped.');
}
