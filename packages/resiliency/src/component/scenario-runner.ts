import type { Solver } from '#control/modelling';
import { maxOf, minOf } from '#core';
import { outageRules, type OutageOptions, type OutageRules } from '../outage/outage-rules.js';
import { OutageSolver } from '../outage/outage-solver.js';
import { compiledPartsOf } from '../outage/window-parameters.js';
import { ScenarioTrial } from '../sizing/scenario-trial.js';
import type { StartSample } from '../sizing/start-sample.js';
import type { DesignedSystem } from '../system/designed-system.js';
import type { PlantSystem } from './plant-design.js';

const USUAL_PENALTY = 10_000;

/**
 * A cost of unserved load, USD/MWh, so high that the LP never sheds load to save money. It is at least twice
 * the dearest price after the losses of every store, rounded up to a power of ten, and never below the usual
 * penalty.
 */
export function decisivePenalty(system: DesignedSystem): number {
  const costs = Object.values(system.thermalCaps).map(({ varCost }) => varCost);
  const prices = [maxOf(system.importPrice), -minOf(system.importPrice), maxOf(system.exportPrice)];
  const roundTrip = Object.values(system.storageCaps).reduce(
    (kept, { etaCh, etaDis }) => kept * etaCh * etaDis,
    1,
  );
  return Math.max(
    USUAL_PENALTY,
    10 ** Math.ceil(Math.log10((2 * Math.max(1, ...costs, ...prices)) / roundTrip)),
  );
}

/** Keeps one scenario's LP from design to design. It is compiled again only when its matrix or costs change. */
export class ScenarioRunner {
  private kept: { readonly key: string; readonly solver: OutageSolver } | undefined;

  constructor(private readonly solver: Solver) {}

  trial({ system, socTrajectory }: PlantSystem, options: OutageOptions, sample: StartSample): ScenarioTrial {
    const rules = outageRules(system, options);
    return new ScenarioTrial(this.solverFor(system, rules), system, rules, socTrajectory, sample);
  }

  dispose(): void {
    this.kept?.solver.dispose();
    this.kept = undefined;
  }

  private solverFor(system: DesignedSystem, rules: OutageRules): OutageSolver {
    const key = `${rules.slackPenalty} ${compiledPartsOf(system, rules.outageSpec)}`;
    if (this.kept?.key !== key) this.dispose();
    this.kept ??= { key, solver: new OutageSolver(this.solver, system, rules) };
    this.kept.solver.resize(system, rules.outageSpec);
    return this.kept.solver;
  }
}
