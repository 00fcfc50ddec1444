import { convertUnits, field, HOURS_PER_YEAR, sum, type OwnCheck } from '#core';
import type { AssetDeclaration } from '../../assets/declaration.js';
import { converterAsset } from '../../assets/producers.js';
import { MOLAR_MASS } from '../../base/molar-masses.js';
import type { Product } from '../../base/performance-model.js';
import { ResizeableModel } from '../../base/resizeable-model.js';
import { sizingFields } from '../../base/sizing-fields.js';
import type { SizeVariables } from '../../base/technology-model.js';
import { FUELS } from '../../generation/generator/fuels.js';
import {
  addRenewals,
  LIFE_LEFT,
  lifeUsedYearly,
  scheduleWholeYears,
  wholeYearsHabit,
} from '../stack-replacements.js';
import { steamElectrolysis } from './steam-electrolysis.js';

const GALLONS_PER_KG = convertUnits(MOLAR_MASS.water / MOLAR_MASS.hydrogen, 'L', 'galUS');
const HEATING_VALUE = convertUnits(FUELS.hydrogen.measures.MMBtu, 'MMBtu', 'kW*h');

const schema = field.object('High-temperature steam electrolysis, on electricity and process heat.', {
  n_clusters: field.integer('The number of clusters, in normal mode', { minimum: 1 }),
  cluster_rating_MW: field.number("A cluster's electricity at full load", {
    units: 'MW',
    exclusiveMinimum: 0,
  }),
  nominal_electricity_required: field.number('Electricity', { units: 'kW*h/kg', exclusiveMinimum: 0 }),
  nominal_heat_required: field.number('Heat, or electricity in its place', { units: 'kW*h/kg', minimum: 0 }),
  turndown_ratio: field.number('The share of its rating below which it stops', {
    minimum: 0,
    maximum: 1,
    default: 0.1,
  }),
  uptime_hours_until_eol: field.number('The life of a stack', {
    units: 'h',
    exclusiveMinimum: 0,
    default: 80_000,
  }),
  renew_stacks: field.boolean(
    'Whether stacks are paid for when their hours of running end. In H2Integrate idle hours count too, and the life is rounded to whole years',
    { default: false },
  ),
  ...sizingFields,
});

/**
 * An electrolyzer that splits steam with electricity and process heat. Its size is its number of clusters.
 * `heat_demand` and `electricity_demand` tell its suppliers what it needs.
 *
 * @example
 * ```ts
 * const stacks = new SteamElectrolyzer({
 *   n_clusters: 25,
 *   cluster_rating_MW: 1,
 *   nominal_electricity_required: 36.8,
 *   nominal_heat_required: 6.4,
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('stacks', stacks, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('electricity_in', 18.4, 'MW');
 * problem.setVal('heat_in', 5, 'MW');
 * problem.setVal('water_in', 2000, 'galUS/h');
 * problem.runModel();
 * console.log(problem.getArray('hydrogen_out', 'kg/h')[0]); // 500
 * ```
 */
export class SteamElectrolyzer extends ResizeableModel<typeof schema> {
  static override readonly schema = schema;
  /** @internal */
  static override readonly corrections = { renew_stacks: true };

