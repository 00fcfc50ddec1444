import { optimumOf, type CompiledModel, type Solver } from '#control/modelling';
import { addInto, minOf } from '#core';
import type { PlantDesign } from '../component/plant-design.js';
import { RuleOperator } from '../operator/rule-operator.js';
import { OutageModel } from '../outage/outage-model.js';
import { outageWindow, startingCharge } from '../outage/outage-window.js';
import { compiledPartsOf } from '../outage/window-parameters.js';
import { LOSS_THRESHOLD } from '../results/records.js';
import { certificateOf, surplusOf, type Certificate } from './certificate.js';
import { exposureOf, type Exposure } from './subject.js';

/**
 * When to stop testing a design that has already failed. More certificates rule out more designs, so the test
 * goes on until it has this many more than the losses allowed, or has found none for this many starts.
 */
const [SPARE_CERTIFICATES, DRY_STARTS] = [20, 600];
/** Starts are taken in runs of this many, so that each LP can begin from the basis of the one before. */
const RUN = 12;

/** The starts, from the run whose outages lack the most energy. */
function hardestFirst({ fleet, load, rules }: Exposure): number[] {
  const spare = load.map((power) => -(rules.criticalLoadMW ?? (rules.criticalLoadShare ?? 1) * power));
  for (const { available, shares } of fleet.supplies) addInto(spare, available, shares[0]);
  const steps = spare.length;
  const totals = new Float64Array(steps);
  for (let step = 0; step < fleet.outageSteps; step++) totals[0] += Math.min(0, spare[step % steps]);
  for (let t = 1; t < steps; t++) {
    const [gone, come] = [spare[t - 1], spare[(t - 1 + fleet.outageSteps) % steps]];
    totals[t] = totals[t - 1] - Math.min(0, gone) + Math.min(0, come);
  }
  const runs = Array.from({ length: Math.ceil(steps / RUN) }, (_, k) => ({
    first: k * RUN + 1,
    total: minOf(totals.subarray(k * RUN, (k + 1) * RUN)),
  }));
  const starts: number[] = [];
  for (const { first } of runs.sort((a, b) => a.total - b.total))
    for (let start = first; start < first + RUN && start <= steps; start++) starts.push(start);
  return starts;
}

/** Tests designs on every start of one scenario, and keeps a certificate of each loss. Dispose of it when done. */
export class OutageTest {
  readonly #byStart = new Map<number, Certificate[]>();
  #kept: { key: string; outage: OutageModel; compiled: CompiledModel } | undefined;

  /** @param found Takes each new certificate. */
  constructor(
    private readonly solver: Solver,
    readonly scenario: string,
    private readonly place: number,
    private readonly found: Certificate[],
  ) {}

  /**
   * The number of starts that lose load, if that is allowed. If not, the count ends once it has enough new
   * certificates to rule out the designs nearby.
   */
  countLosses(design: PlantDesign, allowed: number): number {
    const exposure = exposureOf(design, this.scenario);
    const [{ system, socTrajectory }, { rules }] = [design, exposure];
    const operator = new RuleOperator(system, rules, socTrajectory);
    const { outage, compiled } = this.#programFor(design, exposure);
    const enough = this.found.length + allowed + SPARE_CERTIFICATES;
    let [losses, dry, last] = [0, 0, -Infinity];
    for (const start of hardestFirst(exposure)) {
      if (this.found.length >= enough || (losses > allowed && dry++ > DRY_STARTS)) break;
      const known = this.#byStart.get(start);
      const openingOf = (id: string): number =>
        startingCharge(socTrajectory[id], start, rules.initialSoc, 0) / (system.storageCaps[id].capE || 1);
      if (known?.some((certificate) => surplusOf(certificate, exposure, openingOf) < -LOSS_THRESHOLD)) {
        losses++;
        continue;
      }
      if (operator.servesByAnyRule(start)) continue;
      const window = outageWindow(system, rules, socTrajectory, start);
      outage.setWindow(window);
      const shift = start > last && start - last <= RUN ? start - last : 0;
      last = start;
      const solution = optimumOf(
        compiled.solve({ cold: shift === 0, shift, objectives: 1 }),
        `The outage at hour ${start}`,
      );
      if (solution.objective <= LOSS_THRESHOLD) continue;
      const where = { scenario: this.place, start, steps: window.hours, hours: system.stepHours };
      const certificate = certificateOf(exposure, outage.blocks, solution, where);
      this.#byStart.set(start, [...(known ?? []), certificate]);
      this.found.push(certificate);
      dry = 0;
      losses++;
    }
    return losses;
  }

  dispose(): void {
    this.#kept?.compiled.dispose();
    this.#kept = undefined;
  }

  #programFor(
    { system }: PlantDesign,
    { rules }: Exposure,
  ): { outage: OutageModel; compiled: CompiledModel } {
    const key = compiledPartsOf(system, rules.outageSpec);
    if (this.#kept?.key !== key) {
      this.dispose();
      // Prices that were found at other efficiencies prove nothing.
      this.#byStart.clear();
      const outage = new OutageModel(system, rules, true);
      this.#kept = { key, outage, compiled: this.solver.compile(outage.model, { method: 'network' }) };
    }
    this.#kept.outage.resize(system, rules.outageSpec);
    return this.#kept;
  }
}
