import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { globSync } from './glob.js';

/** A digest of the source and the libraries' versions. It is the same on any machine that builds them. */
export function buildId() {
  const hash = createHash('sha256');
  for (const file of [...globSync('packages', /^\w+\/src\/.*\.(c?ts|css|json)$/), 'pnpm-lock.yaml'])
    hash.update(`${file}\0${readFileSync(file, 'utf8').replaceAll('\r', '')}\0`);
  return hash.digest('hex').slice(0, 12);
}
