import { clamp, field, InputError } from '#core';
import type { AssetDeclaration } from '../../assets/declaration.js';
import { converterAsset, sourceAsset } from '../../assets/producers.js';
import { ratioOf } from '../../assets/quantity.js';
import { nonNegative } from '../../base/non-negative.js';
import { PerformanceModel, type Product } from '../../base/performance-model.js';
import { heatBeside, powerBeside, steamCycle, type SteamCycle } from './steam-cycle.js';

export const reactorRatingField = field.number('Electricity with no heat drawn', {
  units: 'MW',
  exclusiveMinimum: 0,
});
export const REACTOR_UNIT_KEYS = ['commodity_rate_units', 'commodity_amount_units'];

const schema = field.object(
  'A reactor at full power that divides its steam between electricity and process heat.',
  {
    operating_mode: field.choice('Which demand it follows. The other product gets the rest', [
      'heat',
      'electricity',
    ]),
    rated_capacity: reactorRatingField,
    electricity_command_value: field.number('The power asked for in electricity mode. Default: its rating', {
      units: 'MW',
      minimum: 0,
      optional: true,
    }),
    high_pressure_electrical_efficiency: field.number('Of the turbine before the heat is drawn', {
      minimum: 0,
      maximum: 1,
    }),
    low_pressure_electrical_efficiency: field.number('Of the turbine after it', {
      exclusiveMinimum: 0,
      maximum: 1,
    }),
    minimum_heat_extract: field.number('The least heat drawn in heat mode', {
      units: 'MW',
      minimum: 0,
      default: 0,
    }),
  },
  { ignored: REACTOR_UNIT_KEYS },
);

/**
 * A reactor that divides its steam between electricity and process heat. It follows `heat_demand` or
 * `electricity_demand`.
 *
 * @example
 * ```ts
 * const reactor = new ThermalReactor({
 *   operating_mode: 'heat',
 *   rated_capacity: 1000,
 *   high_pressure_electrical_efficiency: 0.12,
 *   low_pressure_electrical_efficiency: 0.22,
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('reactor', reactor, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('heat_demand', 200, 'MW');
 * problem.runModel();
 * console.log(problem.getArray('electricity_out', 'MW')[0]); // 956
 * ```
 */
export class ThermalReactor extends PerformanceModel<typeof schema> {
  static override readonly schema = schema;

  readonly capacity = this.addParameter('rated_capacity');
  readonly highEfficiency = this.addParameter('high_pressure_electrical_efficiency');
  readonly lowEfficiency = this.addParameter('low_pressure_electrical_efficiency');
  readonly leastHeat = this.addParameter('minimum_heat_extract');
  readonly demand = this.addInput('electricity_demand', {
    shape: this.time.steps,
    units: 'MW',
    value: this.config.electricity_command_value ?? Infinity,
    allowInfinity: true,
    description: 'Power asked for, in electricity mode',
  });
  readonly heatDemand = this.addSeriesInput('heat_demand', 'MW', 'Heat asked for, in heat mode');
  readonly heat = this.addSeriesOutput('heat_out', 'MW', 'Process heat');
  readonly heatAsked = this.addSeriesOutput(
    'high_pressure_heat_demanded',
    'MW',
    'Heat asked for, or the least',
  );
  readonly steam = this.addSeriesOutput('high_pressure_heat', 'MW', 'Heat that leaves the first turbine');
  readonly steamLeft = this.addSeriesOutput('low_pressure_heat', 'MW', 'Heat that enters the second turbine');

  protected product(): Product {
    return { commodity: 'electricity', rateUnits: 'MW' };
  }

  override declareAssets(): readonly AssetDeclaration[] {
    const byproducts = [{ bus: 'heat', output: this.heat, rate: ratioOf(this.heat, this.output) }];
    if (this.config.operating_mode === 'electricity')
      return [{ ...converterAsset(this, []), request: this.demand, byproducts }];
    const heat = { bus: 'heat', size: this.steam, output: this.heat, request: this.heatDemand };
    return [sourceAsset(this), { kind: 'converter', ...heat, feeds: [] }];
  }

  compute(): void {
    const cycle = this.#cycle();
    this.heatAsked.value = this.heatDemand.value.map((heat) => Math.max(heat, this.leastHeat.value, 0));
    if (this.config.operating_mode === 'heat') {
      this.heat.value = this.heatAsked.value.map((heat) => Math.min(heat, cycle.steam));
      this.output.value = this.heat.value.map((heat) => powerBeside(heat, cycle));
    } else {
      this.output.value = this.demand.value.map((power) => clamp(power, 0, cycle.rated));
      this.heat.value = this.output.value.map((power) => heatBeside(power, cycle));
    }
    this.steam.value.fill(cycle.steam);
    this.steamLeft.value = this.heat.value.map((heat) => cycle.steam - heat);
    this.reportProduction(cycle.rated);
  }

  #cycle(): SteamCycle {
    const [high, low] = [nonNegative(this.highEfficiency), this.lowEfficiency.value];
    if (!(low > 0 && low <= 1 && high <= 1))
      throw new InputError(
        `the turbines' efficiencies are ${high} and ${low}, but must be up to 1, the second above 0.`,
      );
    return steamCycle(nonNegative(this.capacity), high, low);
  }
}
