// Builds dist/. With --types it also writes the type declarations.
import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { buildBrowserFiles } from './build-browser.js';
import { buildRuntime } from './build-runtime.js';
import { licenceNotices } from './licence-notices.js';

rmSync('dist', { recursive: true, force: true });
const outputs = await Promise.all([buildRuntime(), buildBrowserFiles()]);
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', licenceNotices(outputs.flat()));

try {
  execFileSync(process.execPath, ['scripts/build-code-cache.js'], { stdio: 'pipe', timeout: 120_000 });
} catch (error) {
  console.error(`The build has no code cache, and will start more slowly. ${error.message}`);
}

if (process.argv.includes('--types')) {
  const compiler = 'node_modules/typescript-7/bin/tsc';
  execFileSync(process.execPath, [compiler, '--project', 'tsconfig.types.json'], { stdio: 'inherit' });
}
