import { host, relative, sha256 } from '#core';
import type { InputFile, RunRecord } from './record-section.js';

function inputFile(path: string, folder: string): InputFile {
  const name = relative(folder, path);
  try {
    const content = host().files.read(path);
    return { name, content: { bytes: content.length, sha256: sha256(content) } };
  } catch {
    // A long run's results should not be lost because an input has since moved.
    return { name };
  }
}

/** The record of a run that has just ended here, and read these files. They are named from `folder`. */
export function recordOfRun(paths: Iterable<string>, folder: string): RunRecord {
  return {
    time: new Date(),
    platform: host().platform,
    files: [...new Set(paths)].map((path) => inputFile(path, folder)),
  };
}
