import type { LinkedTechnology } from '#converters';
import { placedCheck, type Check, type Problem } from '#core';
import type { TimeGrid } from '#data';
import { balancesOf, type Balances } from './balances.js';
import { busFlowsOf, type BusFlow } from './bus-flows.js';
import { ageingLost } from './checks/ageing-lost.js';
import { clockMismatch } from './checks/clock-mismatch.js';
import { costLeftOut } from './checks/cost-left-out.js';
import { implausible } from './checks/implausible.js';
import { keyIgnored } from './checks/key-ignored.js';
import { soldTwice } from './checks/sold-twice.js';
import { spillSold } from './checks/spill-sold.js';
import { stockNotRestored } from './checks/stock-not-restored.js';
import { unmetDemand } from './checks/unmet-demand.js';
import { unusedTechnology } from './checks/unused-technology.js';
import { unusualValues } from './checks/unusual-values.js';
import { usedTwice } from './checks/used-twice.js';
import type { Account } from './ledger/accounts.js';
import { Ledger, Run } from './ledger/ledger.js';
import type { Part } from './ledger/part.js';

/** The checks' ids, the gravest first. A model of a user's may raise others. */
const CHECK_IDS = [
  'used-twice',
  'sold-twice',
  'stock-not-restored',
  'spill-sold',
  'ageing-lost',
  'cost-left-out',
  'unused-technology',
  'unmet-demand',
  'clock-mismatch',
  'key-ignored',
  'implausible',
  'habit',
] as const;

const rank = (id: string): number => (CHECK_IDS as readonly string[]).indexOf(id);

const OF_THE_LEDGER = [
  usedTwice,
  soldTwice,
  stockNotRestored,
  spillSold,
  costLeftOut,
  unusedTechnology,
  clockMismatch,
];

export interface BookOptions {
  /** A study's technologies. Default: they are found from the model's groups. */
  readonly technologies?: Iterable<LinkedTechnology>;
  /** The names of the variables that a driver limits. Default: the model's own constraints. */
  readonly constraints?: readonly string[];
  /** Whether each year's ageing is simulated through all that it feeds. Default: false. */
  readonly carriesAgeing?: boolean;
}

/** The books of one problem. Its structure is worked out once, so that a sweep can check every case. */
export class Books {
  readonly #ledger: Ledger;
  readonly #constraints: readonly string[];
  readonly #ignoredKeys: readonly Check[];

  constructor(
    private readonly problem: Problem,
    private readonly options: BookOptions = {},
  ) {
    this.#ledger = new Ledger(problem, options.technologies ?? []);
    this.#constraints =
      options.constraints ?? (problem.getDesign().constraints ?? []).map(({ name }) => name);
    this.#ignoredKeys = [...keyIgnored(this.#ledger)];
  }

  /** What the config and the wiring show. The messages have no amounts. */
  checksBeforeRun(): Check[] {
    return this.#checks(undefined);
  }

  /** Those of the last run. */
  checks(): Check[] {
    this.problem.checkSucceeded();
    return this.#checks(new Run(this.#ledger));
  }

  /** Only the ids of those checks, which are quicker to find. */
  checkIds(): string[] {
    this.problem.checkSucceeded();
    const ids = new Set<string>();
    for (const { id } of this.#find(new Run(this.#ledger), (other) => !ids.has(other))) ids.add(id);
    return [...ids].sort((a, b) => rank(a) - rank(b));
  }

  balances(): Balances {
    return balancesOf(this.#ledger, new Run(this.#ledger));
  }

  /** What each technology gave and took in each step of the last run. */
  flows(time: TimeGrid): BusFlow[] {
    return busFlowsOf(this.#ledger, new Run(this.#ledger), time);
  }

  /** The assets that the models declare. */
  get parts(): readonly Part[] {
    return this.#ledger.network.parts;
  }

  /** The finance models, each with the name of its subgroup. */
  get accounts(): readonly Account[] {
    return this.#ledger.accounts;
  }

  #checks(run: Run | undefined): Check[] {
    const byMessage = new Map<string, Check>();
    for (const check of this.#find(run, () => true)) byMessage.set(check.message, check);
    return [...byMessage.values()].sort((a, b) => rank(a.id) - rank(b.id));
  }

  /** @param isWanted Whether more checks with an id are of use. It is asked again after each one. */
  *#find(run: Run | undefined, isWanted: (id: string) => boolean): Iterable<Check> {
    const [ledger, ignoredKeys] = [this.#ledger, this.#ignoredKeys];
    yield* this.problem.checks;
    for (const [model, path] of run ? ledger.wiring.paths : [])
      for (const check of model.findChecks?.(isWanted) ?? []) yield placedCheck(check, path);
    for (const check of OF_THE_LEDGER) yield* check(ledger, run);
    if (!this.options.carriesAgeing) yield* ageingLost(ledger, run);
    yield* unmetDemand(ledger, run, this.#constraints);
    yield* ignoredKeys;
    yield* implausible(ledger);
    yield* unusualValues(ledger, run !== undefined);
  }
}

/**
 * Checks the books of a model composed in code, after a run: each flow is used and sold once, each store ends as
 * it began, each cost is counted and each load is served. A study's `run` does this itself.
 *
 * @example
 * problem.runModel();
 * for (const { id, message } of checkBooks(problem)) console.warn(`${id}: ${message}`);
 */
export function checkBooks(problem: Problem): Check[] {
  return new Books(problem).checks();
}
