import { accessSync, constants, existsSync, rmdirSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { InputError } from '#core';

/** Refuses an `--out` that cannot be written, before the work whose results would be lost. It creates nothing. */
export function checkOutputFolder(out: string): void {
  let nearest = resolve(out);
  while (!existsSync(nearest) && nearest !== dirname(nearest)) nearest = dirname(nearest);
  const fault = (problem: string): InputError =>
    new InputError(
      `${nearest} ${problem}, so nothing can be saved in ${out}. Choose another folder with --out.`,
    );
  if (statSync(nearest, { throwIfNoEntry: false })?.isDirectory() !== true) throw fault('is not a folder');
  try {
    accessSync(nearest, constants.W_OK);
  } catch {
    throw fault('is read-only');
  }
}

/** Removes a folder if it is empty, and so on upwards, as far as the folder `kept`. */
export function removeEmptyFolders(folder: string, kept: string): void {
  try {
    for (let path = folder; path.length > kept.length; path = dirname(path)) rmdirSync(path);
  } catch {
    // It is not empty.
  }
}
