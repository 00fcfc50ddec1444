import { fileURLToPath } from 'node:url';
import { FatalError, InputError } from '#core';
import { builtEntry } from '../built-entry.js';
import { builtin } from '../builtin.js';

/** Downloads in another process, and blocks until it ends. */
export function downloadAndWait(job: object): void {
  const { spawnSync } = builtin('node:child_process');
  const script = fileURLToPath(builtEntry('download-weather', 'Downloading weather while the model runs'));
  const { status, stdout, error } = spawnSync(process.execPath, [script], {
    input: JSON.stringify(job),
    encoding: 'utf8',
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  if (status === 2) throw new InputError(stdout);
  if (status === 3) throw new FatalError(stdout);
  if (status !== 0) throw error ?? new Error(stdout || 'The download of weather was stopped.');
}
