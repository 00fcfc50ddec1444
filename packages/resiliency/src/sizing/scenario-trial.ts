import { RuleOperator, type OperatorRule } from '../operator/rule-operator.js';
import type { OutageRules } from '../outage/outage-rules.js';
import type { OutageSolver } from '../outage/outage-solver.js';
import { outageWindow } from '../outage/outage-window.js';
import { LOSS_THRESHOLD } from '../results/records.js';
import { recordOfOutcome } from '../running/outage-task.js';
import type { DesignedSystem } from '../system/designed-system.js';
import type { ById } from '../system/system-input.js';
import { LoadMargins } from './load-margins.js';
import type { StartSample } from './start-sample.js';
import { weightedMetrics, type Losses, type LossMetrics } from './weighted-metrics.js';

/** How one design fares under one kind of operation. */
export interface Showing {
  readonly metrics: LossMetrics;
  readonly margins: LoadMargins;
}

/** One design in one scenario, over a sample of starts. */
export class ScenarioTrial {
  private readonly operator: RuleOperator;

  /** @param solver Sized to the system, with no basis left from another. */
  constructor(
    private readonly solver: OutageSolver,
    private readonly system: DesignedSystem,
    private readonly rules: OutageRules,
    private readonly socTrajectory: ById<Float64Array>,
    private readonly sample: StartSample,
  ) {
    this.operator = new RuleOperator(system, rules, socTrajectory);
  }

  /** The LP's results. Where any rule serves all of the load the LP would too, so it is not solved. */
  withForesight(): Showing {
    const { solver, system, rules, socTrajectory, operator } = this;
    const isEasy = (start: number, scale: number): boolean => operator.servesByAnyRule(start, scale);
    const losses = this.collect((start) => {
      if (isEasy(start, 1)) return [0, 0];
      const window = outageWindow(system, rules, socTrajectory, start);
      const { EUE, USE_hours } = recordOfOutcome(window, solver.solve(window), system.stepHours);
      return [EUE > LOSS_THRESHOLD ? EUE : 0, USE_hours];
    });
    return this.showing(losses, (start, scale) =>
      isEasy(start, scale)
        ? 0
        : solver.unservedEnergy(outageWindow(system, rules, socTrajectory, start), scale),
    );
  }

  byRule(rule: OperatorRule): Showing {
    const { operator } = this;
    const unserved = (start: number, scale: number): number =>
      operator.run(start, rule, false, scale) ? 0 : operator.unserved;
    return this.showing(
      this.collect((start) => [unserved(start, 1), operator.hoursShort]),
      unserved,
    );
  }

  private collect(lossOf: (start: number) => readonly [unserved: number, hoursShort: number]): Losses {
    const { starts } = this.sample;
    const losses = { unserved: new Float64Array(starts.length), hoursShort: new Float64Array(starts.length) };
    starts.forEach((start, place) => ([losses.unserved[place], losses.hoursShort[place]] = lossOf(start)));
    return losses;
  }

  private showing(losses: Losses, unservedAt: (start: number, scale: number) => number): Showing {
    const { starts, weights } = this.sample;
    const margins = new LoadMargins({
      weights,
      unserved: losses.unserved,
      demand: (place) => this.demandFrom(starts[place]),
      unservedAt: (place, margin) => unservedAt(starts[place], 1 + margin),
    });
    return { metrics: weightedMetrics(losses, weights), margins };
  }

  /** At least the energy asked for in the window, MWh. */
  private demandFrom(start: number): number {
    const { steps, outageSteps } = this.operator.fleet;
    const { criticalLoadMW, nHours } = this.rules;
    let total = 0;
    for (let step = 0; step < steps; step++)
      total +=
        (step < outageSteps ? criticalLoadMW : undefined) ?? this.system.load[(start - 1 + step) % nHours];
    return total * this.system.stepHours;
  }
}
