import { field, type ConfigInput, type ConfigSchema } from '#core';
import type { ModelContext } from '../../base/context.js';
import { ratioField } from './methanol-fields.js';
import { MethanolPlant, plantFields } from './methanol-plant.js';

const schema = field.object('Methanol from carbon dioxide and hydrogen.', {
  ...plantFields,
  co2_consume_ratio: ratioField('Carbon dioxide used', 'kg/kg'),
  h2_consume_ratio: ratioField('Hydrogen used', 'kg/kg'),
  elec_consume_ratio: ratioField('Electricity used', 'kW*h/kg'),
});

/**
 * A plant that makes methanol from carbon dioxide and hydrogen: CO2 + 3 H2 → CH3OH + H2O.
 *
 * @example
 * ```ts
 * const feeds = {
 *   co2_consume_ratio: 1.423,
 *   h2_consume_ratio: 0.195,
 *   ng_consume_ratio: 0.074,
 *   elec_consume_ratio: 0.095,
 * };
 * const others = { co2e_emit_ratio: 0.02, h2o_consume_ratio: 0.99, meoh_syn_cat_consume_ratio: 1.3e-6 };
 * const plant = new HydrogenationMethanolPlant({ plant_capacity_kgpy: 128e6, ...feeds, ...others });
 * const problem = new Problem();
 * problem.model.addSubsystem('plant', plant, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('co2_in', 25, 't/h');
 * problem.setVal('hydrogen_in', 1950, 'kg/h');
 * problem.setVal('ng_in', 2, 't/h');
 * problem.setVal('electricity_in', 2, 'MW');
 * problem.runModel();
 * console.log(problem.getArray('methanol_out', 't/h')[0]); // 10
 * ```
 */
export class HydrogenationMethanolPlant extends MethanolPlant {
  static override readonly schema: ConfigSchema = schema;

  constructor(config: ConfigInput<typeof schema>, context?: Partial<ModelContext>) {
    super(config, context);
    this.ingredients.push(
      this.addIntake('co2', 'kg/h', 'co2_consume_ratio'),
      this.addIntake('hydrogen', 'kg/h', 'h2_consume_ratio'),
      this.addIntake('electricity', 'kW', 'elec_consume_ratio'),
    );
  }

  override compute(): void {
    // The cost model buys gas and CO2, but not these two.
    for (const { feed } of this.ingredients.slice(-2))
      if (feed.input.value[0] === Infinity)
        this.warn(
          `no ${feed.commodity} is connected, so its supply is taken as ample. It is not in the methanol plant's OpEx.`,
        );
    super.compute();
  }
}
