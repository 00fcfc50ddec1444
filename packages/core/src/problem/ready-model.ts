import { EvaluationError, faultsOf, InputError, messageOf, SetupError } from '../errors.js';
import { CycleRunner } from '../execution/cycle-runner.js';
import { schedule } from '../execution/schedule.js';
import type { Step } from '../execution/graph.js';
import { stateOf } from '../model/component.js';
import type { Group } from '../model/group.js';
import type { VariableName } from '../model/handles.js';
import { setUpSystems } from '../wiring/set-up-systems.js';
import { wire, type WiredModel } from '../wiring/wire.js';
import { chainRule, type Cause } from './chain-rule.js';
import type { ValueOptions, VariableAccess } from './variable-access.js';
import { VariableIndex } from './variable-index.js';

/** Looking at every input would slow a long loop. A mistake in code repeats, so only some runs look. */
const [WATCHED_RUNS, WATCH_EVERY] = [10, 100];

function stepsOf(entry: Step | CycleRunner): readonly Step[] {
  return entry instanceof CycleRunner ? entry.steps : [entry];
}

/** `input.value = 5` in JavaScript marks nothing as changed, so a step that is skipped would keep its old results. */
function warnOfBypasses({ links, path, component, stale }: Step): void {
  if (stale) return;
  for (const link of links) {
    if (!link.wasBypassed()) continue;
    const { name } = link.target;
    stateOf(component).warn(
      `the input '${name}' was changed through its handle, so results may not follow it. Use setVal('${path}.${name}', …).`,
    );
  }
}

function faultsOfPartials(step: Step): string[] {
  try {
    step.declaredPartials();
    return [];
  } catch (error) {
    return [`${step.path}: ${messageOf(error)}`];
  }
}

/** A model that is set up, wired and ordered. */
export class ReadyModel {
  readonly index: VariableIndex;
  readonly #order: readonly (Step | CycleRunner)[];
  /** If the last run failed: why, and the place in the order from which results are out of date. */
  #failure: { readonly error: unknown; readonly place: number } | undefined;
  #runs = 0;

  private constructor(readonly wired: WiredModel) {
    this.index = new VariableIndex(wired);
    this.#order = schedule(wired.steps);
  }

  /** Throws a `SetupError` with every fault. */
  static async of(model: Group, warn: (message: string, isCheck?: boolean) => void): Promise<ReadyModel> {
    const faults = await setUpSystems(model, warn);
    // A component that failed to load may lack ports, so wiring would only add false faults.
    if (faults.length > 0) throw new SetupError(faults);
    const wired = wire(model, warn);
    for (const step of wired.steps) {
      const { component, path } = step;
      if (stateOf(component).partials) faults.push(...faultsOfPartials(step));
      try {
        component.afterWiring?.();
      } catch (error) {
        faults.push(...faultsOf(error).map((fault) => `${path}: ${fault}`));
      }
    }
    if (faults.length > 0) throw new SetupError(faults);
    return new ReadyModel(wired);
  }

  get hasPartials(): boolean {
    return this.wired.steps.some((step) => step.hasPartials);
  }

  /** @param only Which steps to run. Default: all. A cycle runs if its first step is chosen. */
  run(only?: (step: Step) => boolean): void {
    const order = this.#order;
    let place = 0;
    this.#failure = undefined;
    const isWatched = this.#runs++ < WATCHED_RUNS || this.#runs % WATCH_EVERY === 0;
    try {
      for (; place < order.length; place++) {
        const entry = order[place];
        if (only && !only(stepsOf(entry)[0])) continue;
        // Most steps are stale. Sparing them the call keeps a large model's first runs quick.
        if (isWatched && !('stale' in entry && entry.stale)) stepsOf(entry).forEach(warnOfBypasses);
        entry.run();
      }
    } catch (error) {
      this.#failure = { error, place: only ? 0 : place };
      throw error;
    }
  }

  /** Runs the model, and applies the chain rule. Nothing unless some component declares partials. */
  slopes(causes: readonly Cause[], of: readonly VariableAccess[]): Float64Array[][] | undefined {
    if (!this.hasPartials) return undefined;
    this.run();
    return chainRule(this.#order, causes, of);
  }

  runOrder(): string[][] {
    return this.#order.map((entry) => stepsOf(entry).map(({ path }) => path));
  }

  /** A variable to read. After a failed run, what it did not reach would be an earlier run's result. */
  readable(name: VariableName): VariableAccess {
    const access = this.index.get(name);
    const { producer } = access.source;
    if (!this.#failure || !producer) return access;
    const { error, place } = this.#failure;
    if (!this.#order.slice(place).flatMap(stepsOf).includes(producer)) return access;
    throw new EvaluationError(
      `'${access.name}' has no value, because the last run failed: ${messageOf(error)}`,
      {
        cause: error,
      },
    );
  }

  /** Throws if the last run failed. */
  checkSucceeded(): void {
    if (!this.#failure) return;
    const { error } = this.#failure;
    throw new EvaluationError(`There are no results, because the last run failed: ${messageOf(error)}`, {
      cause: error,
    });
  }

  /** Sets what nothing computes, or the first guess of a cycle. */
  set(access: VariableAccess, value: unknown, options: ValueOptions): void {
    const { source, name } = access;
    if (!source.producer) return access.write(value, options);
    const cycle = this.#order.find(
      (entry): entry is CycleRunner => entry instanceof CycleRunner && entry.couples(source),
    );
    if (!cycle)
      throw new InputError(
        `Cannot set '${name}': it is computed as '${source.path}', and a run would overwrite it.`,
      );
    access.write(value, options);
    cycle.keepGuess(source);
  }
}
