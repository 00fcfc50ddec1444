import { field, type ScalarInput } from '#core';
import { nonNegative } from '../../../base/non-negative.js';
import type { Product } from '../../../base/performance-model.js';
import { sizingFields } from '../../../base/sizing-fields.js';
import { RecipePlant } from '../../../base/recipe-plant.js';
import { positive } from './positive.js';
import { electrolysisField, PROCESSES } from './processes.js';

const schema = field.object('A plant that wins iron from ore by electrolysis.', {
  electrolysis_type: electrolysisField,
  ore_fe_wt_pct: field.number("Iron's share of the ore's mass", {
    units: 'percent',
    exclusiveMinimum: 0,
    maximum: 100,
  }),
  capacity_mw: field.number('Power at full load, in normal mode', { units: 'MW', minimum: 0 }),
  ...sizingFields,
});

/** The values of `limiting_input`. */
const LIMITS: Readonly<Record<string, number>> = {
  iron_ore: 0,
  electricity: 1,
  capacity: 2,
  CaCl2: 3,
  NaOH: 4,
  demand: 5,
};

/**
 * A plant that wins iron from ore by electrolysis.
 *
 * @example
 * ```ts
 * const plant = new Electrowinning({ electrolysis_type: 'moe', ore_fe_wt_pct: 65, capacity_mw: 600 });
 * const problem = new Problem();
 * problem.model.addSubsystem('plant', plant, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('electricity_in', 600, 'MW');
 * problem.setVal('iron_ore_in', 300, 't/h');
 * problem.runModel();
 * console.log(problem.getArray('sponge_iron_out', 't/h')[0]); // 163.5
 * ```
 */
export class Electrowinning extends RecipePlant<typeof schema> {
  static override readonly schema = schema;

  private readonly process = PROCESSES[this.config.electrolysis_type];
  readonly capacity = this.addParameter('capacity_mw', 'capacity');
  readonly grade = this.addParameter('ore_fe_wt_pct', 'ore_fe_concentration');
  readonly totalEnergy = this.addRatio(
    'spec_energy_all',
    this.process.totalEnergy,
    'All electricity',
    'kW*h/kg',
  );
  readonly cellEnergy = this.addRatio(
    'spec_energy_electrolysis',
    this.process.cellEnergy,
    "The cells' part",
    'kW*h/kg',
  );
  readonly hydroxide = this.addRatio('NaOH_ratio', this.process.sodiumHydroxide, 'Sodium hydroxide');
  readonly chloride = this.addRatio('CaCl2_ratio', this.process.calciumChloride, 'Calcium chloride');
  /** @internal */
  protected readonly ingredients = [
    this.addIngredient('iron_ore', 'kg/h', () => 100 / positive(this.grade, 100)),
    this.addIngredient('electricity', 'kW', () => positive(this.totalEnergy)),
    this.addIngredient('NaOH', 'kg/h', () => nonNegative(this.hydroxide)),
    this.addIngredient('CaCl2', 'kg/h', () => nonNegative(this.chloride)),
  ];
  readonly limit = this.addSeriesOutput(
    'limiting_input',
    'unitless',
    'What holds production back: 0 ore, 1 electricity, 2 capacity, 3 CaCl2, 4 NaOH, 5 demand',
  );
  readonly cellEnergyOut = this.addOutput('specific_energy_electrolysis', {
    units: 'kW*h/kg',
    description: "The cells' electricity per kg of iron",
  });

  protected product(): Product {
    return { commodity: 'sponge_iron', rateUnits: 'kg/h' };
  }

  /** @internal */
  protected configuredRate(): number {
    return (1000 * nonNegative(this.capacity)) / positive(this.totalEnergy);
  }

  override compute(): void {
    super.compute();
    this.cellEnergyOut.value = nonNegative(this.cellEnergy);
    // Where several limits tie, the last marked stands.
    this.limit.value.fill(LIMITS.demand);
    const [made, limit] = [this.output.value, this.limit.value];
    for (const { feed, ratio } of [...this.ingredients].reverse()) {
      const [supply, need, code] = [feed.input.value, ratio(), LIMITS[feed.commodity]];
      if (need > 0) for (let t = 0; t < made.length; t++) if (supply[t] / need <= made[t]) limit[t] = code;
    }
    for (let t = 0; t < made.length; t++)
      if (made[t] === this.ratedProduction.value) limit[t] = LIMITS.capacity;
  }

  private addRatio(name: string, value: number, what: string, units = 'unitless'): ScalarInput {
    return this.addInput(name, { value, units, description: `${what}, per kg of iron` });
  }
}