  readonly #needs = {
    electricity: this.config.nominal_electricity_required,
    heat: this.config.nominal_heat_required,
  };
  readonly #perCluster = (1000 * this.config.cluster_rating_MW) / this.#needs.electricity;

  override readonly sizeVariables: SizeVariables = { electrolyzer_size_mw: '' };
  readonly clusters = this.addParameter('n_clusters');
  readonly electricity = this.addFeed('electricity', 'kW');
  readonly heat = this.addFeed('heat', 'kW');
  readonly water = this.addFeed('water', 'galUS/h', { ample: true });
  readonly demand = this.addInput('hydrogen_demand', {
    shape: this.time.steps,
    units: 'kg/h',
    value: Infinity,
    allowInfinity: true,
    description: 'Production asked for. Unconnected, it makes all it can',
  });
  readonly electricityUsed = this.addSeriesOutput('electricity_consumed', 'kW', 'Electricity used');
  readonly heatUsed = this.addSeriesOutput('heat_consumed', 'kW', 'Heat used');
  readonly waterUsed = this.addSeriesOutput('water_consumed', 'galUS/h', 'Water split');
  readonly heatWanted = this.addSeriesOutput('heat_demand', 'kW', 'Heat for what is asked of it');
  readonly powerWanted = this.addSeriesOutput(
    'electricity_demand',
    'kW',
    'Electricity for that, beside the heat',
  );
  readonly size = this.addOutput('electrolyzer_size_mw', { units: 'MW', description: 'Electrical rating' });
  readonly efficiency = this.addOutput('efficiency', {
    units: 'unitless',
    description: "The hydrogen's higher heating value over the electricity and heat used",
  });
  readonly stackLife = this.addOutput('time_until_replacement', {
    value: this.config.uptime_hours_until_eol,
    units: 'h',
    description: 'The life of a stack',
  });

  readonly #lifeLeft = this.config.renew_stacks ? this.addOutput(...LIFE_LEFT) : undefined;

  protected product(): Product {
    return { commodity: 'hydrogen', rateUnits: 'kg/h' };
  }

  protected sizeForFeedstock(rate: number, feedstock: string): number | undefined {
    return feedstock === 'electricity' ? this.sizeForCommodity(rate / this.#needs.electricity) : undefined;
  }

  protected sizeForCommodity(rate: number): number {
    return Math.ceil(rate / this.#perCluster - 1e-9);
  }

  override declareAssets(): readonly AssetDeclaration[] {
    const { electricity, heat } = this.#needs;
    const hasHeat =
      this.heat.input.connected || this.context.inflows.some(({ commodity }) => commodity === 'heat');
    const feeds = [
      { ...this.electricity.declared(this.electricityUsed), rate: electricity + (hasHeat ? 0 : heat) },
      { ...this.heat.declared(this.heatUsed), rate: hasHeat ? heat : 0 },
      { ...this.water.declared(this.waterUsed), rate: GALLONS_PER_KG },
    ];
    return [{ ...converterAsset(this, feeds), request: this.demand, minLoad: this.config.turndown_ratio }];
  }

  compute(): void {
    const needs = this.#needs;
    const clusters = this.resize(this.clusters.value);
    const rated = clusters * this.#perCluster;
    const [power, heat, water] = [this.electricity, this.heat, this.water].map((feed) => feed.supply());
    for (let t = 0; t < power.length; t++) {
      const wanted = Math.max(0, Math.min(rated, this.demand.value[t]));
      const offered = Math.max(0, heat[t]);
      const most = Math.min(wanted, steamElectrolysis(power[t], offered, needs), water[t] / GALLONS_PER_KG);
      const made = most >= this.config.turndown_ratio * rated * (1 - 1e-12) ? most : 0;
      this.output.value[t] = made;
      this.heatUsed.value[t] = Math.min(offered, made * needs.heat);
      this.electricityUsed.value[t] = made * (needs.electricity + needs.heat) - this.heatUsed.value[t];
      this.waterUsed.value[t] = made * GALLONS_PER_KG;
      this.heatWanted.value[t] = wanted * needs.heat;
      this.powerWanted.value[t] = wanted * needs.electricity;
    }
    this.reportProduction(rated);
    this.size.value = clusters * this.config.cluster_rating_MW;
    this.efficiency.value = sum(this.output.value) > 0 ? HEATING_VALUE / (needs.electricity + needs.heat) : 0;
    const [life, schedule] = [this.config.uptime_hours_until_eol, this.replacementSchedule.value.fill(0)];
    if (!this.#lifeLeft) return scheduleWholeYears(schedule, Math.max(life, HOURS_PER_YEAR));
    const wear = lifeUsedYearly(this.output.value, life);
    this.#lifeLeft.value = addRenewals(schedule, () => wear);
  }

  override findChecks(): OwnCheck[] {
    const { renew_stacks: renews, uptime_hours_until_eol: life } = this.config;
    return renews ? [] : wholeYearsHabit(life, this.context.plantLife, '. Its idle hours count as running');
  }
}
