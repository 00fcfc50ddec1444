import type { PortMaker } from '#converters';
import { faultsOf, type Reject, type ScalarInput } from '#core';
import { rangeFault, readAnyQuantity, type QuantityKind } from '#data/quantities';
import { SETTING, type Setting } from './fields.js';

export type Path = readonly (string | number)[];

/** A value that the plant file did not give. */
export interface UsedDefault {
  /** Such as `battery.min_charge`. */
  readonly key: string;
  readonly value: string;
  readonly source: string;
}

/** Reads the quantities of one part of a plant file. It keeps every fault, so that the user sees them all at once. */
export class KeyReader {
  readonly faults: string[] = [];
  readonly #defaults: UsedDefault[] = [];
  readonly #ranges = new Map<ScalarInput, QuantityKind>();
  /** By name, with the value that each had when the file was read. */
  readonly #inputs = new Map<string, readonly [ScalarInput, number]>();

  /** @param fields The schema of each key. */
  constructor(
    readonly name: string,
    private readonly config: object,
    private readonly fields: Readonly<Record<string, object>>,
    readonly reject: Reject,
    private readonly portMaker?: PortMaker,
  ) {}

  /** Only the keys of a component can become inputs. */
  get ports(): PortMaker {
    return this.portMaker!;
  }

  get(...path: Path): unknown {
    return path.reduce<unknown>(
      (holder, key) => (holder as Record<string, unknown> | undefined)?.[key],
      this.config,
    );
  }

  has(key: string): boolean {
    return this.get(key) !== undefined;
  }

  /** Whether the user gave a key, in the file or by setting its input to another value since. */
  isGiven(key: string): boolean {
    const [input, read] = this.#inputs.get(key) ?? [];
    return this.has(key) || input?.value !== read;
  }

  /** Those that stand. One whose input has been set does not. */
  get defaults(): UsedDefault[] {
    return this.#defaults
      .filter(({ key }) => !this.isGiven(key))
      .map((used) => ({ ...used, key: `${this.name}.${used.key}` }));
  }

  /** Runs a reading, and gives `fallback` if it is at fault. */
  attempt<T>(read: () => T, fallback: T): T {
    try {
      return read();
    } catch (error) {
      this.faults.push(...faultsOf(error));
      return fallback;
    }
  }

  fault(path: string | Path, problem: string): void {
    this.attempt(() => this.reject(path, problem), undefined);
  }

  /** Refuses those of some keys that are given, since they would have no effect. */
  forbid(keys: readonly string[], reason: string): void {
    for (const key of keys) if (this.has(key)) this.fault(key, `has no effect ${reason} Remove it.`);
  }

  useDefault(key: string, value: string | number, source: string): void {
    this.#defaults.push({ key, value: String(value), source });
  }

  /** The quantity at a path, as the first kind that fits it. */
  any<K extends QuantityKind>(
    path: Path,
    kinds: readonly K[],
    written: unknown = this.get(...path),
  ): { value: number; kind: K } {
    const read = (): { value: number; kind: K } =>
      readAnyQuantity(written, kinds, (problem) => this.reject(path, problem));
    return this.attempt(read, { value: 1, kind: kinds[0] });
  }

  /** A `setting`, or its default, or else nothing. */
  number(key: string): number | undefined {
    const { kind, usual } = this.#setting(key);
    if (this.has(key)) return this.any([key], [kind]).value;
    if (usual) this.useDefault(key, ...usual);
    return usual && this.any([key], [kind], usual[0]).value;
  }

  /**
   * A `setting` as an input of the same name, which `setVal` and drivers can vary.
   * @param absent Its value if it has no default.
   */
  input(key: string, absent: number = 0): ScalarInput {
    const { kind, description } = this.#setting(key);
    return this.port(key, kind, description, this.number(key) ?? absent);
  }

  /** An input that must stay in its kind's range. */
  port(name: string, kind: QuantityKind, description: string, value: number): ScalarInput {
    const input = this.ports.input(name, kind.units, description, value);
    this.#ranges.set(input, kind);
    this.#inputs.set(name, [input, value]);
    return input;
  }

  /** Refuses an input that was set outside its range since the file was read. */
  checkInputs(): void {
    for (const [{ name, value }, kind] of this.#ranges) {
      const range = rangeFault(value, kind);
      if (range)
        this.reject(
          name,
          `is set to ${value}${kind.units === 'unitless' ? '' : ` ${kind.units}`}, but must be ${range}.`,
        );
    }
  }

  #setting(key: string): Setting {
    return Reflect.get(this.fields[key], SETTING);
  }
}
