import { field, type ConfigInput, type ConfigSchema } from '#core';
import type { ModelContext } from '../../base/context.js';
import { ratioField } from './methanol-fields.js';
import { MethanolPlant, plantFields } from './methanol-plant.js';

const schema = field.object('Methanol from natural gas by reforming, with electricity to spare.', {
  ...plantFields,
  meoh_atr_cat_consume_ratio: ratioField('Reforming catalyst used', 'ft**3/kg'),
  elec_produce_ratio: ratioField('Electricity exported', 'kW*h/kg'),
});

/**
 * A plant that makes methanol from natural gas, with electricity to spare.
 *
 * @example
 * ```ts
 * const ratios = {
 *   ng_consume_ratio: 0.77,
 *   elec_produce_ratio: 0.34,
 *   co2e_emit_ratio: 1.13,
 *   h2o_consume_ratio: 2.67,
 * };
 * const catalysts = { meoh_syn_cat_consume_ratio: 3.6e-7, meoh_atr_cat_consume_ratio: 1.3e-6 };
 * const plant = new ReformingMethanolPlant({ plant_capacity_kgpy: 128e6, ...ratios, ...catalysts });
 * const problem = new Problem();
 * problem.model.addSubsystem('plant', plant, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('ng_in', 7700, 'kg/h');
 * problem.runModel();
 * console.log(problem.getArray('methanol_out', 't/h')[0]); // 10
 * ```
 */
export class ReformingMethanolPlant extends MethanolPlant {
  static override readonly schema: ConfigSchema = schema;

  readonly exportRatio = this.addNamedParameter('elec_produce_ratio');
  readonly electricity = this.addFlow(
    'electricity_out',
    'kW',
    'Electricity exported',
    () => this.exportRatio.value,
  );

  constructor(config: ConfigInput<typeof schema>, context?: Partial<ModelContext>) {
    super(config, context);
    this.catalysts.push(this.addCatalyst('meoh_atr_cat'));
  }
}
