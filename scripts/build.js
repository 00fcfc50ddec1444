// Builds dist/. With --types it also writes the type declarations.
import { execFileSync } from 'node:child_process';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { buildLazyLibraries } from './build-lazy-libraries.js';
import { buildLibrary } from './build-library.js';
import { buildLiveEngine } from './build-live-engine.js';
import { licenceNotices } from './licence-notices.js';

rmSync('dist', { recursive: true, force: true });
const outputs = await Promise.all([buildLibrary(), buildLazyLibraries(), buildLiveEngine()]);
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', licenceNotices(outputs.flat()));
cpSync('node_modules/highs/build/highs.wasm', 'dist/highs.wasm');

if (process.argv.includes('--types')) {
  const compiler = 'node_modules/typescript-7/bin/tsc';
  execFileSync(process.execPath, [compiler, '--project', 'tsconfig.types.json'], { stdio: 'inherit' });
}
