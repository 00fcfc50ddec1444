import type { Redis } from 'ioredis';
import { EvaluationError, messageOf } from '#core';
import { redisAddress, withoutPassword } from './address.js';

const CONNECT_MILLISECONDS = 4000;
const RETRY_MILLISECONDS = 300;

export async function loadQueueLibraries(): Promise<[typeof import('bullmq'), typeof import('ioredis')]> {
  try {
    return await Promise.all([import('bullmq'), import('ioredis')]);
  } catch (error) {
    throw new EvaluationError(
      `Redis needs the optional packages: npm install bullmq ioredis. ${messageOf(error)}`,
    );
  }
}

/** Fails at once if Redis cannot be reached. Once connected, it outlasts restarts. */
export async function connect(url: string): Promise<Redis> {
  const address = redisAddress(url);
  const [, { Redis }] = await loadQueueLibraries();
  let connected = false;
  const client = new Redis(url, {
    lazyConnect: true,
    disconnectTimeout: 0,
    keepAlive: 10_000,
    maxRetriesPerRequest: null,
    retryStrategy: () => (connected ? RETRY_MILLISECONDS : null),
  });
  // Only the message is kept: the error itself holds the command, and so the password.
  let cause: string | undefined;
  client.on('error', (error: NodeJS.ErrnoException) => (cause ??= error.message || error.code));
  let timer: NodeJS.Timeout | undefined;
  const silence = new Promise((_, reject) => {
    timer = setTimeout(reject, CONNECT_MILLISECONDS, new Error('it did not answer'));
  });
  try {
    await Promise.race([client.connect().then(() => client.ping()), silence]);
    connected = true;
    return client;
  } catch (error) {
    client.disconnect();
    throw new EvaluationError(
      `Cannot reach Redis at ${address}: ${withoutPassword(cause ?? messageOf(error), url)}`,
    );
  } finally {
    clearTimeout(timer);
  }
}

/** What went wrong with a Redis that was reached, for the user. */
export function describeFailure(url: string, error: unknown): string {
  const [redis, message] = [`Redis at ${redisAddress(url)}`, messageOf(error)];
  return message.includes('maxmemory')
    ? `${redis} is full. It must hold the study and its data files: raise its maxmemory, or free some of it.`
    : `${redis} failed: ${withoutPassword(message, url)}`;
}

/** Waits for tidying up, but not for a Redis that is gone. */
export async function briefly(work: Promise<unknown>): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  await Promise.race([
    work.catch(() => undefined),
    new Promise((resolve) => (timer = setTimeout(resolve, 2000))),
  ]);
  clearTimeout(timer);
}
