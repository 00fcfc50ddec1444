import { FileFinder } from '#converters';
import { originOf, resolve, setOrigin, type Origin } from '#core';
import { taskHost, type TaskHost } from '#core/executors';
import type { Study } from '../study/study.js';

/** A study as plain data. The origins go too, since a relative path starts at the file that holds it. */
export interface PortableStudy {
  readonly config: Study['config'];
  readonly origins: readonly (Origin | undefined)[];
  readonly folder: string;
  readonly libraries: readonly string[];
  readonly files: readonly string[];
}

/** `/data`, `C:\data`, `C:/data` or `\\server\data`, whatever system this is. */
const ABSOLUTE = /^([a-z]:)?[\\/]/i;

type Holder = Record<string, unknown>;

/** Every map and list, and every key in each, in a fixed order. */
function* places(value: unknown): Generator<[holder: Holder, key: string | undefined]> {
  if (typeof value !== 'object' || value === null) return;
  yield [value as Holder, undefined];
  for (const [key, item] of Object.entries(value)) {
    yield [value as Holder, key];
    yield* places(item);
  }
}

export function packStudy({ config, files: finder }: Study, files: readonly string[]): PortableStudy {
  return {
    config,
    origins: Array.from(places(config), ([holder, key]) => originOf(holder, key)),
    folder: resolve(finder.studyFolder),
    libraries: finder.libraries.map((library) => resolve(library)),
    files,
  };
}

/** Turns text that is the absolute path of a sent file, or of a folder that holds one, into its path here. */
export function pathMover(files: readonly string[], host: TaskHost): <T>(value: T) => T | string {
  // The sender may spell paths otherwise than this machine, so they are compared as they would lie here.
  const copies = taskHost('/');
  const placeOf = (path: string): string => resolve(copies.localPath(path));
  const sent = files.map(placeOf);
  return (value) =>
    typeof value === 'string' && ABSOLUTE.test(value) && sent.some((file) => file.startsWith(placeOf(value)))
      ? host.localPath(value)
      : value;
}

export function unpackStudy(
  { config, origins, folder, libraries, files }: PortableStudy,
  host: TaskHost,
): Study {
  const move = pathMover(files, host);
  let index = 0;
  for (const [holder, key] of places(config)) {
    const origin = origins[index++];
    setOrigin(
      holder,
      key,
      origin?.line === undefined ? origin : { ...origin, file: host.localPath(origin.file) },
    );
    if (key !== undefined && typeof holder[key] === 'string') holder[key] = move(holder[key]);
  }
  return {
    config,
    file: undefined,
    files: new FileFinder(host.localPath(folder), libraries.map(host.localPath)),
  };
}
