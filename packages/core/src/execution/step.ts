import { EvaluationError, InputError, messageOf } from '../errors.js';
import type { Component } from '../model/component.js';
import type { Group } from '../model/group.js';
import type { Link } from './link.js';
import type { Source } from './source.js';
import { placeInUserCode } from './user-place.js';

/** A component in a wired model. */
export class Step {
  /** Whether an input changed since the last successful run. */
  stale = true;
  links: Link[] = [];
  sources: Source[] = [];

  /**
   * @param groups The groups around it, outermost first.
   * @param index Its place among the model's steps.
   */
  constructor(
    readonly component: Component<unknown>,
    readonly path: string,
    readonly groups: readonly Group[],
    readonly index: number,
  ) {}

  run(): void {
    if (!this.stale) return;
    // Cleared first, so that a component that feeds itself is stale again afterwards.
    this.stale = false;
    try {
      const returned: unknown = this.component.compute();
      if (returned !== undefined) this.refusePromise(returned);
      // Indexed loops, unlike iterators, are quick before V8 has optimized them.
      const { links, sources } = this;
      for (let i = 0; i < links.length; i++) if (links[i].undoWrite()) this.refuseWrite(links[i]);
      for (let i = 0; i < sources.length; i++) sources[i].publish();
    } catch (error) {
      this.stale = true;
      // Readers share these arrays, and must not see half a result.
      for (const source of this.sources) source.restore();
      for (const link of this.links) link.undoWrite();
      const Kind = error instanceof InputError ? InputError : EvaluationError;
      const place = placeInUserCode(error);
      throw new Kind(`${this.path}: ${messageOf(error)}${place ? ` (${place})` : ''}`, { cause: error });
    }
  }

  private refusePromise(returned: unknown): void {
    if (returned instanceof Promise) throw new Error('compute() must be synchronous. Load files in setup().');
  }

  private refuseWrite({ target }: Link): never {
    throw new Error(`compute() wrote to its input '${target.name}', which must not change. Copy it first.`);
  }
}
