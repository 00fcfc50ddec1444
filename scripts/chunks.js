// Which chunk of dist/ each module goes into. Node takes about a millisecond over every file that it imports, as
// long as over 30 KB of code, so modules that are mostly used together share a chunk. The bundler splits the rest
// by who needs it.
import { resolve } from 'node:path';
import { PACKAGES } from './packages.js';

/** It reads the arguments. Its chunk holds no command, so that help and mistakes are answered quickly. */
const PROGRAM = 'cli/src/index.ts';

/** What these import statically is loaded by every run. It is one chunk for each package. */
const START = [PROGRAM, 'cli/src/commands/run.ts', 'node/src/internal.ts', 'core/src/memo/index.ts'];

/**
 * Parts that many studies use. Each chunk holds its modules and what they import, but for what an earlier chunk
 * holds. So a chunk imports only earlier ones, and a part that two others share must stand before both.
 */
const PARTS = {
  weather: ['converters/src/weather/index.ts', 'converters/src/base/sam-adjustments.ts'],
  'finance-models': ['finance/src/models/index.ts'],
  routing: ['converters/src/transport/routing/index.ts'],
  wind: ['converters/src/generation/wind/index.ts'],
  solar: ['converters/src/generation/solar/index.ts'],
  electrolyzer: ['converters/src/hydrogen/electrolyzer/index.ts'],
  stores: ['converters/src/storage/generic/index.ts', 'plant/src/h2integrate-07/stores/index.ts'],
  battery: ['converters/src/storage/battery/index.ts', 'plant/src/h2integrate-07/battery/index.ts'],
  grid: ['converters/src/transport/grid/index.ts'],
  controllers: ['plant/src/h2integrate-07/controllers/index.ts'],
  programs: ['control/src/program/index.ts'],
  dispatch: ['plant/src/h2integrate-07/dispatch/index.ts'],
  drivers: ['core/src/drivers/index.ts'],
  'study-drivers': ['plant/src/running/run-driver.ts', 'plant/src/drivers/case-files.ts'],
  years: ['plant/src/years/plant-years.ts'],
  sizing: ['control/src/sizing/index.ts'],
  'plant-file': ['plant/src/plant-file/index.ts'],
  'plant-file-sizing': ['plant/src/plant-file/sizing/index.ts'],
};

const packageOf = (id) => /packages[\\/](\w+)[\\/]src[\\/]/.exec(id)?.[1];

function importedBy(ids, graph, follows = () => true) {
  const found = new Set(ids);
  for (const id of found)
    for (const next of graph.getModuleInfo(id)?.importedIds ?? []) if (follows(next)) found.add(next);
  return [...found];
}

function assignChunks(graph) {
  const chunks = new Map();
  const assign = (ids, name) => ids.forEach((id) => chunks.has(id) || chunks.set(id, name));
  const neededBy = (files) =>
    importedBy(
      files.map((file) => resolve('packages', file)),
      graph,
    );
  const start = neededBy(START);
  const program = neededBy([PROGRAM]);
  assign(
    start.filter((id) => packageOf(id) === 'cli' && !program.includes(id)),
    'run',
  );
  // A library goes with the first package that needs it at the start.
  for (const name of PACKAGES) {
    const own = start.filter((id) => packageOf(id) === name);
    assign(
      importedBy(own, graph, (next) => !packageOf(next)),
      name,
    );
  }
  for (const [name, files] of Object.entries(PARTS)) assign(neededBy(files), name);
  return chunks;
}

/** A function from a module to the name of its chunk, or to null where the bundler may choose. */
export function chunkNamer() {
  let chunks;
  return (id, graph) => {
    chunks ??= assignChunks(graph);
    return chunks.get(id) ?? null;
  };
}
