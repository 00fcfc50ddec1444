// Builds the script that a live page runs in its worker: the whole library but for Node's parts, in one file.
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'rolldown';
import { loader, resolver, sharedOptions, unmapped } from './build-library.js';
import { browserEntries } from './entries.js';
import { licenceNotices } from './licence-notices.js';

/** The page brings the WebAssembly of HiGHS itself, which packs better than its base64. A worker draws no plots. */
const LEFT_OUT = /^(plantwright\/node|highs\/runtime|@observablehq\/plot|linkedom)$/;

/** Returns what went into it, as esbuild's metafile has it. */
export async function buildLiveEngine() {
  const { output } = await build({
    ...sharedOptions,
    input: 'packages/plantwright/src/live-engine.ts',
    platform: 'browser',
    plugins: [
      resolver('left-out', LEFT_OUT, () => '\0nothing'),
      loader('left-out', /^\0nothing$/, () => unmapped('module.exports = {};')),
      resolver('browser-entries', /^plantwright\/core$/, (id) => resolve(browserEntries[id])),
      ...sharedOptions.plugins,
    ],
    output: {
      file: 'dist/live-engine.js',
      format: 'iife',
      codeSplitting: false,
      comments: false,
      strict: true,
    },
  });
  const outputs = [{ inputs: output[0].modules }];
  const own = ['LICENSE', 'NOTICE.md'].map((file) => readFileSync(file, 'utf8'));
  writeFileSync(
    'dist/live-engine-notices.txt',
    ['Plantwright', ...own, licenceNotices(outputs)].join('\n\n'),
  );
  return outputs;
}
