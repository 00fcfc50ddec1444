import { codeOf, join, portsOf, type Component, type OwnCheck } from '#core';
import { digestStudy, digestValue, isPlainData } from '#core/digest';
import type { FileFinder } from '#data';
import { readEntry, writeEntry } from './cache-entry.js';

/** What a model's results depend on beyond its own code, config and inputs. */
interface Surroundings {
  /** Plain data about the plant, such as its clock and site. */
  readonly facts: unknown;
  readonly files: FileFinder;
}

interface Entry {
  readonly outputs: readonly unknown[];
  readonly warnings: readonly string[];
  readonly checks?: readonly OwnCheck[];
}

/** The source text of a model's classes, so that editing one's own model outdates its entries. */
function sourceOf(model: object): string[] {
  const prototype: object | null = Object.getPrototypeOf(model);
  return prototype ? [...codeOf(prototype.constructor), ...sourceOf(prototype)] : [];
}

/** Keeps one model's outputs on disk, keyed on all that they can depend on. */
export class ResultCache {
  private readonly folder: string;
  /** The warnings and checks of the computation under way. A reused result repeats them. */
  private warnings: string[] = [];
  private checks: OwnCheck[] = [];

  constructor(
    private readonly model: Component<unknown>,
    private readonly surroundings: Surroundings,
    outputDir: string,
    cacheDir: string,
  ) {
    // A study's folder may be read-only, so even an absolute path is kept under the output folder.
    this.folder = join(outputDir, ...cacheDir.split(/[\\/:]/).filter((part) => part !== '..'));
  }

  noteWarning(message: string): void {
    this.warnings.push(message);
  }

  noteCheck(check: OwnCheck): void {
    this.checks.push(check);
  }

  /** Sets the model's outputs from the cache, or computes and stores them. */
  run(compute: () => void, warn: (message: string) => void, raise: (check: OwnCheck) => void): void {
    const outputs: { value: unknown }[] = portsOf(this.model).filter(
      ({ direction }) => direction === 'output',
    );
    const key = this.key();
    const entry = key === undefined ? undefined : (readEntry(this.pathOf(key)) as Entry | undefined);
    if (entry) {
      outputs.forEach((output, index) => (output.value = entry.outputs[index]));
      entry.warnings.forEach(warn);
      entry.checks?.forEach(raise);
      return;
    }
    [this.warnings, this.checks] = [[], []];
    compute();
    const values = outputs.map(({ value }) => value);
    // Taken again, because the computation may have read more files.
    const finalKey = key && this.key();
    if (finalKey === undefined || !isPlainData(values)) {
      warn('enable_caching has no effect, because a discrete input or output is not plain data.');
    } else {
      writeEntry(this.pathOf(finalKey), { outputs: values, warnings: this.warnings, checks: this.checks });
    }
  }

  private pathOf(key: string): string {
    return join(this.folder, `${key}.cache`);
  }

  private key(): string | undefined {
    const { facts, files } = this.surroundings;
    const model = [
      sourceOf(this.model),
      this.model.options,
      facts,
      portsOf(this.model).map((port) => [
        port.name,
        port.connected && port.direction === 'input',
        port.direction === 'input' ? port.value : null,
      ]),
    ];
    return isPlainData(model) ? digestValue(digestStudy({ model }, files.used)) : undefined;
  }
}
