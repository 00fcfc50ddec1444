import { BaselineState, evaluateWithoutForesight, type FailureOptions, type Resiliency } from '#resiliency';
import type { OutageFindings } from './outage-findings.js';
import type { ResiliencyConfig } from '../study/resiliency-schema.js';

/** A plant's resiliency component, with the rest of its block. */
export class PlantOutages {
  constructor(
    readonly component: Resiliency,
    readonly config: ResiliencyConfig,
    private readonly reliability: FailureOptions['reliability'],
  ) {}

  /** What is too slow for each evaluation, at the present design. */
  findings(): OutageFindings {
    const { system, socTrajectory, scenarios } = this.component.design();
    const baseline = new BaselineState({ socTrajectory, metadata: { designedSystem: system } });
    const { operator_rule: operatorRule, survival_hours: longestHours, failures } = this.config;
    const sampling = failures && {
      reliability: this.reliability,
      samples: failures.samples,
      seed: failures.seed,
    };
    const settings = { operatorRule, longestHours, failures: sampling };
    const entries = Object.entries(scenarios).map(([name, options]) => [
      name,
      { options, settings, ...evaluateWithoutForesight(baseline, options, settings) },
    ]);
    return { system, baseline, scenarios: Object.fromEntries(entries) };
  }
}
