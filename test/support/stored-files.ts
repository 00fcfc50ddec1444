import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, tempFolder } from './harness.js';

// Plantwright 0.1.0 wrote formats/v1, but for the two study.yaml, from which it wrote the folders beside them.
// The design is the first four days of examples/resilient-microgrid, and the top sweep.json that of
// examples/sweep. Users have such files, so these are never written again.
export const STORED = join(ROOT, 'test/formats/v1');

export const read = (...path) => readFileSync(join(...path), 'utf8');

/** A copy of a folder of stored files, with some of them edited. */
export function storedCopy(name = '.', edits = {}) {
  const folder = tempFolder();
  cpSync(join(STORED, name), folder, { recursive: true });
  for (const [file, edit] of Object.entries(edits))
    writeFileSync(join(folder, file), edit(read(folder, file)));
  return folder;
}

/** How a report and a plot of release 0.1.0 begin, by which a later run knows them for its own. */
export const OLD_REPORT = '<!doctype html>\n<meta name="generator" content="Plantwright 0.1.0">';
export const OLD_PLOT =
  '<svg xmlns="http://www.w3.org/2000/svg" width="640" height="400" viewBox="0 0 640 400" role="img" color="#222"/>';
