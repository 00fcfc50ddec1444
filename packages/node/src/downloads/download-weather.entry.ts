// The process that `downloadAndWait` starts. It reads a job, and writes the message of any error.
import { text } from 'node:stream/consumers';
import { FatalError, InputError, messageOf } from '#core';
import { download, type DownloadJob } from '#data/weather/download';

text(process.stdin)
  .then((job) => download(JSON.parse(job) as DownloadJob))
  .catch((error: unknown) => {
    process.stdout.write(messageOf(error));
    process.exitCode = error instanceof InputError ? 2 : error instanceof FatalError ? 3 : 1;
  });
