import {
  formatNumber,
  formatPercent,
  HOURS_PER_YEAR,
  InputError,
  mean,
  scaleInto,
  sum,
  type OwnCheck,
} from '#core';
import { yearlyAgeing } from '../../assets/ageing.js';
import type { AssetDeclaration } from '../../assets/declaration.js';
import { converterAsset } from '../../assets/producers.js';
import { habit } from '../../base/corrections.js';
import { MOLAR_MASS } from '../../base/molar-masses.js';
import type { Product } from '../../base/performance-model.js';
import { ResizeableModel } from '../../base/resizeable-model.js';
import type { SizeVariables } from '../../base/technology-model.js';
import { LIFE_LEFT, scheduleWholeYears, wholeYearsHabit } from '../stack-replacements.js';
import { layOutClusters } from './cluster-layout.js';
import { pemSchema } from './pem-schema.js';
import { followRequest } from './follow-request.js';
import { PemSimulator, type PemResult } from './pem-simulator.js';

/** In kWh/kg. */
const HIGHER_HEATING_VALUE = 39.41;
const OXYGEN_PER_HYDROGEN = MOLAR_MASS.oxygen / (2 * MOLAR_MASS.hydrogen);
/** At 1 kg/L. */
const KG_PER_GALLON = 3.785411784;

/** Stacks are about a tenth of the cost of hydrogen, so this error in their wear moves that cost by 0.1%. */
const MATERIAL_WEAR = 0.01;

/**
 * A PEM electrolyzer, which makes hydrogen from electricity. Its size is in MW.
 *
 * @example
 * ```ts
 * const stacks = new PemElectrolyzer({ n_clusters: 4, cluster_rating_MW: 10 });
 * const problem = new Problem();
 * problem.model.addSubsystem('stacks', stacks, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('electricity_in', 30, 'MW');
 * problem.runModel();
 * console.log(problem.getArray('annual_hydrogen_produced', 't/year')[0]); // 5014
 * ```
 */
export class PemElectrolyzer extends ResizeableModel<typeof pemSchema> {
  static override readonly schema = pemSchema;
  /** @internal */
  static override readonly corrections = {
    fill_clusters: true,
    count_weekly_fatigue: true,
    renew_stacks: true,
  };

  /** @internal New stacks, at the share of capital that H2Integrate's PEM model takes. */
  override readonly usualReplacementShare = 0.15;
  override readonly sizeVariables: SizeVariables = { electrolyzer_size_mw: 'input' };
  readonly electricity = this.addFeed('electricity', 'kW');
  readonly clusterCount = this.addParameter('n_clusters');
  readonly size = this.addOutput('electrolyzer_size_mw', {
    units: 'MW',
    description: 'Capacity bought, in whole clusters',
  });
  readonly stackCapacity = this.addOutput('stack_capacity_mw', {
    units: 'MW',
    description: 'Capacity that runs',
  });
  readonly efficiency = this.addOutput('efficiency', {
    units: 'unitless',
    description: 'Higher heating value of the hydrogen over the electricity used',
  });
  readonly timeUntilReplacement = this.addOutput('time_until_replacement', {
    units: 'h',
    description: 'Mean time in which the stacks that run wear out',
  });
  readonly electricityConsumed = this.addSeriesOutput('electricity_consumed', 'kW', 'Electricity used');
  readonly waterConsumed = this.addSeriesOutput('water_consumed', 'galUS/h', 'Water drawn');
  readonly waterIntake = this.addOutput('max_water_capacity', {
    units: 'galUS/h',
    description: 'Water drawn at full capacity',
  });
  readonly oxygen = this.addSeriesOutput('oxygen_out', 'kg/h', 'Oxygen made');
  readonly annualOxygen = this.addYearlyOutput('annual_oxygen_produced', 'kg/year', 'Oxygen in each year');
  readonly ratedOxygen = this.addOutput('rated_oxygen_production', {
    units: 'kg/h',
    description: 'Oxygen at full capacity',
  });

  readonly #lifeLeft = this.config.renew_stacks ? this.addOutput(...LIFE_LEFT) : undefined;

  private readonly simulator = new PemSimulator({
    time: this.time,
    plantLife: this.context.plantLife,
    turndownRatio: this.config.turndown_ratio,
    endOfLifeLossPercent: this.config.eol_eff_percent_loss,
    uptimeHours: this.config.uptime_hours_until_eol,
    wearInSteps: this.config.include_degradation_penalty,
    wearInYears: this.config.include_degradation_penalty || !this.context.corrected,
    renewsStacks: this.config.renew_stacks,
    countsEachWeek: this.config.count_weekly_fatigue,
  });

  /** Only under a controller, since a demand controller in its own technology has an input of this name too. */
  readonly #request = this.context.isDispatched
    ? this.addInput('hydrogen_demand', {
        shape: this.time.steps,
        units: 'kg/h',
        value: Infinity,
        allowInfinity: true,
        description: 'Hydrogen asked for',
      })
    : undefined;

  protected product(): Product {
    return { commodity: 'hydrogen', rateUnits: 'kg/h' };
  }

  protected sizeForFeedstock(power: number): number {
    return power / 1000;
  }

  /** In MW. A new stack's kWh/kg is rounded to 0.01, as H2Integrate does when it sizes. */
  protected sizeForCommodity(hydrogen: number): number {
    return (hydrogen * Math.round(1e5 / this.simulator.stack.ratedHydrogen)) / 1e5;
  }

