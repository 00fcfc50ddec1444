import type { CaseLimits, Task, TaskHost, Workers } from './executor.js';

export interface FileInfo {
  /** `other` is a pipe, a terminal or a device. */
  readonly kind: 'file' | 'folder' | 'other';
  readonly bytes: number;
}

export interface OpenFile {
  append(text: string): void;
  close(): void;
}

/** Files by path. All calls are synchronous, since models read files while they compute. */
export interface FileStore {
  /** Nothing if there is no such file or folder. */
  info(path: string): FileInfo | undefined;
  /** The whole file, or at most `length` bytes from `start`. */
  read(path: string, range?: { start: number; length: number }): Uint8Array;
  /** The names in a folder. */
  list(folder: string): string[];
  /**
   * Creates the file and its folder, so that a reader sees the old content or all of the new.
   * @param content A long text can come in parts, so that it is never in memory whole.
   */
  write(path: string, content: string | Uint8Array | Iterable<string>): void;
  append(path: string, text: string): void;
  /** Opens a file, a pipe or a terminal for many appends, and creates its folder. `replace` empties it first. */
  open(path: string, mode: 'replace' | 'extend'): OpenFile;
  /** Keeps only the first bytes. */
  truncate(path: string, bytes: number): void;
  rename(from: string, to: string): void;
  /** A missing file is no error. */
  remove(path: string): void;
}

/** How the host spells paths. */
export interface Paths {
  /** An absolute path, starting from the working folder. */
  resolve(...parts: string[]): string;
  join(...parts: string[]): string;
  relative(from: string, to: string): string;
  dirname(path: string): string;
  basename(path: string): string;
  isAbsolute(path: string): boolean;
  /** The path that a `file:` URL names. */
  ofUrl(url: string): string;
}

/** A SHA-256 digest that is fed in parts. Text counts as its UTF-8 bytes. */
export interface Sha256 {
  update(part: string | Uint8Array): Sha256;
  digest(): Uint8Array;
}

/** Turns what `structuredClone` can copy into bytes, and back. */
export interface Serializer {
  serialize(value: unknown): Uint8Array;
  deserialize(bytes: Uint8Array): unknown;
}

export interface Threads {
  /** How many can run at once. */
  available(): number;
  start<Context, Item, Result>(
    task: Task<Context, Item, Result>,
    count: number,
    limits?: CaseLimits,
  ): Promise<Workers<Item, Result>>;
  /** Tells this thread from the others that share a run. */
  name(): string;
}

/** Keeps the results of slow, pure work. */
export interface Memo {
  /**
   * What `work` gives, or what it gave before for equal inputs. The result is shared, so it must not be changed.
   * @param name Tells one kind of work from another.
   * @param inputs All that the result depends on, as plain data.
   */
  recall<Result>(name: string, inputs: unknown, work: () => Result): Result;
}

/** All that the library asks of the place where it runs: Node, a page, or a test. */
export interface Host {
  /** For a run's record, as in `Node 22.11.0 (linux, x64)`. */
  readonly platform: string;
  readonly files: FileStore;
  readonly paths: Paths;
  /** A variable of the environment. */
  variable(name: string): string | undefined;
  /** Loads a user's module, so that its classes extend those of the running library. */
  importModule(path: string): Promise<Record<string, unknown>>;
  sha256(): Sha256;
  /** @internal Loads the module that a task names, as `ModuleExport.module` spells it. Default: `importModule`. */
  importTask?(module: string, host: TaskHost): Promise<Record<string, unknown>>;
  /** @internal Without them, cases run in this thread. */
  readonly threads?: Threads;
  /**
   * A file that the build put in `dist/`, where there is one. Reading it is quicker than importing its bytes.
   * @internal
   */
  builtFile?(name: string): Uint8Array | undefined;
  /** @internal A quicker way than a loop to compare two arrays of one length. */
  sameBytes?(a: Uint8Array, b: Uint8Array): boolean;
  /** @internal For a place that builds nearly the same plant again and again, as a live page does. */
  readonly memo?: Memo;
  /** @internal Needed to cache results in files. */
  readonly serializer?: Serializer;
  /**
   * Runs `work` while no other thread or process does so for this folder. Without it, `work` runs at once.
   * @internal
   */
  takeTurn?<T>(folder: string, work: () => Promise<T>): Promise<T>;
  /**
   * Needed to download weather while a model computes. It blocks until the job, which is plain data, is done.
   * @internal
   */
  downloadAndWait?(job: object): void;
}
