import type { Source, Step } from '#core';

/** The steps that read from these, directly or through others, and these themselves. */
export function downstreamOf(steps: Iterable<Step>): Set<Step> {
  const found = new Set(steps);
  for (const { sources } of found)
    for (const { links } of sources) for (const { reader } of links) found.add(reader);
  return found;
}

/** Gives an output a value that its component did not compute, and passes it on. */
export function overwrite(source: Source, value: unknown): void {
  (source.port as { value: unknown }).value = value;
  source.publish();
}

/** The outputs and checks of some steps as a run left them, to be put back without running again. */
export class RunState {
  readonly #values = new Map<Source, unknown>();
  readonly #checks: Map<Step, Step['runChecks']>;

  constructor(steps: readonly Step[]) {
    for (const source of steps.flatMap(({ sources }) => sources))
      this.#values.set(source, source.port.kind === 'array' ? source.port.data.slice() : source.port.value);
    this.#checks = new Map(steps.map((step) => [step, step.runChecks]));
  }

  valueOf<T>(source: Source): T {
    return this.#values.get(source) as T;
  }

  restore(): void {
    for (const [source, value] of this.#values) overwrite(source, value);
    for (const [step, checks] of this.#checks) step.runChecks = checks;
  }
}
