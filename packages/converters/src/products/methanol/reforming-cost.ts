import { field, type ConfigInput, type ConfigSchema } from '#core';
import type { ModelContext } from '../../base/context.js';
import { costFields, MethanolCost, yearly } from './methanol-cost.js';

const schema = field.object(
  "The cost of methanol by reforming. Its electricity is sold at the plant's ppa_price.",
  {
    ...costFields,
    meoh_atr_cat_price: field.number('The price of reforming catalyst', { units: 'USD/ft**3', minimum: 0 }),
  },
);

/**
 * The cost of methanol from natural gas, less the sales of its electricity.
 *
 * @example
 * ```ts
 * const prices = { ng_lhv: 47.1, ng_price: 4, meoh_syn_cat_price: 615, meoh_atr_cat_price: 748 };
 * const cost = new ReformingMethanolCost(
 *   { plant_capacity_kgpy: 128e6, toc_kg_y: 0.78, foc_kg_y2: 0.021, voc_kg: 0.012, ...prices, cost_year: 2022 },
 *   { ppaPrice: 0.03 },
 * );
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.runModel();
 * console.log(problem.getScalar('CapEx', 'USD')); // 99.84 million
 * ```
 */
export class ReformingMethanolCost extends MethanolCost {
  static override readonly schema: ConfigSchema = schema;
  static readonly exampleContext: object = { ppaPrice: 0.03 };

  readonly electricity = this.addSeriesInput('electricity_out', 'kW', 'Electricity exported');
  readonly electricityPrice = this.addInput('ppa_price', {
    value:
      this.context.ppaPrice ??
      this.reject([], 'sells electricity, so it needs plant_config.plant.ppa_price.'),
    units: 'USD/(kW*h)',
    description: 'The price of exported electricity',
  });

  constructor(config: ConfigInput<typeof schema>, context?: Partial<ModelContext>) {
    super(config, context);
    const sales = this.addCharge(
      'elec_revenue',
      'Sales of electricity',
      () => yearly(this.electricity) * this.electricityPrice.value,
    );
    this.charges.push(this.addCatalyst('meoh_atr_cat'), { ...sales, isCredit: true });
  }
}
