import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeFileAtomically } from '#core';
import type { OutputFile } from '#report';

/** Writes each file as it is made. One with no content is removed: an earlier run's would pass for this one's. */
export async function writeFiles(
  folder: string,
  files: Iterable<OutputFile> | AsyncIterable<OutputFile>,
): Promise<void> {
  for await (const { name, content } of files) {
    if (content === undefined) rmSync(join(folder, name), { force: true });
    else writeFileAtomically(join(folder, name), content);
  }
}
