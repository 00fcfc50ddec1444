import { concatBytes, EvaluationError, FatalError, InputError, isMap, messageOf, utf8Bytes } from '#core';
import { TABLE_LIMITS } from '../../tables/limits.js';
import { redact, type ServiceCall } from './service-url.js';

const TRIES = 4;
const TIMEOUT_SECONDS = 300;
const MINUTE = 60;
const MOST_REFUSALS = 3;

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

const KEPT = 'Finished downloads are kept, and --resume completes a sweep.';

/** How long to wait after an HTTP 429. It throws if the limit is an hour's or a day's, which every case would meet. */
function waitForLimit(
  { service }: ServiceCall,
  reason: string,
  { retryAfter }: Reply,
  refusals: number,
): number {
  // Open-Meteo sends no Retry-After, but says "Minutely", "Hourly" or "Daily API request limit exceeded".
  const period = /\b(minutely|hourly|daily)\b/i.exec(reason)?.[1].toLowerCase();
  // A limit with no name is taken for a second's, and then for a minute's.
  const seconds = retryAfter ?? (period || refusals > 1 ? MINUTE : 2);
  if (period !== 'hourly' && period !== 'daily' && seconds <= MINUTE && refusals <= MOST_REFUSALS)
    return seconds;
  const when = period === 'daily' ? 'tomorrow' : period === 'hourly' ? 'in an hour' : 'later';
  throw new FatalError(`${service} has reached its rate limit: ${reason} Run again ${when}. ${KEPT}`);
}

/**
 * The body of a successful reply. Lost connections, server errors and short rate limits are tried again.
 * It ends with the service's pause, so that whoever is next may ask at once.
 */
export async function fetchReply(
  call: ServiceCall,
  wait: Wait = (seconds) => new Promise((done) => setTimeout(done, seconds * 1000)),
): Promise<Uint8Array> {
  const { service, spacingSeconds } = call;
  let [refusals, failures] = [0, 0];
  try {
    for (;;) {
      const reply = await ask(call.url);
      const { status, body, retryAfter = 0 } = reply;
      if (status === 200) return body;
      const reason = reasonIn(body, call);
      if (status === 429) {
        const seconds = waitForLimit(call, reason, reply, ++refusals);
        if (seconds === MINUTE) console.warn(`${service} has reached its limit for this minute. Waiting.`);
        await wait(Math.max(seconds, spacingSeconds));
        continue;
      }
      if (status !== 0 && status < 500)
        throw new InputError(`${service} refused the request (HTTP ${status}): ${reason}`);
      const problem = status ? `failed (HTTP ${status})` : 'gave no whole reply';
      if (++failures === TRIES || retryAfter > MINUTE)
        throw new EvaluationError(`${service} ${problem}: ${reason} Try again later. ${KEPT}`);
      await wait(Math.max(retryAfter, spacingSeconds * 2 ** (failures - 1)));
    }
  } finally {
    await wait(spacingSeconds);
  }
}
