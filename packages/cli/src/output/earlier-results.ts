import { existsSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { keepUnfinishedCases } from '#plant/drivers';
import type { FileList } from './file-list.js';
import { removeEmptyFolders } from './folders.js';
import { isRecorderCopy, unlistedResults } from './unlisted-results.js';

/** What this run did in its folder, by paths in it. */
export interface FolderUse {
  readonly read: ReadonlySet<string>;
  readonly write: ReadonlySet<string>;
}

const warn = (message: string): void => console.warn(`warning: ${message}`);

/** Removes the results of earlier runs that this one did not replace, since they would pass for its own. */
export function removeEarlierResults(folder: string, list: FileList, { read, write }: FolderUse): void {
  const isLeft = (name: string): boolean => !write.has(name) && existsSync(join(folder, name));
  const listed = new Set(list.names);
  const isInDoubt = (name: string): boolean => isLeft(name) && (list.wasInterrupted || !listed.has(name));
  for (const name of unlistedResults(folder, isInDoubt)) list.add(name);
  const earlier = list.names.filter((name) => isLeft(name) && !isRecorderCopy(folder, name));
  const input = earlier.find((name) => read.has(name));
  if (input !== undefined)
    return warn(
      `This study reads ${input}, so the earlier results in ${folder} stay beside its own. Give it another --out to keep them apart.`,
    );
  if (earlier.includes('sweep.json')) keepUnfinishedCases(folder, warn);
  for (const name of earlier.filter(isLeft)) {
    const path = join(folder, name);
    if (!list.isUnchanged(name)) {
      warn(`${path} is from an earlier run. It was changed since, so it stays.`);
      continue;
    }
    try {
      rmSync(path);
      removeEmptyFolders(dirname(path), folder);
    } catch (error) {
      warn(
        `${path} is from an earlier run, and cannot be removed (${(error as NodeJS.ErrnoException).code}).`,
      );
    }
  }
  for (const name of list.names) if (!existsSync(join(folder, name))) list.drop(name);
}
