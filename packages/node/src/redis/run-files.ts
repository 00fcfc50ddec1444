import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { deserialize, serialize } from 'node:v8';
import type { Redis } from 'ioredis';
import { taskHost, type ModuleExport } from '#core/executors';
import { VERSION, withImportedFiles } from '#core';
import { KEPT_SECONDS, MANIFEST_FIELD, runKey, type Manifest } from './protocol.js';

/** Puts a task and its files in Redis, unless all of them are there. */
export async function sendRun(client: Redis, run: string, task: ModuleExport): Promise<void> {
  const key = runKey(run);
  const own = task.module.startsWith('file:') ? [fileURLToPath(task.module)] : [];
  const files = withImportedFiles([...own, ...(task.files ?? [])]);
  const put = (field: string, content: Buffer): Promise<unknown> =>
    Promise.all([client.hset(key, field, content), client.expire(key, KEPT_SECONDS)]);
  // If Redis restarts on the way, the files before that are gone.
  while ((await client.hlen(key)) <= files.length) {
    for (const file of files) await put(file, await readFile(file));
    await put(MANIFEST_FIELD, serialize({ version: VERSION, task: { ...task, start: undefined }, files }));
  }
}

/** Copies a run's files under `root`. Gives nothing if the run is over, or Redis has lost it for now. */
export async function receiveRun(client: Redis, run: string, root: string): Promise<Manifest | undefined> {
  const stored = await client.hgetBuffer(runKey(run), MANIFEST_FIELD);
  if (!stored) return undefined;
  const manifest: Manifest = deserialize(stored);
  if (manifest.version !== VERSION)
    throw new Error(
      `A worker runs Plantwright ${VERSION}, but this run is on ${manifest.version}. Use one release.`,
    );
  for (const file of manifest.files) {
    const content = await client.hgetBuffer(runKey(run), file);
    if (!content) return undefined;
    const path = taskHost(root).localPath(file);
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, content);
  }
  return manifest;
}
