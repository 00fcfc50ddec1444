import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { expect, test } from '@jest/globals';
import { tempFolder } from '../../../test/support/harness.js';
import { MANIFEST_FIELD } from '../src/redis/protocol.js';
import { receiveRun, sendRun } from '../src/redis/run-files.js';

/** A stand-in for the one hash in Redis that holds a run. */
function emptyRedis() {
  const fields = new Map();
  return {
    fields,
    hlen: async () => fields.size,
    hset: async (_, name, content) => fields.set(name, content),
    hgetBuffer: async (_, name) => fields.get(name),
    expire: async () => 1,
  };
}

const taskWith = (file) => ({ module: 'plantwright:plant-task', export: 'startPlant', files: [file] });

test('a worker serves its own build, and no other build of the same release', async () => {
  const [redis, file] = [emptyRedis(), join(tempFolder({ 'load.csv': '1' }), 'load.csv')];
  await sendRun(redis, 'run', taskWith(file));
  expect((await receiveRun(redis, 'run', tempFolder())).files).toEqual([file]);
  const manifest = deserialize(redis.fields.get(MANIFEST_FIELD));
  redis.fields.set(
    MANIFEST_FIELD,
    serialize({ ...manifest, version: manifest.version.replace(/\+.*/, '+other') }),
  );
  await expect(receiveRun(redis, 'run', tempFolder())).rejects.toThrow('Use one release and build');
});

test('a run that Redis lost is sent again only as it was', async () => {
  const file = join(tempFolder({ 'load.csv': '1' }), 'load.csv');
  const first = await sendRun(emptyRedis(), 'run', taskWith(file));
  expect(await sendRun(emptyRedis(), 'run', taskWith(file), first)).toEqual(first);
  writeFileSync(file, '2');
  await expect(sendRun(emptyRedis(), 'run', taskWith(file), first)).rejects.toThrow(
    'the file load.csv changed',
  );
});
