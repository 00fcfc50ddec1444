import { spawnSync } from 'node:child_process';
import { createServer } from 'node:net';
import { describe } from '@jest/globals';
import { tempFolder } from './harness.js';
import { start, startCli, until } from './sweep-study.js';

export const PASSWORD = 'hunter2-secret';

export const withRedis = spawnSync('redis-server', ['--version']).status === 0 ? describe : describe.skip;

/** A loopback port that this test opened and closed. */
export async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Starts a Redis on loopback, which ends with the test file at the latest. */
export async function startRedis(port, ...more) {
  const settings = ['--port', String(port), '--bind', '127.0.0.1', '--save', '', '--requirepass', PASSWORD];
  const redis = start('redis-server', [...settings, ...more], { cwd: tempFolder() });
  await until(() => redis.output.includes('Ready to accept'));
  return Object.assign(redis, { url: `redis://:${PASSWORD}@127.0.0.1:${port}` });
}

/** A worker for one case at a time, in a folder of its own. It takes the URL from the environment. */
export async function startWorker(url) {
  const env = { ...process.env, TMPDIR: tempFolder(), PLANTWRIGHT_REDIS_URL: url };
  const worker = startCli(['worker', '--workers', '1'], { cwd: tempFolder(), env });
  await until(() => worker.output.includes('Serving'));
  return worker;
}
