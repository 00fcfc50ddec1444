import { clamp, maxOf, scaleInto, type ScalarInput } from '#core';
import type { AssetDeclaration } from '../../assets/declaration.js';
import { converterAsset } from '../../assets/producers.js';
import { ratioOf } from '../../assets/quantity.js';
import type { Product } from '../../base/performance-model.js';
import { ResizeableModel } from '../../base/resizeable-model.js';
import { airSeparationSchema } from './air-separation-schema.js';
import { separateAir } from './air.js';

/**
 * A plant that makes nitrogen from air and electricity. Its size is its output in kg/h.
 *
 * @example
 * ```ts
 * const unit = new AirSeparationUnit({ rated_N2_kg_pr_hr: 1000 });
 * const problem = new Problem();
 * problem.model.addSubsystem('unit', unit, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('electricity_in', 500, 'kW');
 * problem.runModel();
 * console.log(problem.getArray('nitrogen_out', 'kg/h')[0]); // 1000
 * ```
 */
export class AirSeparationUnit extends ResizeableModel<typeof airSeparationSchema> {
  static override readonly schema = airSeparationSchema;
  static readonly example = { rated_N2_kg_pr_hr: 1000 };

  private readonly energy = this.config.efficiency_kWh_pr_kg_N2;
  private readonly followsDemand = this.config.size_from_N2_demand;
  private readonly rating = this.addRating();
  private readonly electricity = this.followsDemand
    ? undefined
    : this.addFeed('electricity', 'kW', { ample: true });
  /** The demand for nitrogen, or else the supply of electricity. */
  private readonly driver =
    this.electricity?.input ?? this.addSeriesInput('nitrogen_in', 'kg/h', 'Demand for nitrogen');
  private readonly needed = this.followsDemand
    ? this.addSeriesOutput('electricity_in', 'kW', 'Electricity needed')
    : undefined;
  readonly consumed = this.addSeriesOutput('electricity_consumed', 'kW', 'Electricity used');
  readonly air = this.addSeriesOutput('air_in', 'kg/h', 'Air taken in');
  readonly oxygen = this.addSeriesOutput('oxygen_out', 'kg/h', 'Oxygen left over');
  readonly argon = this.addSeriesOutput('argon_out', 'kg/h', 'Argon left over');
  readonly power = this.addOutput('ASU_capacity_kW', { units: 'kW', description: 'Power at full load' });
  readonly annualElectricity = this.addOutput('annual_electricity_consumption', {
    units: 'kW*h/year',
    description: 'Electricity used in a year',
  });

  protected product(): Product {
    return { commodity: 'nitrogen', rateUnits: 'kg/h' };
  }

  protected sizeForFeedstock(power: number): number {
    return power / this.energy;
  }

  protected sizeForCommodity(nitrogen: number): number {
    return nitrogen;
  }

  override declareAssets(): readonly AssetDeclaration[] {
    const feed = this.electricity?.declared(this.consumed) ?? { bus: 'electricity', used: this.consumed };
    const byproducts = Object.entries({ oxygen: this.oxygen, argon: this.argon }).map(([bus, output]) => ({
      bus,
      rate: ratioOf(output, this.output),
      output,
    }));
    const request = this.followsDemand ? this.driver : undefined;
    return [{ ...converterAsset(this, [{ ...feed, rate: this.energy }]), byproducts, request }];
  }

  compute(): void {
    const { config, energy } = this;
    const size = this.size();
    const nitrogen = this.output.value;
    const driver = this.electricity?.supply() ?? this.driver.value;
    const perKilogram = this.followsDemand ? 1 : energy;
    for (let t = 0; t < nitrogen.length; t++) nitrogen[t] = clamp(driver[t] / perKilogram, 0, size);
    this.reportProduction(size);
    const { air, oxygen, argon } = separateAir({
      nitrogen: config.N2_fraction_in_air,
      oxygen: config.O2_fraction_in_air,
      argon: config.Ar_fraction_in_air,
    });
    scaleInto(this.air.value, nitrogen, air);
    scaleInto(this.oxygen.value, nitrogen, oxygen);
    scaleInto(this.argon.value, nitrogen, argon);
    scaleInto(this.consumed.value, nitrogen, energy);
    if (this.needed) this.needed.value = this.consumed.value;
    this.power.value = size * energy;
    this.annualElectricity.value = this.annualProduction.value[0] * energy;
  }

  private size(): number {
    const { rating, driver } = this;
    if (!this.followsDemand)
      return this.resize((rating?.value ?? 0) / (rating?.units === 'kW' ? this.energy : 1));
    const peak = Math.max(0, maxOf(driver.value));
    if (peak > 0 || driver.connected) return peak;
    return this.reject('size_from_N2_demand', "is true, but 'nitrogen_in' is neither connected nor set.");
  }

  /** The input that holds the configured size, under the key that gives it. */
  private addRating(): ScalarInput | undefined {
    const { rated_N2_kg_pr_hr: flow, ASU_rated_power_kW: power, size_mode: mode } = this.config;
    if (this.followsDemand && mode !== 'normal')
      this.reject('size_mode', `is ${mode}, but size_from_N2_demand already sets the size. Use one of them.`);
    if (this.followsDemand || mode !== 'normal') return undefined;
    if (flow === undefined && power === undefined)
      this.reject(
        'rated_N2_kg_pr_hr',
        'is missing. Give it or ASU_rated_power_kW, or set size_from_N2_demand.',
      );
    if (flow !== undefined && power !== undefined && Math.abs(power / flow / this.energy - 1) > 1e-6) {
      const implied = `rated_N2_kg_pr_hr and efficiency_kWh_pr_kg_N2 make it ${flow * this.energy}`;
      this.reject('ASU_rated_power_kW', `is ${power}, but ${implied}. Give one size.`);
    }
    return this.addNamedParameter(flow === undefined ? 'ASU_rated_power_kW' : 'rated_N2_kg_pr_hr');
  }
}
