import { MemoryHost } from '#core';
import { RecentResults } from '#core/memo';
import type { PackedStudy } from '../protocol.js';

/** The entries of Plantwright that users' modules may import, by name. */
export type Libraries = Readonly<Record<string, () => Promise<object>>>;

type Exports = Record<string, unknown>;

/** The host of a packed study. It has the study's files, its own models and the solver, and nothing else. */
export class PageHost extends MemoryHost {
  /** Each change builds the plant anew, and finds here the files, wakes and dispatches that it left alone. */
  readonly memo = new RecentResults();
  readonly #loaded = new Map<string, Exports>();

  constructor(
    readonly study: PackedStudy,
    private readonly libraries: Libraries,
  ) {
    super({ files: study.files });
  }

  builtFile(name: string): Uint8Array | undefined {
    return name === 'highs.wasm' ? this.study.solver : undefined;
  }

  override async importModule(path: string): Promise<Exports> {
    for (const name of Object.values(this.study.modules).flatMap(({ imports }) => Object.values(imports)))
      if (Object.hasOwn(this.libraries, name) && !this.#loaded.has(name))
        this.#loaded.set(name, { ...(await this.libraries[name]()), __esModule: true });
    return this.#require(path);
  }

  #require(path: string): Exports {
    const known = this.#loaded.get(path);
    if (known) return known;
    const { code, imports } = this.study.modules[path];
    const module = { exports: {} };
    // It is known before it runs, so that modules can import each other.
    this.#loaded.set(path, module.exports);
    const run = new Function('module', 'exports', 'require', '__meta', code);
    run(module, module.exports, (name: string) => this.#require(imports[name]), { url: `file://${path}` });
    this.#loaded.set(path, module.exports);
    return module.exports;
  }
}
