// Runs the first example, and keeps the code that V8 compiled for it: most of what any study runs.
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const { loadEntry, saveCodeCache } = createRequire(import.meta.url)('../dist/loader.cjs');
const out = mkdtempSync(join(tmpdir(), 'plantwright-'));
try {
  process.exitCode = await loadEntry('cli').main(['run', 'examples/wind-hydrogen/study.yaml', '--out', out]);
  if (process.exitCode === 0) saveCodeCache();
} finally {
  rmSync(out, { recursive: true, force: true });
}
