import { dirname, InputError, isAbsolute, isFile, join, locatedAt, resolve, type Origin } from '#core';

export interface FindOptions {
  /** Where the name was written. That file's folder is searched first. */
  readonly origin?: Origin;
  /** A library's subfolder of `resource_files`, such as `wind`. */
  readonly kind?: string;
}

/**
 * Resolves the relative paths of a study, and remembers which files it used.
 *
 * @example
 * ```ts
 * const files = new FileFinder('examples/sizing', ['examples/village']); // the study's folder, then libraries
 * console.log(files.find('weather/solar.csv'), files.find('day.csv'));
 * console.log(files.used.length); // 2
 * ```
 */
export class FileFinder {
  readonly #used = new Set<string>();
  #parent: FileFinder | undefined;

  constructor(
    readonly studyFolder: string = '.',
    readonly libraries: readonly string[] = [],
  ) {}

  /** The absolute paths of the files found so far. */
  get used(): readonly string[] {
    return [...this.#used];
  }

  /** @internal A finder with a list of used files of its own, which also adds to this one's. */
  branch(): FileFinder {
    const branch = new FileFinder(this.studyFolder, this.libraries);
    branch.#parent = this;
    return branch;
  }

  /** The folders to search, in order. */
  folders({ origin, kind }: FindOptions = {}): string[] {
    const holder = origin?.line === undefined ? [] : [dirname(origin.file)];
    const libraries = this.libraries.flatMap((library) => [
      library,
      join(library, 'library'),
      ...(kind ? [join(library, 'resource_files', kind)] : []),
    ]);
    return [...new Set([...holder, this.studyFolder, ...libraries].map((folder) => resolve(folder)))];
  }

  /** The absolute path of a file, or nothing. */
  tryFind(name: string, options: FindOptions = {}): string | undefined {
    const path = this.folders(options)
      .map((folder) => resolve(folder, name))
      .find(isFile);
    if (path) this.#remember(path);
    return path;
  }

  /** The absolute path of a file. The error says where the name was written and where it was sought. */
  find(name: string, options: FindOptions = {}): string {
    const path = this.tryFind(name, options);
    if (path) return path;
    const searched = isAbsolute(name)
      ? ''
      : ` Searched: ${this.folders(options).join(', ')}. --library adds a folder.`;
    throw new InputError(locatedAt(options.origin, `the file '${name}' was not found.${searched}`));
  }

  #remember(path: string): void {
    this.#used.add(path);
    if (this.#parent) this.#parent.#remember(path);
  }
}
