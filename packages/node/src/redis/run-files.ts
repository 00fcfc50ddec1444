import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { deserialize, serialize } from 'node:v8';
import type { Redis } from 'ioredis';
import { taskHost, type ModuleExport } from '#core/executors';
import { BUILD, withImportedFiles } from '#core';
import { changesBetween, digestStudy, type StudyDigest } from '#core/digest';
import { KEPT_SECONDS, MANIFEST_FIELD, runKey, type Manifest } from './protocol.js';

export const EVICTED = "it drops the study's files, as it does when it reaches maxmemory.";
const MOST_TRIES = 3;

/**
 * Puts a task and its files in Redis, unless all of them are there.
 * @param first What this returned the first time, if Redis has since lost the run.
 * @param onSent Called after each file.
 */
export async function sendRun(
  client: Redis,
  run: string,
  task: ModuleExport,
  first?: StudyDigest,
  onSent?: () => void,
): Promise<StudyDigest> {
  const key = runKey(run);
  const own = task.module.startsWith('file:') ? [fileURLToPath(task.module)] : [];
  const files = withImportedFiles([...own, ...(task.files ?? [])]);
  const digest = digestStudy({}, files);
  const changes = changesBetween(first ?? digest, digest).join(', ');
  // Some workers would have the old content and some the new.
  if (changes) throw new Error(`the study must be sent again, but ${changes} changed during the run.`);
  const put = (field: string, content: Buffer): Promise<unknown> =>
    Promise.all([client.hset(key, field, content), client.expire(key, KEPT_SECONDS)]).then(onSent);
  // If Redis restarts on the way, the files before that are gone.
  for (let tries = 0; (await client.hlen(key)) <= files.length; tries++) {
    if (tries === MOST_TRIES) throw new Error(EVICTED);
    for (const file of files) await put(file, await readFile(file));
    await put(
      MANIFEST_FIELD,
      serialize({ version: digest.build, task: { ...task, start: undefined }, files }),
    );
  }
  return digest;
}

/** Copies a run's files under `root`. Gives nothing if the run is over, or Redis has lost it for now. */
export async function receiveRun(client: Redis, run: string, root: string): Promise<Manifest | undefined> {
  const stored = await client.hgetBuffer(runKey(run), MANIFEST_FIELD);
  if (!stored) return undefined;
  const manifest: Manifest = deserialize(stored);
  if (manifest.version !== BUILD)
    throw new Error(
      `A worker runs Plantwright ${BUILD}, but this run is on ${manifest.version}. Use one release and build.`,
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