  override declareAssets(): readonly AssetDeclaration[] {
    const { stackCapacity: intake, simulator } = this;
    const electricity = {
      ...this.electricity.declared(this.electricityConsumed),
      // That of a new stack at full load.
      rate: { units: 'MW*h/kg', value: () => 1 / simulator.stack.ratedHydrogen },
      intake,
    };
    const rate = this.config.water_kg_per_kg_hydrogen / KG_PER_GALLON;
    return [
      {
        ...converterAsset(this, [electricity, { bus: 'water', rate, used: this.waterConsumed }]),
        request: this.#request,
        byproducts: [{ bus: 'oxygen', rate: OXYGEN_PER_HYDROGEN, output: this.oxygen }],
        ageing: { ...yearlyAgeing(this.capacityFactor), life: this.timeUntilReplacement },
      },
    ];
  }

  compute(): void {
    const { cluster_rating_MW: rating, fill_clusters: filled } = this.config;
    const configured = this.clusterCount.value;
    if (!(configured > 0)) throw new InputError(`n_clusters is ${configured}, but must be above 0.`);
    const clusters = layOutClusters(this.resize(configured * rating), rating, filled);
    const run = (power: Readonly<Float64Array>): PemResult => this.simulator.run(power, clusters);
    const supply = this.electricity.supply();
    const result = this.#request ? followRequest(run, supply, this.#request.value) : run(supply);
    this.size.value = clusters.count * rating;
    this.stackCapacity.value = clusters.count * clusters.rating;
    this.reportSteps(result);
    this.reportYears(result);
  }

  override *findChecks(isWanted: (id: string) => boolean = () => true): Iterable<OwnCheck> {
    if (!isWanted('habit')) return;
    const { renew_stacks: renews, include_degradation_penalty: wears } = this.config;
    const [bought, run] = [this.size.value, this.stackCapacity.value];
    if (run < 0.999 * bought)
      yield habit(
        `it pays for ${formatNumber(bought)} MW and runs ${formatNumber(run)} MW`,
        'fill_clusters: true',
      );
    if (this.totalProduction.value === 0) return;
    if (!wears && !this.context.corrected)
      yield habit('wear lowers its yearly hydrogen despite include_degradation_penalty');
    const worn = wears ? '. They also start worn, which understates its hydrogen' : '';
    if (!renews) yield* wholeYearsHabit(this.timeUntilReplacement.value, this.context.plantLife, worn);
    if (this.config.count_weekly_fatigue || !isWanted('habit')) return;
    const error = this.simulator.firstWeekError();
    if (!(Math.abs(error) > MATERIAL_WEAR)) return;
    const size = `${error > 0 ? 'overstates' : 'understates'} their wear by about ${formatPercent(Math.abs(error), 1)}`;
    yield habit(
      `its stacks' first week stands for the fatigue of all, which ${size}`,
      'count_weekly_fatigue: true',
    );
  }

  private reportSteps({ hydrogen, electricityConsumed, ratedHydrogen }: PemResult): void {
    this.output.value = hydrogen;
    this.reportProduction(ratedHydrogen);
    this.electricityConsumed.value = electricityConsumed;
    const used = sum(electricityConsumed);
    this.efficiency.value = used > 0 ? (HIGHER_HEATING_VALUE * sum(hydrogen)) / used : 0;
    const gallons = this.config.water_kg_per_kg_hydrogen / KG_PER_GALLON;
    scaleInto(this.waterConsumed.value, hydrogen, gallons);
    this.waterIntake.value = ratedHydrogen * gallons;
    scaleInto(this.oxygen.value, hydrogen, OXYGEN_PER_HYDROGEN);
    this.ratedOxygen.value = ratedHydrogen * OXYGEN_PER_HYDROGEN;
  }

  /** Annual hydrogen is the mean over the plant's life, as in H2Integrate, or if corrected, each year's own. */
  private reportYears({ yearlyHydrogen, ratedHydrogen, hoursToReplacement, replacements }: PemResult): void {
    if (this.context.corrected) scaleInto(this.annualProduction.value, yearlyHydrogen, HOURS_PER_YEAR);
    else this.annualProduction.value.fill(mean(yearlyHydrogen) * HOURS_PER_YEAR);
    scaleInto(this.capacityFactor.value, yearlyHydrogen, 1 / ratedHydrogen);
    scaleInto(this.annualOxygen.value, yearlyHydrogen, OXYGEN_PER_HYDROGEN * HOURS_PER_YEAR);
    if (replacements) {
      this.replacementSchedule.value = replacements.schedule;
      this.#lifeLeft!.value = replacements.left;
    } else scheduleWholeYears(this.replacementSchedule.value, hoursToReplacement);
    this.timeUntilReplacement.value = hoursToReplacement ?? this.config.uptime_hours_until_eol;
    // A controller's first guess, before its cycle settles, asks for nothing.
    if (this.#request?.value.every((rate) => rate <= 0)) return;
    if (hoursToReplacement === undefined)
      this.warn('its electricity never reaches the least that a cluster needs, so it makes no hydrogen.');
    else if (hoursToReplacement < HOURS_PER_YEAR)
      this.raiseCheck(
        'implausible',
        'its stacks wear out within a year. Wear is reset only yearly, so hydrogen is understated. Check that uptime_hours_until_eol is in hours, and eol_eff_percent_loss in percent.',
      );
  }
}
