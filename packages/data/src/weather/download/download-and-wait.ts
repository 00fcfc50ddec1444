import { capability } from '#core';
import type { DownloadJob } from './download.js';

/** Blocks until the download ends, for a site that moves while a model is computed. */
export function downloadAndWait(job: DownloadJob): void {
  capability('downloadAndWait', 'Downloading weather while the model runs')(job);
}
