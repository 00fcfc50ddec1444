import { capability, concatBytes, host, sha256, utf8Bytes, writeFileAtomically } from '#core';

const FORMAT = 'plantwright-cache 1';
const NEWLINE = 10;

function headerOf(body: Uint8Array): string {
  return `${FORMAT} ${sha256(body)}\n`;
}

export function writeEntry(path: string, value: unknown): void {
  const body = capability('serializer', 'Caching results').serialize(value);
  writeFileAtomically(path, concatBytes([utf8Bytes(headerOf(body)), body]));
}

/** What was stored, or nothing if the entry is absent, damaged or in another format. */
export function readEntry(path: string): unknown {
  try {
    const content = host().files.read(path);
    const bodyStart = content.indexOf(NEWLINE) + 1;
    const body = content.subarray(bodyStart);
    const isIntact = new TextDecoder().decode(content.subarray(0, bodyStart)) === headerOf(body);
    return isIntact ? host().serializer?.deserialize(body) : undefined;
  } catch {
    return undefined;
  }
}
