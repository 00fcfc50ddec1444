import { field, type ConfigInput, type ConfigSchema } from '#core';
import type { ModelContext } from '../../base/context.js';
import { costFields, MethanolCost, yearly } from './methanol-cost.js';

const schema = field.object(
  'The cost of methanol from carbon dioxide, without its hydrogen and electricity.',
  {
    ...costFields,
    co2_price: field.number('The price of carbon dioxide, unless a technology of the plant supplies it', {
      units: 'USD/kg',
    }),
  },
);

/**
 * The cost of methanol from carbon dioxide. Gas that the plant supplies itself is priced where it is made.
 *
 * @example
 * ```ts
 * const prices = { ng_lhv: 47.1, ng_price: 4, meoh_syn_cat_price: 615, co2_price: 0.055 };
 * const cost = new HydrogenationMethanolCost({
 *   plant_capacity_kgpy: 128e6,
 *   toc_kg_y: 1.06,
 *   foc_kg_y2: 0.021,
 *   voc_kg: 0.0008,
 *   ...prices,
 *   cost_year: 2022,
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.runModel();
 * console.log(problem.getScalar('CapEx', 'USD')); // 135.7 million
 * ```
 */
export class HydrogenationMethanolCost extends MethanolCost {
  static override readonly schema: ConfigSchema = schema;

  readonly carbonDioxide = this.addSeriesInput('co2_consume', 'kg/h', 'Carbon dioxide used');
  readonly carbonDioxidePrice = this.addNamedParameter('co2_price');

  constructor(config: ConfigInput<typeof schema>, context?: Partial<ModelContext>) {
    super(config, context);
    const supplier = this.context.inflows.find(({ commodity }) => commodity === 'co2')?.source;
    if (supplier && config.co2_price !== 0)
      this.warn(
        `co2_price is not charged, because '${supplier}' supplies the CO2. Count that supply's costs in the finance subgroup.`,
      );
    this.charges.push(
      this.addCharge('co2_cost', 'Cost of bought carbon dioxide', () =>
        supplier ? 0 : yearly(this.carbonDioxide) * this.carbonDioxidePrice.value,
      ),
    );
  }
}
