import type { Component, PortInfo, Problem } from '#core';

type Model = Component<unknown>;

/** Which port feeds which in a problem that is set up, however the connections were written. */
export class Wiring {
  /** Each component's path. */
  readonly paths = new Map<Model, string>();
  readonly #variables = new Map<PortInfo, { readonly name: string; readonly model: Model }>();
  readonly #sources = new Map<PortInfo, PortInfo>();
  readonly #readers = new Map<PortInfo, PortInfo[]>();

  constructor(problem: Problem) {
    const { wired } = problem;
    for (const { component, path } of wired.steps) this.paths.set(component, path);
    for (const { port, name, step, source } of wired.variables) {
      this.#variables.set(port, { name, model: step.component });
      if (port.direction !== 'input' || !source?.producer) continue;
      this.#sources.set(port, source.port);
      this.#readers.set(source.port, [...this.readersOf(source.port), port]);
    }
  }

  /** The output that a component computes for an input. An input that is only set has none. */
  sourceOf(input: PortInfo | undefined): PortInfo | undefined {
    return input && this.#sources.get(input);
  }

  readersOf(output: PortInfo): readonly PortInfo[] {
    return this.#readers.get(output) ?? [];
  }

  modelOf(port: PortInfo): Model {
    return this.#variables.get(port)!.model;
  }

  /** Its promoted name, such as `wind.electricity_out`. */
  nameOf(port: PortInfo): string {
    return this.#variables.get(port)?.name ?? port.name;
  }
}

/** Some starts, with all that `next` leads to from them. */
export function reach<T>(starts: Iterable<T>, next: (item: T) => Iterable<T | undefined>): Set<T> {
  const found = new Set(starts);
  for (const item of found) for (const other of next(item)) if (other !== undefined) found.add(other);
  return found;
}
