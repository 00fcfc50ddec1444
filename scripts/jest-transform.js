// Compiles TypeScript for jest with esbuild. Types are checked separately.
import { createHash, randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { buildSync, transformSync } from 'esbuild';
import { adaptNlopt } from './adapt-libraries.js';
import { pageText } from './page-text.js';

// Global look-ups are very slow inside jest's sandbox, so numeric code gets local bindings.
const banner = 'const { Math, Number, Float64Array, Infinity } = globalThis;';
const options = { format: 'esm', target: 'node20', sourcemap: 'inline' };
const self = readFileSync(new URL(import.meta.url));

const isPagePart = (file) => /browser[\\/](main\.ts|style\.css)$/.test(file);
// A page's script changes with any file that it imports, so it is kept for this run only.
const run = randomUUID();

export default {
  getCacheKey: (source, file) =>
    createHash('sha1')
      .update(self)
      .update(file)
      .update(isPagePart(file) ? run : source)
      .digest('hex'),
  process(source, file) {
    if (file.includes('nlopt-js')) return { code: adaptNlopt(source) };
    if (isPagePart(file)) {
      const start = file.endsWith('.ts') ? 'export default' : 'module.exports =';
      return { code: `${start} ${JSON.stringify(pageText(file).text)};` };
    }
    // Unbundled, mathjs is over a thousand modules, which every test file would load again.
    if (source.includes("from 'mathjs'")) {
      const bundle = buildSync({ ...options, entryPoints: [file], bundle: true, write: false });
      return { code: bundle.outputFiles[0].text };
    }
    return { code: transformSync(source, { ...options, banner, loader: 'ts', sourcefile: file }).code };
  },
};
