import { unescape } from 'node:querystring';
import { InputError } from '#core';
// Apart from the connection, so that the public types do not need the optional packages.

/** `host:port`, which is all of a URL that is safe to print. */
export function redisAddress(url: string): string {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  // An unescaped '/', '?' or '#' in a password makes its start look like the host.
  const isWhole =
    parsed?.hostname && /^(\/\d*)?$/.test(parsed.pathname) && !/@/.test(parsed.search + parsed.hash);
  if (isWhole && !/%(?![\da-f]{2})/i.test(url) && /^rediss?:$/.test(parsed.protocol))
    return `${parsed.hostname}:${parsed.port || 6379}`;
  throw new InputError(
    'The Redis URL must have the form redis://[[USER]:PASSWORD@]HOST[:PORT][/DB], or rediss://, with signs in the password percent-encoded.',
  );
}

/** A server's message may quote the command that it refused, with the password in it. */
export function withoutPassword(message: string, url: string): string {
  const { password, searchParams } = new URL(url);
  const spellings = [password, unescape(password), searchParams.get('password')];
  return spellings.reduce<string>(
    (text, secret) => (secret ? text.replaceAll(secret, '***') : text),
    message,
  );
}
