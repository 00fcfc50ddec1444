import { mean } from '#core';
import type { BaselineState } from '../baseline/baseline-state.js';
import { operatorStudy, type OperatorStudy } from '../operator/operator-study.js';
import type { ByComponent } from '../outage/outage-spec.js';
import { checkMap, checkNames, checkNumber } from '../support/checks.js';
import { OUTAGE_COMPONENTS } from '../system/components.js';
import type { DesignedSystem } from '../system/designed-system.js';
import type { ById } from '../system/system-input.js';
import { FailingFleet, type FailingAsset } from './failing-fleet.js';
import { checkReliability, type Reliability } from './reliability.js';
import { SurvivalTally } from './survival-tally.js';
import { longestHoursOf, type SurvivalOptions } from './survival.js';

export interface FailureOptions extends SurvivalOptions {
  /** How assets fail, by component and id. */
  readonly reliability: ByComponent<ById<Reliability>>;
  /** The samples for each start hour. Default: 20. */
  readonly samples?: number;
  /** Default: 0. */
  readonly seed?: number;
}

export interface Estimate {
  readonly value: number;
  readonly standardError: number;
}

/** What the rule-based operator achieves when equipment fails at random. */
export interface FailureResults {
  readonly samples: number;
  readonly seed: number;
  readonly LOLP: Estimate;
  readonly LOLE: Estimate;
  readonly mean_EUE: Estimate;
  /** The chance of surviving an outage of 1, 2, 3… hours. */
  readonly curve: Float64Array;
  readonly curveErrors: Float64Array;
}

/**
 * The mean over all start hours by stratified sampling, with each start as a stratum. Every start is sampled,
 * so only the variance s² among a start's n samples adds to the error:
 *
 *   standard error = √(Σ s² / n) / starts
 */
class StratifiedMean {
  private total = 0;
  private variance = 0;
  private starts = 0;

  addStart(values: Float64Array): void {
    const n = values.length;
    // Values are measured from the first. If all are equal, the mean is then exact and the variance exactly
    // 0.
    const offsets = values.map((value) => value - values[0]);
    const centre = mean(offsets);
    this.total += values[0] + centre;
    this.variance += offsets.reduce((squares, offset) => squares + (offset - centre) ** 2, 0) / (n * (n - 1));
    this.starts++;
  }

  estimate(): Estimate {
    return { value: this.total / this.starts, standardError: Math.sqrt(this.variance) / this.starts };
  }
}

export function failingAssets(
  system: DesignedSystem,
  reliability: FailureOptions['reliability'],
): FailingAsset[] {
  const check = (name: string, map: object, valid: readonly string[], ...keys: string[]): void =>
    checkNames(name, Object.keys(checkMap(name, map)), valid, ['failures', 'assets', ...keys]);
  check('reliability', reliability, OUTAGE_COMPONENTS);
  return OUTAGE_COMPONENTS.flatMap((component) => {
    const assets = reliability[component] ?? {};
    check(
      `A failure rate is given for an unknown asset: ${component}`,
      assets,
      system.assetIds(component),
      component,
    );
    return Object.entries(assets).map(([id, given]) => {
      return { component, id, reliability: checkReliability(`reliability.${component}.${id}`, given) };
    });
  });
}

type Sampling = { readonly assets: readonly FailingAsset[]; readonly samples: number; readonly seed: number };

/** For each start, gives `add` the samples of the unserved energy, the hours short and the hours survived. */
function sampleOutages(
  study: OperatorStudy,
  { assets, samples, seed }: Sampling,
  lengthHours: number | undefined,
  add: (unserved: Float64Array, hoursShort: Float64Array, survived: Float64Array) => void,
): void {
  const { stepHours } = study.system;
  const operator = study.operator(lengthHours);
  const fleet = new FailingFleet(operator.fleet, assets, seed, stepHours);
  const columns = [0, 1, 2].map(() => new Float64Array(samples));
  const [unserved, hoursShort, survived] = columns;
  for (const start of study.starts) {
    // Samples in which nothing fails are all alike.
    let intact = -1;
    for (let sample = 0; sample < samples; sample++) {
      const fails = fleet.draw(start, sample);
      if (!fails && intact >= 0) {
        for (const column of columns) column[sample] = column[intact];
        continue;
      }
      if (!fails) intact = sample;
      operator.run(start, study.rule, lengthHours !== undefined);
      unserved[sample] = operator.unserved;
      hoursShort[sample] = operator.hoursShort;
      survived[sample] = operator.stepsSurvived * stepHours;
    }
    add(unserved, hoursShort, survived);
  }
}

/** Monte Carlo over equipment failures. A sample depends only on the seed, its start hour and its number. */
export function evaluateFailures(baseline: BaselineState, options: FailureOptions): FailureResults {
  const study = operatorStudy('evaluateFailures', baseline, options, [
    'longestHours',
    'reliability',
    'samples',
    'seed',
  ]);
  const samples = checkNumber('samples', options.samples ?? 20, { minimum: 2, maximum: 1e6, whole: true });
  const seed = checkNumber('seed', options.seed ?? 0, { minimum: 0, maximum: 2 ** 32 - 1, whole: true });
  const sampling = { assets: failingAssets(study.system, options.reliability), samples, seed };
  const longest = longestHoursOf(study, options);
  const [lost, short, energy] = [0, 1, 2].map(() => new StratifiedMean());
  sampleOutages(study, sampling, undefined, (unserved, hoursShort) => {
    lost.addStart(unserved.map(Math.sign));
    short.addStart(hoursShort);
    energy.addStart(unserved);
  });
  const tally = new SurvivalTally(longest, samples);
  sampleOutages(study, sampling, longest, (_, __, survived) => tally.addStart(survived));
  const { shares: curve, standardErrors: curveErrors } = tally.curve();
  return {
    samples,
    seed,
    LOLP: lost.estimate(),
    LOLE: short.estimate(),
    mean_EUE: energy.estimate(),
    curve,
    curveErrors,
  };
}
