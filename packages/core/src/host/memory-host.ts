import { sha256 } from '@noble/hashes/sha2.js';
import { InputError } from '../errors.js';
import { utf8Bytes } from './bytes.js';
import type { FileStore, Host, Paths, Sha256 } from './host.js';
import { MemoryFiles } from './memory-files.js';
import { memoryPaths } from './memory-paths.js';

export interface MemoryHostOptions {
  /** Contents by path. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  /** The modules that a study's `model_location` may name, by path, as `import * as` gives them. */
  readonly modules?: Readonly<Record<string, object>>;
  /** Stand in for the environment. */
  readonly variables?: Readonly<Record<string, string>>;
}

/**
 * A host that keeps its files in memory, for a page or a test. Cases run in this thread.
 *
 * @example
 * ```ts
 * const memory = new MemoryHost({ files: { 'load.csv': 'kW\n120\n135\n' } });
 * setHost(memory);
 * memory.files.write('prices.csv', 'USD/kWh\n0.11\n0.14\n');
 * ```
 */
export class MemoryHost implements Host {
  readonly platform: string = 'a host with its files in memory';
  readonly files: FileStore = new MemoryFiles();
  readonly paths: Paths = memoryPaths;
  readonly #modules = new Map<string, object>();
  readonly #variables: ReadonlyMap<string, string>;

  constructor({ files = {}, modules = {}, variables = {} }: MemoryHostOptions = {}) {
    this.#variables = new Map(Object.entries(variables));
    for (const [path, module] of Object.entries(modules)) {
      this.#modules.set(this.paths.resolve(path), module);
      // A study looks for the file before it loads it.
      this.files.write(path, '');
    }
    for (const [path, content] of Object.entries(files)) this.files.write(path, content);
  }

  variable(name: string): string | undefined {
    return this.#variables.get(name);
  }

  async importModule(path: string): Promise<Record<string, unknown>> {
    const module = this.#modules.get(this.paths.resolve(path));
    if (module) return { ...module };
    throw new InputError(
      `code cannot be loaded from a file here. Import it yourself, and give it to the MemoryHost as modules['${path}'].`,
    );
  }

  sha256(): Sha256 {
    const state = sha256.create();
    const hash: Sha256 = {
      update(part) {
        state.update(typeof part === 'string' ? utf8Bytes(part) : part);
        return hash;
      },
      digest: () => state.digest(),
    };
    return hash;
  }
}
