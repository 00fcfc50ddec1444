import { concatBytes, InputError, isMap, messageOf, utf8Bytes } from '#core';
import { TABLE_LIMITS } from '../../tables/limits.js';
import { redact, type ServiceCall } from './service-url.js';

const TRIES = 4;
const TIMEOUT_SECONDS = 300;
/** The NLR's limit on CSV downloads is one a second, which is also far within Open-Meteo's. */
const SPACING_SECONDS = 1;
/** A longer wait means that an hourly or daily quota is used up. */
const LONGEST_WAIT_SECONDS = 60;

/** Tests pass their own, so that they need not wait. */
export type Wait = (seconds: number) => Promise<unknown>;

interface Reply {
  /** 0 when no whole reply came. */
  readonly status: number;
  readonly body: Uint8Array;
  readonly retryAfter?: number;
}

async function ask(url: string): Promise<Reply> {
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT_SECONDS * 1000) });
    const chunks: Uint8Array[] = [];
    let bytes = 0;
    for await (const chunk of response.body ?? []) {
      if ((bytes += chunk.length) > TABLE_LIMITS.bytes)
        return { status: 413, body: utf8Bytes('The reply is too large.') };
      chunks.push(chunk);
    }
    const retryAfter = Number(response.headers.get('retry-after') ?? NaN);
    return {
      status: response.status,
      body: concatBytes(chunks),
      retryAfter: retryAfter >= 0 ? retryAfter : undefined,
    };
  } catch (error) {
    return { status: 0, body: utf8Bytes(messageOf((error as Error).cause ?? error)) };
  }
}

/** The service's own words: Open-Meteo's `reason`, a dataset's `errors` or the NLR gateway's `error.message`. */
export function reasonIn(body: Uint8Array, call: ServiceCall): string {
  let reason = new TextDecoder().decode(body.subarray(0, 100_000));
  try {
    const reply: unknown = JSON.parse(reason);
    if (isMap(reply))
      reason = [reply.reason ?? reply.errors ?? messageOf(reply.error ?? reason)].flat().join(' ');
  } catch {
    // It is not JSON, and is shown as it is.
  }
  return redact(reason, call)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .slice(0, 300);
}

/** The body of a successful reply. Lost connections, server errors and short rate limits are tried again. */
export async function fetchReply(
  call: ServiceCall,
  wait: Wait = (seconds) => new Promise((done) => setTimeout(done, seconds * 1000)),
): Promise<Uint8Array> {
  for (let attempt = 1; ; attempt++) {
    const { status, body, retryAfter } = await ask(call.url);
    if (status === 200) {
      await wait(SPACING_SECONDS);
      return body;
    }
    const reason = reasonIn(body, call);
    if (status !== 0 && status !== 429 && status < 500)
      throw new InputError(`${call.service} refused the request (HTTP ${status}): ${reason}`);
    const seconds = Math.max(retryAfter ?? 0, SPACING_SECONDS * 2 ** (attempt - 1));
    // Without Retry-After, one more try tells the limit per second from a quota.
    const tries = status === 429 && retryAfter === undefined ? 2 : TRIES;
    if (attempt >= tries || seconds > LONGEST_WAIT_SECONDS) {
      const problem =
        status === 429
          ? 'has reached its rate limit'
          : status
            ? `failed (HTTP ${status})`
            : 'gave no whole reply';
      throw new Error(`${call.service} ${problem}: ${reason} Try again later; finished downloads are kept.`);
    }
    await wait(seconds);
  }
}
